package io.windhover.testkit;

import org.junit.jupiter.api.Assumptions;

/** Something that a test needs, and that a plain checkout lacks. */
public final class Prerequisite {

  private Prerequisite() {}

  /** Unless it is met, skips the test and says so, or fails it in CI. */
  public static void require(boolean met, String lack) {
    if (!met) {
      if (Boolean.parseBoolean(System.getenv("CI"))) {
        throw new AssertionError(lack);
      }
      System.err.println("Skipped: " + lack);
      Assumptions.abort(lack);
    }
  }
}
