package io.windhover.driver.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Status;
import io.windhover.settings.TurbineFile;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulatorDriverTest {

  private final FakeIntake intake = new FakeIntake();

  private static FakeAppliance appliance(String simulator) {
    String measurements = "measurements: {tower: {rate: 5}, mast: {rate: 5}}\n";
    return new FakeAppliance(Turbines.of(measurements + simulator), Path.of("unused"));
  }

  private static FakeAppliance simulated(String keys) {
    return appliance("simulator: {seconds: 10, " + keys + "}");
  }

  private static Feed feed(Appliance appliance, Intake intake) {
    return new Feed(appliance, intake, new Injections(appliance.turbine()));
  }

  private static String reason(Appliance appliance) {
    return appliance.health().get(0).reason();
  }

  @Test
  void runsNoFasterThanItsPaceAndWithdrawsWhenStopped() throws InterruptedException {
    FakeAppliance appliance = simulated("pace: 10");
    long start = System.nanoTime();
    SimulatorDriver driver = new SimulatorDriver(appliance, intake);
    await().until(() -> intake.recordings().size() >= 20);
    driver.stop();

    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(intake.recordings().size() / 2.0).isLessThanOrEqualTo(1 + 10 * seconds);
    assertThat(appliance.health()).isEmpty();
  }

  @Test
  void isIdleWithoutItsSection() throws InterruptedException {
    FakeAppliance appliance = appliance("");
    SimulatorDriver driver = new SimulatorDriver(appliance, intake);

    await().during(Duration.ofMillis(500)).until(() -> appliance.health().isEmpty());
    driver.stop();
    assertThat(intake.recordings()).isEmpty();
    assertThat(new SimulatorCheck().check(appliance.turbine())).isEmpty();
  }

  @Test
  void saysWhyItCannotRun() throws InterruptedException {
    FakeAppliance appliance = simulated("pace: 0");
    SimulatorDriver driver = new SimulatorDriver(appliance, intake);

    await().until(() -> !appliance.health().isEmpty());
    assertThat(appliance.health().get(0).status()).isEqualTo(Status.ALARM);
    assertThat(reason(appliance)).contains("turbine.yaml:2: simulator.pace");
    driver.stop();
  }

  @Test
  void continuesWhereItWasStoppedEvenBetweenMeasurements() throws IOException {
    FakeAppliance appliance = simulated("seed: 4");
    Simulation simulation = Simulation.of(appliance.turbine());
    Recording half = simulation.recordings(7).get(0);
    intake.submit(half, "simulator:" + half.source());

    Feed feed = feed(appliance, intake);
    feed.step();
    feed.step();

    assertThat(intake.recordings())
        .extracting(Recording::source)
        .containsExactly(
            "tower_20260101T070000Z.wav",
            "mast_20260101T070000Z.wav",
            "tower_20260101T080000Z.wav",
            "mast_20260101T080000Z.wav");
    assertThat(feed(appliance, intake).step()).as("gap after a repeat").isZero();
  }

  @Test
  void waitsForTheMonitors() {
    Feed feed = feed(simulated("pace: 1000"), intake);
    intake.setBacklog(2);
    assertThat(feed.step()).isPositive();
    assertThat(intake.recordings()).isEmpty();

    intake.setBacklog(1);
    feed.step();
    assertThat(intake.recordings()).hasSize(2);
  }

  @Test
  void losesNothingToAFullDisk() {
    FakeAppliance appliance = simulated("pace: 1000");
    Feed feed = feed(appliance, intake);
    intake.setFailing(true);
    feed.step();
    assertThat(appliance.health().get(0).status()).isEqualTo(Status.WARNING);
    assertThat(reason(appliance)).contains("No space left");

    intake.setFailing(false);
    feed.step();
    assertThat(appliance.health().get(0).status()).isEqualTo(Status.OK);
    assertThat(intake.recordings().get(0).time()).isEqualTo("2026-01-01T00:00:00Z");
  }

  @Test
  void changesItsReportOnlyWhenSomethingHappens() {
    FakeAppliance appliance =
        simulated(
            "pace: 2.5, slowDown: {after: 9, pace: 0.05}, faults: {place: S3, loss: 20, from: 3, over: 4}");
    Feed feed = feed(appliance, intake);
    Map<String, Integer> firstSaid = new LinkedHashMap<>();
    List<Duration> gaps = new ArrayList<>();
    for (int number = 1; number <= 10; number++) {
      gaps.add(feed.step());
      firstSaid.putIfAbsent(reason(appliance), number);
    }

    String since = " since recording 3 (2026-01-01T02:00:00Z)";
    String fast = "; up to 2.5 recordings a second";
    assertThat(firstSaid)
        .containsOnly(
            Map.entry("The simulated turbine is healthy" + fast, 1),
            Map.entry("S3 has been losing stiffness" + since + ", on its way to 20 %" + fast, 3),
            Map.entry("S3 has lost 20 % of its stiffness" + since + fast, 6),
            Map.entry("S3 has lost 20 % of its stiffness" + since + "; a recording every 20 s", 9));
    assertThat(gaps.subList(7, 9)).containsExactly(Duration.ofMillis(400), Duration.ofSeconds(20));
  }

  @Test
  void knowsEveryKeyOfTheDemo() {
    TurbineFile demo =
        TurbineFile.read(Path.of(System.getProperty("windhover.root"), "config/demo/turbine.yaml"));

    assertThat(new SimulatorCheck().check(demo)).anyMatch(line -> line.contains("has lost"));
    assertThatThrownBy(demo::refuseUnknownKeys).message().hasLineCount(1).contains("fatigue");
  }
}
