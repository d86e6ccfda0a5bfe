package io.windhover.monitor.localization;

import java.util.List;
import java.util.Optional;

/** What the evidence says about the place. Losses and confidences are shares from 0 to 1. */
sealed interface Finding {

  /** No place can be named. */
  enum Unclear implements Finding {
    /** No loss stands out of the scatter. */
    TOO_SMALL,
    /** The modes have changed, but not as any loss would change them. */
    UNEXPLAINED,
    /** More mass explains the change better. */
    ADDED_MASS
  }

  /**
   * One damaged place.
   *
   * @param place its index among the model's places
   * @param low with {@code high}, the 95 % interval of the loss
   * @param confidence how often the bootstrap chose it
   */
  record Damage(int place, double loss, double low, double high, double confidence) {}

  /** The best explanation that does without the first damaged place. */
  record RunnerUp(int place, double loss, double confidence) {}

  /**
   * One place or more.
   *
   * @param damages the most evident first
   * @param alone for each place, the loss that would fit best if no other were damaged
   * @param loose whether the scatter is too small to account for what stays unexplained
   */
  record Located(List<Damage> damages, Optional<RunnerUp> runnerUp, double[] alone, boolean loose)
      implements Finding {}
}
