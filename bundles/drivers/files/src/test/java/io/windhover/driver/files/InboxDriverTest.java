package io.windhover.driver.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.windhover.api.recording.Recording;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxDriverTest {
  @Test
  void takesTheTowerRecordingOnItsOwnThreadAndStops(@TempDir Path data) throws Exception {
    Path tower = SharedData.path("wt-tower-acceleration/good_tdms_1.tdms");
    Files.copy(tower, Files.createDirectory(data.resolve("drop")).resolve("tower"));
    FakeAppliance appliance =
        new FakeAppliance(
            Turbines.of("measurements: {tower: {}}\ninbox: {folder: drop, settle: 0.1}"), data);
    FakeIntake intake = new FakeIntake();

    InboxDriver driver = new InboxDriver(appliance, intake);
    try {
      await().until(() -> Files.exists(data.resolve("drop/taken/tower")));
    } finally {
      driver.stop();
    }

    assertThat(intake.recordings()).singleElement().extracting(Recording::seconds).isEqualTo(600.0);
    assertThat(appliance.health()).isEmpty();
    await()
        .until(
            () ->
                Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("windhover-inbox")));
  }
}
