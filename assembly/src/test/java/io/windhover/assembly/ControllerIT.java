package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static io.windhover.driver.opcua.SimulatedController.node;
import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.tag.Status;
import io.windhover.assembly.Program.Running;
import io.windhover.driver.opcua.SimulatedController;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a controller's OPC UA server, over an encrypted session, to an alarm at a SCADA client. */
class ControllerIT {
  private static final int RATE = 25;

  /** The shortest recording whose level is judged. The controller sends them in fast time. */
  private static final int SECONDS = 30;

  private final Random random = new Random(1);
  private int blocks;

  @Test
  void aTowerThatStartsToShakeRaisesAnAlarm(@TempDir Path folder) throws Exception {
    try (SimulatedController controller = new SimulatedController()) {
      Site site = commission(folder, controller);
      try (Running appliance = Program.BUILT.run(site)) {
        controller.set("Wind", (short) 324);
        controller.set("Power", 2.15e6);
        controller.set("Mast", noise(RATE, 1));
        sendBlock(controller, 2);
        controller.start();
        Path certificate = site.data().resolve("controller/client.der");
        await().until(() -> Files.exists(certificate));
        controller.trust(certificate);

        try (Scada scada = Scada.connect(site)) {
          await().until(() -> controller.watched() == 3);
          awaitValue(scada, "Conditions.Power", 2150.0);
          awaitValue(scada, "Conditions.WindSpeed", 9.0);
          assertAlarmFollowsFault(controller, scada);
          assertRecordingsGetTheWind(controller, scada);

          controller.close();
          await().until(() -> !scada.read("Conditions.Power").statusCode().isGood());
        }
        assertThat(appliance.terminate().err()).isEmpty();
      }
      assertThat(site.data().resolve("log/windhover.log"))
          .content()
          .doesNotContain("NoClassDefFound", "ClassNotFound");
    }
  }

  private static Site commission(Path folder, SimulatedController controller) throws Exception {
    Site site =
        Site.create(
            folder,
            "rate: %d, recording: {seconds: %d}, channels: [{name: north, unit: mg}],"
                    .formatted(RATE, SECONDS)
                + " opcua: {buffer: %s, counter: %s}".formatted(node("Tower"), node("Block")));
    String mast =
        """
        measurements:
          mast:
            rate: %d
            recording: {seconds: 1}
            channels: [{name: top, source: %s}]
            opcua: {continuous: false}
            screening: {minWindSpeed: 12}
        """
            .formatted(RATE, node("Mast"));
    String conditions =
        """
        conditions:
          opcua:
            endpoint: %s
            trust: %s
            user: %s
            passwordFile: %s
            windSpeed: {node: %s, scale: 0.1, unit: km/h}
            power: {node: %s, unit: W}
        """
            .formatted(
                controller.url(),
                controller.fingerprint(),
                SimulatedController.USER,
                Files.writeString(folder.resolve("password"), SimulatedController.PASSWORD),
                node("Wind"),
                node("Power"));
    String common = Files.readString(site.turbineFile());
    Files.writeString(site.turbineFile(), common.replace("measurements:\n", mast) + conditions);
    return site;
  }

  private void assertAlarmFollowsFault(SimulatedController controller, Scada scada)
      throws Exception {
    List<DataValue> statuses = scada.watch("Vibration.tower.Status");
    for (long healthy = 1; healthy <= 3; healthy++) {
      sendBlock(controller, 2);
      awaitValue(scada, "Appliance.Recordings", healthy);
    }
    await().until(() -> decode(statuses).contains(Status.OK));
    assertThat(decode(statuses)).doesNotContain(Status.WARNING, Status.ALARM);

    for (int shaking = 0; shaking < 6; shaking++) {
      sendBlock(controller, 100);
    }
    // In any order, since Milo's client may swap two close notifications.
    await()
        .untilAsserted(() -> assertThat(decode(statuses)).contains(Status.WARNING, Status.ALARM));
  }

  /** Only a recording in real time lies within the span in which the wind was observed. */
  private void assertRecordingsGetTheWind(SimulatedController controller, Scada scada) {
    await()
        .pollInterval(Duration.ofMillis(500))
        .untilAsserted(
            () -> {
              controller.set("Mast", noise(RATE, 1));
              assertThat(scada.read("Screening.mast.Reason").value().value())
                  .asString()
                  .contains("wind of 9.0 m/s");
            });
  }

  private void sendBlock(SimulatedController controller, double milliG) {
    controller.set("Tower", noise(RATE * SECONDS, milliG));
    controller.set("Block", blocks++);
  }

  private Float[] noise(int length, double rms) {
    return Stream.generate(() -> (float) (rms * random.nextGaussian()))
        .limit(length)
        .toArray(Float[]::new);
  }

  private static void awaitValue(Scada scada, String tag, Object value) {
    await()
        .untilAsserted(() -> assertThat(scada.read(tag).value().value()).as(tag).isEqualTo(value));
  }

  private static List<Status> decode(List<DataValue> seen) {
    return seen.stream()
        .flatMap(
            each ->
                Stream.of(Status.values())
                    .filter(
                        status ->
                            each.value().value() instanceof Number code
                                && code.intValue() == status.code()))
        .toList();
  }
}
