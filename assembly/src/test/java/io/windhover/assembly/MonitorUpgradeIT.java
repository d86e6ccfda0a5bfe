package io.windhover.assembly;

import static io.windhover.assembly.Site.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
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

  private record Count(Object count, Instant recording) {}

  @Test
  void everyRecordingIsAssessedOnceAndTheSessionLasts(@TempDir Path folder) throws Exception {
    Site site = Site.create(folder, "kind: structure, rate: 25, channels: [{name: x, unit: g}]");
    writeNewVersion(site.config().resolve(UpgradeProbe.NEW_JAR));
    try (Exam exam = new Exam(site);
        Scada scada = Scada.connect(site);
        Logger logger = new Logger(site)) {
      exam.install(UpgradeProbe.class, "stop", "update", "start");
      NodeId session = scada.session();
      List<DataValue> seen = scada.watch(COUNT);
      logger.start();
      await().until(() -> counts(seen).size() >= 5);

      exam.call("stop");
      await().until(() -> scada.read(COUNT).statusCode().value() == StatusCodes.Bad_OutOfService);
      logger.awaitMoreTaken();
      exam.call("update");
      logger.awaitMoreTaken();
      assertThat(scada.read(COUNT).statusCode().value()).isEqualTo(StatusCodes.Bad_OutOfService);
      exam.call("start");
      logger.awaitMoreTaken();

      int total = logger.stop();
      await().until(() -> scada.read("Appliance.Recordings").value().value().equals((long) total));
      List<Count> expected =
          IntStream.rangeClosed(1, total).mapToObj(n -> new Count((long) n, timeOf(n))).toList();
      await().until(() -> counts(seen).size() >= total);
      assertThat(counts(seen)).isEqualTo(expected);
      assertThat(scada.session()).isEqualTo(session);
    }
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

  /** A data logger that delivers ten recordings a second. */
  private static final class Logger implements AutoCloseable {

    private final Site site;
    private final AtomicInteger delivered = new AtomicInteger();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    Logger(Site site) {
      this.site = site;
    }

    void start() {
      clock.scheduleWithFixedDelay(this::deliver, 0, 100, TimeUnit.MILLISECONDS);
    }

    /** Waits until the appliance has taken a few that are yet to be delivered. */
    void awaitMoreTaken() {
      int awaited = delivered.get() + 3;
      await().until(() -> delivered.get() >= awaited);
      await().until(() -> Files.notExists(site.inbox().resolve(nameOf(awaited))));
    }

    int stop() throws InterruptedException {
      clock.shutdown();
      assertThat(clock.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
      return delivered.get();
    }

    @Override
    public void close() {
      clock.shutdownNow();
    }

    private void deliver() {
      int number = delivered.get() + 1;
      String constant = "x\n" + (number + ".5\n").repeat(500);
      try {
        site.drop(nameOf(number), constant.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      delivered.set(number);
    }

    private static String nameOf(int number) {
      return "tower_" + timeOf(number).toString().replaceAll("[-:]", "") + ".csv";
    }
  }
}
