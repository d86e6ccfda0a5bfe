package io.windhover.acquisition.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Status;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class FeedHealthTest {
  private Instant now = Instant.EPOCH;
  private final FeedHealth health = new FeedHealth(() -> now, "plc", 100, Duration.ofSeconds(10));

  private void run(int seconds, int rate) {
    for (int second = 0; second < seconds; second++) {
      now = now.plusSeconds(1);
      health.arrived(rate, true);
    }
  }

  @Test
  void silenceNeverReadsAsOk() {
    assertThat(health.verdict().status()).isEqualTo(Status.UNKNOWN);
    run(1, 100);
    health.sourceFails("Connection reset");
    assertThat(health.verdict().status()).isEqualTo(Status.OK);

    now = now.plusSeconds(12);
    assertThat(health.verdict().status()).isEqualTo(Status.WARNING);
    assertThat(health.verdict().reason()).startsWith("No samples from plc: Connection reset.");
  }

  @Test
  void warnsOnlyWhileLossesRepeat() {
    run(1, 100);
    health.gap();
    health.overrun();
    assertThat(health.verdict().status()).isEqualTo(Status.OK);
    health.gap();
    assertThat(health.verdict().status()).isEqualTo(Status.WARNING);

    run(3601, 100);
    assertThat(health.verdict().status()).isEqualTo(Status.OK);
    assertThat(health.verdict().reason()).isEqualTo("Reading plc. Gaps: 2, overruns: 1.");
  }

  @Test
  void noticesAWrongRate() {
    run(120, 50);
    assertThat(health.verdict().status()).isEqualTo(Status.WARNING);
    assertThat(health.verdict().reason()).contains("About 50 %");
    run(120, 101);
    assertThat(health.verdict().status()).isEqualTo(Status.OK);
  }
}
