package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.drivetrain.Bearing;
import io.windhover.mechanics.drivetrain.BearingOrders;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.ParallelStage;
import io.windhover.mechanics.drivetrain.PlanetaryStage;
import io.windhover.mechanics.drivetrain.Shaft;
import io.windhover.mechanics.drivetrain.Stage;
import java.util.List;
import java.util.Optional;

/**
 * The drivetrain that really turns there: its description, and what no description says.
 *
 * @param build decides all that differs between two machines of one type, and stays for life
 * @param ratedSpeed the rotor's highest mean speed, in Hz
 * @param resonances of the housing, in Hz and rising
 * @param wander the standard deviation of the speed within a recording, as a share of its mean
 * @param speedError the standard deviation of that mean, as a share of what the controller reports
 * @param knocks how many stray knocks a recording holds on average
 */
record SimulatedDrivetrain(
    Drivetrain description,
    Seed build,
    double ratedSpeed,
    List<Double> resonances,
    double wander,
    double speedError,
    double knocks) {

  private static final int MAX_RESONANCES = 20;
  private static final List<Double> RESONANCES =
      List.of(160.0, 350.0, 650.0, 1100.0, 2300.0, 4200.0, 7500.0);

  static SimulatedDrivetrain read(Drivetrain description, double ratedRpm, Settings section) {
    Settings list = section.get("resonances");
    List<Double> given = list.list().stream().map(each -> each.number(10, 1e5)).sorted().toList();
    if (given.size() > MAX_RESONANCES) {
      throw list.error("has more than the limit of " + MAX_RESONANCES + "; remove some");
    }
    return new SimulatedDrivetrain(
        description,
        new Seed(section.get("build").or(1).integer(Integer.MIN_VALUE, Integer.MAX_VALUE)),
        ratedRpm / 60,
        given.isEmpty() ? RESONANCES : given,
        section.get("wander").or(1).number(0, 10) / 100,
        section.get("speedError").or(0.5).number(0, 5) / 100,
        section.get("knocks").or(0.2).number(0, 100));
  }

  /** A gearbox of 5 MW with two planetary stages and a parallel one, and a generator bearing. */
  static Drivetrain reference() {
    Stage first = new PlanetaryStage("Planetary1", Shaft.ROTOR, "lowSpeed", 19, 17, 56, 3);
    Stage second = new PlanetaryStage("Planetary2", first.output(), "intermediate", 18, 36, 93, 3);
    Stage third = new ParallelStage("HighSpeed", second.output(), "generator", 95, 24);
    Bearing driveEnd =
        new Bearing(
            "GeneratorDE",
            third.output(),
            Optional.empty(),
            Bearing.Ring.INNER,
            BearingOrders.of(9, 48, 235, 0));
    return new Drivetrain(List.of(first, second, third), List.of(driveEnd));
  }
}
