package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Turbine;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredRigsTest {

  @ParameterizedTest
  @CsvSource({"hit-sm, 12, 0", "cwru, 10, 1"})
  void namesFaultsAndSparesHealthyBearings(String folder, int leastNamed, int mostWrong)
      throws IOException {
    int named = 0;
    int wrong = 0;
    for (LabelledRecord each : LabelledRecord.all(folder)) {
      String verdict = each.verdict(each.recording());
      if (each.fault().equals("NONE")) {
        assertThat(verdict).as("%s", each.file()).isEqualTo("NONE");
      } else if (verdict.equals(each.fault())) {
        named++;
      } else if (!verdict.equals("NONE")) {
        wrong++;
      }
    }
    assertThat(named).isGreaterThanOrEqualTo(leastNamed);
    assertThat(wrong).isLessThanOrEqualTo(mostWrong);
  }

  @Test
  void theVerdictDependsNeitherOnScaleNorOnAnExactSpeed() throws IOException {
    LabelledRecord inner = LabelledRecord.all("cwru").get(0);
    Recording recording = inner.recording();
    double index = inner.assess(recording).number("Drivetrain.Test.Index");
    assertThat(inner.assess(Rigs.scaled(recording, 1e-6)).number("Drivetrain.Test.Index"))
        .isCloseTo(index, withinPercentage(0.1));
    MonitorRig rig = inner.assess(Rigs.at(recording, 0.96 * inner.rpm()));
    assertThat(rig.text("Drivetrain.Test.Fault")).isEqualTo("INNER_RACE");
    assertThat(rig.number("Drivetrain.RotorSpeed")).isCloseTo(inner.rpm(), within(3.0));
  }

  @ParameterizedTest
  @CsvSource({
    "test1/2003.10.22.12.06.24, 2000, OK",
    "test2/2004.02.12.10.32.39, 2000, OK",
    "test2/2004.02.12.10.42.39, 2000, OK",
    "test2/2004.02.19.06.22.39, 2000, UNKNOWN",
    "test2/2004.02.19.06.22.39, NaN,  UNKNOWN",
    "test3/2004.04.18.02.42.55, NaN,  UNKNOWN"
  })
  void aNewBearingIsHealthyAndAStoppedOneUnknown(String file, double rpm, Status expected) {
    Turbine turbine =
        Turbines.of(
            """
            measurements: {rig: {kind: drivetrain, rate: 20480}}
            drivetrain:
              bearings:
                - {name: Test, elements: 16, elementDiameter: 8.4, pitchDiameter: 71.5, contactAngle: 15.17}
            """);
    MonitorRig rig = Rigs.of(turbine);
    rig.assess(Rigs.at(Rigs.read(turbine, SharedData.path("ims/" + file), Instant.EPOCH), rpm));
    assertThat(Rigs.faults(rig)).isEmpty();
    assertThat(rig.status("Drivetrain.Test.Status")).isEqualTo(expected);
    assertThat(rig.text("Drivetrain.Change.Reason"))
        .contains(expected == Status.OK ? "Learning: 1 of" : "the machine is stopped");
  }
}
