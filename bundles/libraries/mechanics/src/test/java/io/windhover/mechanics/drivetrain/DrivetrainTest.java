package io.windhover.mechanics.drivetrain;

import static io.windhover.mechanics.drivetrain.FaultKind.CAGE;
import static io.windhover.mechanics.drivetrain.FaultKind.ELEMENT;
import static io.windhover.mechanics.drivetrain.FaultKind.INNER_RACE;
import static io.windhover.mechanics.drivetrain.FaultKind.OUTER_RACE;
import static io.windhover.mechanics.drivetrain.FaultKind.PLANET;
import static io.windhover.mechanics.drivetrain.FaultKind.RING;
import static io.windhover.mechanics.drivetrain.FaultKind.SUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windhover.api.settings.SettingsException;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.Turbines;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrivetrainTest {

  private static final String BALLS = "elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04";
  private static final String GEARBOX =
      """
      measurements: {gearbox: {kind: drivetrain}}
      drivetrain:
        stages:
          - {name: Planetary, planetary: {sun: 22, planet: 41, ring: 104, planets: 3}, output: slow}
          - {name: Middle, parallel: {wheel: 82, pinion: 21}, output: middle}
          - {name: Fast, parallel: {wheel: 88, pinion: 23}, output: generator}
        bearings:
          - {name: DE, shaft: generator, elements: 9, elementDiameter: 7.94, pitchDiameter: 39.04}
          - {name: Pin, planetOf: Planetary, orders: {outer: 7.6, inner: 10.4, element: 6.27}}
      """;

  private static Drivetrain read(String yaml) {
    return Drivetrain.of(Turbines.of(yaml)).orElseThrow();
  }

  private static Drivetrain rig(String bearings) {
    return read("measurements: {rig: {}}\ndrivetrain: {bearings: [" + bearings + "]}");
  }

  private static Signature signature(Part part, FaultKind fault) {
    return part.signature(fault).orElseThrow();
  }

  /** The Case Western Reserve University Bearing Data Center's figures for its drive end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        BALLS,
        "orders: {outer: 3.5848, inner: 5.4152, element: 4.7135, cage: 0.39828}",
        "orders: {outer: 3.5848, inner: 5.4152, element: 2.3567}"
      })
  void givesThePublishedOrdersFromGeometryStrikesOrSpin(String description) {
    Part bearing = rig("{name: DE, " + description + "}").parts().get(0);

    assertThat(signature(bearing, OUTER_RACE).order()).isCloseTo(3.5848, within(1e-4));
    assertThat(signature(bearing, INNER_RACE).order()).isCloseTo(5.4152, within(1e-4));
    assertThat(signature(bearing, ELEMENT).order()).isCloseTo(4.7135, within(2e-4));
    assertThat(signature(bearing, CAGE).order()).isCloseTo(0.39828, within(1e-4));
    assertThat(signature(bearing, OUTER_RACE).sidebands()).isEmpty();
    assertThat(signature(bearing, INNER_RACE).sidebands()).containsExactly(1.0);
    assertThat(signature(bearing, ELEMENT).sidebands())
        .containsExactly(signature(bearing, CAGE).order());
  }

  /** Kraemer's damaged sun gear at two wind speeds, in Hz. */
  @ParameterizedTest
  @CsvSource({"28.42, 1.56, 3.88, 0.82", "17.6, 0.97, 2.40, 0.51"})
  void givesTheRatesOfAFieldCase(double mesh, double sun, double sunFault, double ringFault) {
    Stage stage = read(GEARBOX).stages().get(0);
    double rotor = mesh / stage.meshOrder();

    assertThat(rotor * stage.output().order()).isCloseTo(sun, within(0.006));
    assertThat(rotor * signature(stage, SUN).order()).isCloseTo(sunFault, within(0.006));
    assertThat(rotor * signature(stage, RING).order()).isCloseTo(ringFault, within(0.006));
    assertThat(signature(stage, PLANET).order()).isCloseTo(2 * 104 / 41.0, within(1e-12));
  }

  @Test
  void chainsTheStagesAndKnowsEveryKey() {
    TurbineFile turbine = Turbines.of(GEARBOX);
    Drivetrain drivetrain = Drivetrain.of(turbine).orElseThrow();
    double generator = drivetrain.shafts().get(3).order();

    assertThat(generator).isCloseTo(126.0 / 22 * 82 / 21 * 88 / 23, within(1e-12));
    assertThat(20.82 / generator * signature(drivetrain.parts().get(3), INNER_RACE).order())
        .isCloseTo(112.7, within(0.05));
    assertThatNoException().isThrownBy(turbine::refuseUnknownKeys);
    assertThat(Drivetrain.of(Turbines.tower())).isEmpty();
  }

  @Test
  void aPlanetBearingTurnsItsOuterRingThroughTheLoad() {
    Bearing pin = read(GEARBOX).bearings().get(1);
    double turns = 104 / 41.0;

    assertThat(signature(pin, OUTER_RACE))
        .isEqualTo(new Signature("Pin", OUTER_RACE, 7.6 * turns, List.of(turns, 1.0)));
    assertThat(signature(pin, INNER_RACE))
        .isEqualTo(new Signature("Pin", INNER_RACE, 10.4 * turns, List.of(1.0)));
    assertThat(signature(pin, CAGE).order()).isCloseTo(10.4 / 18 * turns, within(1e-12));
  }

  @Property(seed = "3", tries = 50)
  void theSunAndTheRingPassTheSameTeeth(
      @ForAll @IntRange(min = 10, max = 60) int sun,
      @ForAll @IntRange(min = 10, max = 60) int planet) {
    PlanetaryStage stage =
        new PlanetaryStage("P", new Shaft("in", 2.5), "out", sun, planet, sun + 2 * planet, 3);

    assertThat((stage.output().order() - stage.input().order()) * sun)
        .isCloseTo(stage.meshOrder(), withinPercentage(1e-9));
  }

  @Test
  void findsWhatCannotBeToldApart() {
    assertThat(rig("{name: A, " + BALLS + "}").ambiguities()).isEmpty();
    assertThat(
            rig("{name: A, orders: {outer: 3.4, inner: 5.05}}, {name: B, orders: {outer: 3.45, inner: 6.7}}")
                .ambiguities())
        .extracting(Ambiguity::words)
        .containsExactlyInAnyOrder(
            "B outer race lies on A outer race",
            "B inner race lies on 2 x A outer race",
            "A inner race lies on 5 x shaft rotor");
  }

  @Test
  void printsEveryOrderAndWarnsOfGearsOnOneShaft() {
    assertThat(read(GEARBOX).describe())
        .contains(
            "  Shafts: rotor 1, slow 5.7273, middle 22.364, generator 85.565",
            "  Planetary: planetary stage from rotor to slow, mesh 104, planets passing 3",
            "    sun 14.182, sidebands at 5.7273 and 4.7273",
            "    outer race 306.73 (3.5848 per turn of the bearing)",
            "Warning: Middle pinion lies on Fast wheel, so their rates cannot tell them apart")
        .filteredOn(line -> line.startsWith("    "))
        .hasSize(3 + 2 + 2 + 4 + 4);
    assertThat(read(GEARBOX.replace("wheel: 88", "wheel: 12")).describe())
        .anyMatch(line -> line.startsWith("Warning: Fast slows down"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ring: 104           | ring: 41                    | 4 | about 104 teeth, not 41
          sun: 22             | sun: 22.5                   | 4 | whole number
          planetary:          | epicyclic:                  | 4 | needs either "planetary:
          output: middle      | output: Rotor               | 5 | names an earlier shaft
          name: DE            | name: fast                  | 8 | names an earlier stage or bearing
          shaft: generator    | shaft: gen                  | 8 | one of rotor, slow, middle, generator
          shaft: generator,   | ''                          | 8 | shaft: is missing
          elements: 9         | elements: 18                | 8 | count the elements of one row
          7.94                | 0.00794                     | 8 | give both in mm
          elements: 9         | orders: {}, elements: 9     | 8 | needs either elements
          planetOf: Planetary | planetOf: Fast              | 9 | use one of Planetary
          name: Pin           | name: Pin, shaft: slow      | 9 | keep one of them
          outer: 7.6          | outer: 11                   | 9 | swap them
          element: 6.27       | cage: 12                    | 9 | from 0.1 to 0.5
          """)
  void namesTheLineAndTheRemedy(String right, String wrong, int line, String advice) {
    assertThatThrownBy(() -> read(GEARBOX.replace(right, wrong)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("turbine.yaml:" + line + ":", advice);
  }
}
