package io.windhover.monitor.drivetrain;

import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.PlanetaryStage;
import io.windhover.mechanics.drivetrain.Shaft;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.mechanics.drivetrain.Stage;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The lines that a healthy drivetrain has in its envelope, and which are credited to no fault.
 *
 * <p>Runout, blades and passing planets make the vibration swell smoothly, and so have only a few
 * harmonics. A damaged tooth strikes at the very same orders, but sharply: it is known by the
 * harmonics beyond those.
 */
final class HealthyLines {

  /** The harmonics of a smooth swell. */
  static final int SMOOTH = 3;

  /** So far the harmonics of any shaft are kept from a bearing, whose slip could fit it to them. */
  private static final int SHAFT_HARMONICS = 12;

  private static final int BLADES = 3;
  private static final int TONES = 16;

  private final LineMask smooth;
  private final LineMask shafts;

  HealthyLines(Drivetrain drivetrain, LineMask blank) {
    smooth = blank.blank().addHarmonics(BLADES, SMOOTH);
    shafts = blank.blank();
    for (Shaft shaft : drivetrain.shafts()) {
      smooth.addHarmonics(shaft.order(), SMOOTH);
      shafts.addHarmonics(shaft.order(), SHAFT_HARMONICS);
    }
    for (Stage stage : drivetrain.stages()) {
      smooth.addHarmonics(stage.meshOrder(), LineMask.ALL);
      swells(stage).forEach(swell -> smooth.addHarmonics(swell, SMOOTH));
      swells(stage).forEach(swell -> shafts.addSidebands(stage.meshOrder(), SMOOTH, swell, 2));
    }
  }

  /** The orders of the tones that shafts and meshes make, the latter with their sidebands. */
  static double[] tones(Drivetrain drivetrain) {
    DoubleStream.Builder tones = DoubleStream.builder();
    drivetrain.shafts().forEach(shaft -> harmonics(shaft.order(), TONES).forEach(tones));
    for (Stage stage : drivetrain.stages()) {
      for (double mesh : harmonics(stage.meshOrder(), TONES).toArray()) {
        tones.add(mesh);
        swells(stage)
            .flatMap(swell -> harmonics(swell, SMOOTH))
            .forEach(offset -> tones.add(mesh - offset).add(mesh + offset));
      }
    }
    return tones.build().toArray();
  }

  static DoubleStream harmonics(double order, int count) {
    return IntStream.rangeClosed(1, count).mapToDouble(harmonic -> harmonic * order);
  }

  /** What is not credited to a fault of a part that turns at {@code turnOrder}. */
  LineMask keptFrom(Signature signature, double turnOrder) {
    return signature.slips() ? all(turnOrder) : smooth;
  }

  /** All that a healthy machine explains, near a part that turns at {@code turnOrder}. */
  LineMask all(double turnOrder) {
    return smooth.and(shafts).addHarmonics(turnOrder, LineMask.ALL);
  }

  private static DoubleStream swells(Stage stage) {
    DoubleStream shafts = DoubleStream.of(stage.input().order(), stage.output().order());
    return stage instanceof PlanetaryStage planetary
        ? DoubleStream.concat(shafts, DoubleStream.of(planetary.passingOrder()))
        : shafts;
  }
}
