package io.windhover.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackoffTest {
  private Instant now = Instant.EPOCH;
  private final Backoff backoff = Backoff.standard(() -> now);

  @Test
  void doublesUpToTheLongestPause() {
    assertThat(backoff.remaining()).isZero();
    List<Long> pauses = new ArrayList<>();
    for (int attempt = 0; attempt < 7; attempt++) {
      backoff.failed();
      pauses.add(backoff.remaining().toMillis());
      now = now.plusSeconds(11);
      assertThat(backoff.remaining()).isZero();
    }
    assertThat(pauses).containsExactly(500L, 1000L, 2000L, 4000L, 8000L, 10_000L, 10_000L);
  }

  @Test
  void startsOverAfterASuccess() {
    backoff.failed();
    backoff.failed();
    backoff.succeeded();
    assertThat(backoff.remaining()).isZero();
    backoff.failed();
    assertThat(backoff.remaining()).hasMillis(500);
  }
}
