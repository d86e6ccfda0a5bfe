package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Healthy simulated gearboxes in changing wind, with the speed wandering by 3 %. */
class DrivetrainFalseAlarmBenchmark {

  private static final int EACH = 100;

  @Test
  void healthyRecordings() {
    int faults =
        run(FieldCase.GENERATOR, FieldCase.NO_SPEED, 11)
            + run(FieldCase.INTERMEDIATE, FieldCase.SPEED_CHANNEL, 12)
            + run(FieldCase.PLANETARY, FieldCase.NO_SPEED, 13);
    System.out.println(faults + " of " + 3 * EACH + " healthy recordings had a Fault");
    assertThat(faults).isLessThan(3);
  }

  private static int run(FieldCase field, String speed, int build) {
    Turbine turbine = Turbines.of(field.yaml(speed, build).replace("[12, 16]", "[6, 18]"));
    MonitorRig rig = Rigs.of(turbine);
    Simulation simulation = Simulation.of(turbine).withSeed(build);
    int faults = 0;
    int warnings = 0;
    double highest = 0;
    for (int index = 0; index < EACH; index++) {
      rig.assess(simulation.recordings(index).get(0));
      faults += Rigs.faults(rig).isEmpty() ? 0 : 1;
      List<Reading> readings = List.copyOf(rig.readings().values());
      assertThat(readings).noneMatch(reading -> reading.value() == Status.ALARM);
      warnings += readings.stream().anyMatch(reading -> reading.value() == Status.WARNING) ? 1 : 0;
      for (Reading reading : readings) {
        if (reading.tag().name().endsWith(".Index") && reading.value() instanceof Double value) {
          highest = Math.max(highest, value);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d with a Fault, %d with a WARNING, highest index %.2f%n",
        field,
        faults,
        warnings,
        highest);
    return faults;
  }
}
