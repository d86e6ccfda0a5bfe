package io.windhover.driver.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.windhover.api.internal.SimulatedFaults.Fault;
import io.windhover.api.recording.Recording;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InjectionsTest {

  private static final String TURBINE =
      """
      learning: {recordings: 3}
      measurements:
        tower: {rate: 5, channels: [{name: top, unit: m/s2, height: 80, azimuth: 0}]}
      structure:
        segments: [{name: S1, length: 80, diameter: 5, wall: 0.03}]
        top: {mass: 300000}
        foundation: {rotationalStiffness: 1.5e11}
      drivetrain:
        stages: [{name: Gear, parallel: {wheel: 88, pinion: 23}, output: generator}]
        bearings: [{name: DE, shaft: generator, orders: {outer: 3.6, inner: 5.4}}]
      """;
  private static final String SIMULATED =
      TURBINE + "simulator: {seconds: 10, pace: 1000, slowDown: {after: 1, pace: 0.001}}";

  private final FakeIntake intake = new FakeIntake();
  private final FakeAppliance appliance =
      new FakeAppliance(Turbines.of(SIMULATED), Path.of("unused"));

  @Test
  void aRealTurbineHasNoFaultsToInject() {
    Injections injections = new Injections(Turbines.of(TURBINE));
    assertThat(injections.faults()).isEmpty();
    assertThat(injections.set("S1:25", true)).isFalse();
  }

  @Test
  void theSimulationTakesEveryFaultThatIsOffered() {
    Injections injections = new Injections(appliance.turbine());
    injections.faults().forEach(fault -> injections.set(fault.name(), true));

    assertThat(injections.faults())
        .allMatch(Fault::injected)
        .extracting(Fault::group)
        .contains("Tower", "Gears and bearings", "Sensors");
    assertThat(injections.applyTo(Simulation.of(appliance.turbine()), 5).describeFaults(5))
        .hasSameSizeAs(injections.faults());
  }

  @Test
  void aFaultWaitsForTheEndOfLearningAndCanBeTakenAway() {
    Injections injections = new Injections(appliance.turbine());
    Feed feed = new Feed(appliance, intake, injections);
    injections.set("top:polarity", true);
    IntStream.range(0, 5).forEach(step -> feed.step());
    injections.set("top:polarity", false);
    feed.step();

    Simulation healthy = Simulation.of(appliance.turbine());
    assertThat(
            IntStream.range(0, 6)
                .mapToDouble(
                    at ->
                        first(intake.recordings().get(at)) / first(healthy.recordings(at).get(0))))
        .containsExactly(1.0, 1.0, 1.0, -1.0, -1.0, 1.0);
  }

  @Test
  void anInjectionEndsTheSlowPace() throws InterruptedException {
    SimulatorDriver driver = new SimulatorDriver(appliance, intake);
    await().until(() -> intake.recordings().size() == 1);
    driver.set("S1:25", true);
    await().until(() -> intake.recordings().size() > 10);
    assertThat(driver.truth()).singleElement().asString().startsWith("S1 has lost 25 %");
    driver.stop();
  }

  private static double first(Recording recording) {
    return recording.signals().get(0).sample(0);
  }
}
