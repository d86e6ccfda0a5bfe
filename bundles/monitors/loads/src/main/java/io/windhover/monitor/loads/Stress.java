package io.windhover.monitor.loads;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** What one recording tells of the stress at a spot. */
sealed interface Stress {

  /** Nothing, and why. */
  record Missing(String reason) implements Stress {}

  /**
   * Its history.
   *
   * @param along gives it for each of the spot's azimuths, in MPa as measured
   * @param seconds how much of the recording it stands for
   * @param slow whether it has a slow band, and so a mean
   * @param partial says for each azimuth whether the sensors miss a part of the stress there
   * @param doubt why a sensor that it rests on looks faulty, if one does
   */
  record Known(
      DoubleFunction<double[]> along,
      double seconds,
      boolean slow,
      DoublePredicate partial,
      Optional<String> doubt)
      implements Stress {}
}
