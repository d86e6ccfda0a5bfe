package io.windhover.testkit;

import io.windhover.settings.TurbineFile;

/** Turbines for tests. */
public final class Turbines {

  private Turbines() {}

  public static TurbineFile of(String yaml) {
    return TurbineFile.parse(TurbineFile.NAME, yaml);
  }

  /** One structure measurement named {@code tower}, and nothing else. */
  public static TurbineFile tower() {
    return of("measurements: {tower: {kind: structure}}");
  }
}
