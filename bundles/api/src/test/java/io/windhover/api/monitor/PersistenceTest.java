package io.windhover.api.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersistenceTest {

  private static final Persistence RULE = new Persistence(5, 2, 4);

  /** An x is an exceedance, and each status is shown by its first letter. */
  @ParameterizedTest
  @CsvSource({
    "x....x....x, OOOOOOOOOOO",
    "x.x.......,  OOWWWWWOOO",
    "xx.xx.....,  OWWWAAAAAO",
    "xxxx...x.x,  OWWAAAAAAA"
  })
  void risesOnARunAndFallsOnlyOnAClearWindow(String exceedances, String expected) {
    Data state = Data.EMPTY;
    StringBuilder statuses = new StringBuilder();
    for (char mark : exceedances.toCharArray()) {
      Persistence.Run run = RULE.next(Persistence.Run.in(state, "run"), mark == 'x');
      state = state.with("run", run.toData());
      statuses.append(run.status().name().charAt(0));
    }
    assertThat(statuses).hasToString(expected);
  }
}
