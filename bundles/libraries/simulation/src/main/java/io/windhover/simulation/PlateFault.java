package io.windhover.simulation;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * Damage on an ultrasonic path, or a patch that comes loose.
 *
 * @param path for a debond also the drive's channel
 * @param size the damage's diameter in mm, or the percent of the patch that is loose
 */
record PlateFault(String path, Kind kind, double size, Onset onset) implements Fault {

  /** The largest size of either kind. */
  static final double MAX_SIZE = 100;

  /** What is wrong. */
  enum Kind {
    DAMAGE,
    DEBOND;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Stream<PlateFault> among(Scene scene) {
    return scene.faults().stream().filter(PlateFault.class::isInstance).map(PlateFault.class::cast);
  }

  /** The size that the largest such fault has reached. */
  static double size(Scene scene, String path, Kind kind) {
    return among(scene)
        .filter(fault -> fault.path.equals(path) && fault.kind == kind)
        .mapToDouble(fault -> fault.size * fault.onset.progress(scene.index()))
        .max()
        .orElse(0);
  }

  @Override
  public String describe(int index, Schedule schedule) {
    String extent = (onset.progress(index) < 1 ? "a growing part of " : "") + FaultSpec.plain(size);
    return (kind == Kind.DAMAGE
            ? "Path " + path + " has had " + extent + " mm of damage"
            : "The patch of " + path + " has been loose over " + extent + " % of its area")
        + onset.since(schedule);
  }
}
