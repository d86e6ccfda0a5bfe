package io.windhover.acquisition.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.acquisition.LiveSource;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Quantity;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class FeedTest {
  private static final Instant START = Instant.parse("2027-01-01T00:00:00Z");

  private final FakeIntake intake = new FakeIntake();
  private FakeAppliance appliance;
  private Instant now = START;

  private Feed feed(String source) {
    TurbineFile turbine =
        Turbines.of(
            "measurements: {m: {rate: 100, recording: {seconds: 1}, stream: {%s},".formatted(source)
                + " channels: [{name: a, unit: g, scale: 0.5}]}}");
    appliance = new FakeAppliance(turbine, Path.of("unused"));
    Waveform waveform = Waveform.readAll(turbine, LiveSource.STREAM).get(0);
    return new Feed(waveform, "plc", appliance, intake, () -> now);
  }

  private static double[][] block(int length, IntToDoubleFunction sample) {
    return new double[][] {IntStream.range(0, length).mapToDouble(sample).toArray()};
  }

  private void awaitHealth(String text) {
    Awaitility.await()
        .untilAsserted(
            () -> assertThat(appliance.health()).anyMatch(part -> part.reason().contains(text)));
  }

  @Test
  void scalesDecimatesAndStampsAllowingForTheFilter() {
    try (Feed feed = feed("rate: 400")) {
      now = START.plusSeconds(2);
      feed.accept(block(800, index -> index / 400.0));
    }

    // The input is the time itself, so the first sample says when it was taken.
    Recording recording = intake.recordings().get(0);
    assertThat(recording.rate()).isEqualTo(100);
    assertThat(recording.time()).isEqualTo(START.plusMillis(140));
    assertThat(recording.signals().get(0).quantity()).isEqualTo(Quantity.ACCELERATION);
    assertThat(recording.signals().get(0).sample(0)).isCloseTo(0.14 * 0.5 * 9.80665, within(1e-6));
    assertThat(appliance.health()).isEmpty();
  }

  @Test
  void neitherRecordingNorFilterJoinsOverAGap() {
    try (Feed feed = feed("rate: 400")) {
      feed.accept(block(300, index -> 1000));
      feed.gap();
      feed.gap();
      feed.accept(block(600, index -> 0));
      awaitHealth("Gaps: 1, overruns: 0");
    }

    assertThat(intake.recordings()).hasSize(1);
    assertThat(intake.recordings().get(0).signals().get(0).samples()).containsOnly(0);
  }

  @Test
  void aLongSilenceIsAGap() {
    try (Feed feed = feed("timeout: 0.1")) {
      feed.accept(block(5, index -> 1));
      awaitHealth("No samples from plc");
      feed.accept(block(100, index -> 0));
      awaitHealth("Gaps: 1");
    }

    assertThat(intake.recordings().get(0).signals().get(0).samples()).containsOnly(0);
  }

  @Test
  void readingGoesOnWhileTheJournalFailsAndCountsWhatFindsNoRoom() {
    intake.setFailing(true);
    try (Feed feed = feed("")) {
      feed.accept(block(100, index -> 1));
      awaitHealth("No space left on device");
      feed.accept(block(7000, index -> 1));
      awaitHealth("Gaps: 0, overruns: 6");

      intake.setFailing(false);
      awaitHealth("lost repeatedly");
    }

    assertThat(intake.recordings()).hasSize(1 + 64);
  }
}
