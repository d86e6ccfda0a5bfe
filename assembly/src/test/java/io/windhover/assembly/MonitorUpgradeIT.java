package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A monitor is replaced while recordings keep arriving. They all come from a dead sensor, so the
 * screening monitor's count of skipped recordings, which is in its own state, counts its calls.
 */
class MonitorUpgradeIT {

  private static final String COUNT = "Screening.tower.Skipped";
  private static final int TOTAL = 30;

  private record Count(Object count, Instant recording) {}

  @Test
  void everyRecordingIsAssessedOnceAndTheSessionLasts(@TempDir Path folder) throws Exception {
    Site site = Site.create(folder, "kind: structure, rate: 25, channels: [{name: x, unit: g}]");
    writeNewVersion(site.config().resolve(UpgradeProbe.NEW_JAR));
    try (Exam exam = new Exam(site);
        Scada scada = Scada.connect(site)) {
      exam.install(UpgradeProbe.class, "fail", "stop", "update", "start");
      NodeId session = scada.session();
      List<DataValue> seen = scada.watch(COUNT);
      exam.call("fail"); // There will be no count unless the appliance starts it again by itself.

      // The stop falls into a burst. Fewer wait for the monitor than would make the inbox pause.
      deliver(site, 1, 10);
      await().until(() -> !counts(seen).isEmpty());
      exam.call("stop");
      deliver(site, 11, 13);
      awaitTaken(site, 13);
      deliver(site, 14, 15);
      exam.call("update");
      awaitTaken(site, 15);
      assertThat(scada.read(COUNT).statusCode().value()).isEqualTo(StatusCodes.Bad_OutOfService);
      deliver(site, 16, TOTAL);
      exam.call("start");

      await().until(() -> scada.read("Appliance.Recordings").value().value().equals((long) TOTAL));
      await().until(() -> counts(seen).size() >= TOTAL);
      // Milo's client may swap two close notifications. Each count's time shows its true place.
      assertThat(counts(seen))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(1, TOTAL)
                  .mapToObj(n -> new Count((long) n, timeOf(n)))
                  .toList());
      assertThat(scada.session()).isEqualTo(session);
    }
  }

  private static void deliver(Site site, int first, int last) throws IOException {
    for (int number = first; number <= last; number++) {
      String constant = "x\n" + (number + ".5\n").repeat(500);
      site.drop(nameOf(number), constant.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void awaitTaken(Site site, int number) {
    await().until(() -> Files.notExists(site.inbox().resolve(nameOf(number))));
  }

  private static String nameOf(int number) {
    return "tower_" + timeOf(number).toString().replaceAll("[-:]", "") + ".csv";
  }

  /** The last count before the stop comes again with the start, hence only distinct ones. */
  private static List<Count> counts(List<DataValue> seen) {
    return seen.stream()
        .filter(value -> value.statusCode().isGood())
        .map(value -> new Count(value.value().value(), value.sourceTime().getJavaInstant()))
        .distinct()
        .toList();
  }

  private static Instant timeOf(int recording) {
    return Instant.parse("2026-01-01T00:00:00Z").plusSeconds(600L * recording);
  }

  private static void writeNewVersion(Path target) throws IOException {
    ShippedBundle monitor = ShippedBundle.named("io.windhover.monitor-screening");
    monitor.manifest().getMainAttributes().putValue("Bundle-Version", UpgradeProbe.NEW_VERSION);
    try (FileSystem jar = FileSystems.newFileSystem(Files.copy(monitor.jar(), target));
        OutputStream out = Files.newOutputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
      monitor.manifest().write(out);
    }
  }
}
