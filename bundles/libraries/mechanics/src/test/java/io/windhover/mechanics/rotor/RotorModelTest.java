package io.windhover.mechanics.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RotorModelTest {

  private static final RotorDesign REFERENCE = RotorDesign.of(Turbines.tower());

  @Test
  void uniformBladeHasTheModesOfTheClosedForm() {
    List<BladeMode> modes = new BladeBeam(10, 0, span -> 2, span -> 2e4).modes(2);

    assertThat(Math.sqrt(modes.get(0).stiffness())).isCloseTo(3.5160, withinPercentage(0.1));
    assertThat(Math.sqrt(modes.get(1).stiffness())).isCloseTo(22.034, withinPercentage(0.3));
    assertThat(modes.get(0).deflection(10)).isCloseTo(2 / Math.sqrt(20), withinPercentage(0.1));
    assertThat(modes.get(0).deflection(5) / modes.get(0).deflection(10))
        .isCloseTo(0.3395, withinPercentage(0.1));
    // Southwell's coefficient.
    assertThat(modes.get(0).stiffening()).isCloseTo(1.193, withinPercentage(0.5));
  }

  @Test
  void usualBladeIsLikeTheReferenceTurbines() {
    BladeBeam flap = BladeBeam.of(REFERENCE, BladeBeam.Direction.FLAP);

    assertThat(Math.sqrt(flap.modes(2).get(1).stiffness()) / (2 * Math.PI))
        .isCloseTo(1.95, withinPercentage(8));
    assertThat(flap.massMoment()).isCloseTo(363_231 + 1.5 * 17_740, withinPercentage(4));
    assertThat(flap.iced(4).massMoment() - flap.massMoment())
        .isCloseTo(4 * 30.75 * 47.625, withinPercentage(0.01));
  }

  @Test
  void steadyTorqueFollowsNrelsOperatingCurve() throws IOException {
    List<String> lines =
        Files.readAllLines(SharedData.path("nrel5mw-fast/tables/NREL5MW_Oper.csv"));
    List<double[]> rows =
        lines.stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .filter(row -> row[0] >= 6 && row[0] <= 25)
            .toList();

    assertThat(rows).hasSizeGreaterThan(15);
    for (double[] row : rows) {
      double torque =
          BladeElement.of(REFERENCE).stream()
              .mapToDouble(
                  strip ->
                      3
                          * strip.radius()
                          * strip
                              .steadyForce(
                                  row[0] * REFERENCE.squareness(),
                                  row[1] * RotorDesign.RPM,
                                  Math.toRadians(row[2]))
                              .drive())
              .sum();
      assertThat(torque / 1000).as("at %s m/s", row[0]).isCloseTo(row[7], withinPercentage(5));
    }
  }

  @Test
  void namesTellWhatChannelsSense() {
    for (String name :
        List.of(
            "rotorSpeed",
            "pitch",
            "pitch3",
            "outOfPlane2",
            "edge1_20",
            "gzHub",
            "axNacelle",
            "ay3_41")) {
      assertThat(
              RotorChannel.named(name.toUpperCase(Locale.ROOT), REFERENCE)
                  .map(each -> each.name(REFERENCE)))
          .contains(name);
    }
    for (String name : List.of("flap", "flap4", "flapHub", "torque1", "ax", "root1", "edge1_")) {
      assertThat(RotorChannel.named(name, REFERENCE)).as(name).isEmpty();
    }
  }
}
