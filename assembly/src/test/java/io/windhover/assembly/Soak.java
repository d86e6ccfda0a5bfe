package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.windhover.api.tag.Quality;
import io.windhover.bridge.control.StatusReport;
import io.windhover.testkit.Jar;
import io.windhover.upgrade.BundleFile;
import io.windhover.upgrade.Upgrade;
import io.windhover.upgrade.Upgrades;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** An appliance under load, the ways of disturbing it, and the check that none of them showed. */
final class Soak implements AutoCloseable {

  private static final List<String> MONITORS =
      List.of(
          "monitor-structure",
          "monitor-modes",
          Maintainer.TALLY,
          "monitor-sensors",
          "monitor-screening");

  private final Site site;
  private final Maintainer maintainer;
  private final Supply supply;
  private final Random random = new Random(1);

  /** All that the appliance was seen to publish. */
  private final List<Map<String, StatusReport.Value>> seen = new ArrayList<>();

  private Program.Running appliance;
  private int version;

  Soak(Path folder, int mostRecordings) throws Exception {
    site = Site.create(folder, Supply.TOWER);
    supply = new Supply(site, mostRecordings);
    appliance = Program.BUILT.run(site);
    maintainer = new Maintainer(site);
    maintainer.awaitRunning();
    maintainer.upgrade(next(Maintainer.TALLY));
    supply.deliver(3);
    awaitIdle();
  }

  /**
   * Upgrades one monitor after the other, and rolls every third back, with a client subscribed.
   *
   * @return the longest time in which that client saw no recording assessed
   */
  Duration swapMonitors(int swaps) throws Exception {
    List<Callable<?>> steps = new ArrayList<>();
    for (int index = 0; steps.size() < swaps; index++) {
      String bundle = MONITORS.get(index % MONITORS.size());
      Path file = maintainer.sign(next(bundle));
      steps.add(() -> maintainer.upgrade(file));
      if (index % 3 == 2) {
        steps.add(() -> maintainer.rollBack(bundle));
      }
    }
    return watched(steps.subList(0, swaps));
  }

  /** Like {@link #swapMonitors}. The client's own server cannot be swapped under it. */
  Duration swap(String bundle, int swaps) throws Exception {
    List<Callable<?>> steps = new ArrayList<>();
    while (steps.size() < swaps) {
      Path file = maintainer.sign(next(bundle));
      steps.add(() -> maintainer.upgrade(file));
    }
    if (!bundle.equals("bridge-opcua")) {
      return watched(steps);
    }
    for (Callable<?> step : steps) {
      supply.during(step);
      Scada.connect(site).close();
    }
    return Duration.ZERO;
  }

  /** The same load and client, and no swap. */
  Duration rest(Duration time) throws Exception {
    return watched(
        List.of(() -> new CountDownLatch(1).await(time.toMillis(), TimeUnit.MILLISECONDS)));
  }

  boolean isExhausted() {
    return supply.isExhausted();
  }

  List<Upgrade> upgradesNoted(String words) throws IOException {
    return new Upgrades(site.data())
        .all().stream().filter(upgrade -> upgrade.note().contains(words)).toList();
  }

  /** Kills it at a random moment of its work, of an upgrade, or of its start. */
  void kill(int round) throws Exception {
    Map<String, String> before = maintainer.versions();
    String bundle = round % 10 == 0 ? "store-derby" : MONITORS.get(random.nextInt(MONITORS.size()));
    Path file = maintainer.sign(next(bundle));
    FutureTask<String> upgrade = new FutureTask<>(() -> maintainer.upgrade(file));
    if (round % 2 == 0) {
      new Thread(upgrade).start();
    }
    supply.deliver(4);
    Thread.sleep(random.nextInt(2000));
    boolean confirmed = upgrade.isDone() && !upgrade.get().isEmpty();
    Map<String, StatusReport.Value> published = maintainer.status().tags();
    seen.add(published);
    appliance.close();
    if (round % 5 == 4) {
      appliance = Program.BUILT.run(site);
      Thread.sleep(random.nextInt(6000));
    }

    restart();

    assertThat(Long.parseLong(maintainer.value("Tally.Count")))
        .isGreaterThanOrEqualTo(published.get("Tally.Count").value().getAsLong());
    Map<String, String> expected = new HashMap<>(before);
    // Kills in quick succession look like an upgrade that crashes, and rightly end its probation.
    for (Upgrade ended : upgradesNoted("times in a row")) {
      ended
          .changes()
          .forEach(
              change ->
                  expected.replace(
                      BundleFile.shortName(change.bundle()), change.after(), change.before()));
    }
    Map<String, String> after = new HashMap<>(maintainer.versions());
    String offered = version + ".0.0";
    List<Upgrade> history = new Upgrades(site.data()).all();
    assertThat(after.put(bundle, expected.get(bundle)))
        .as("%s", history)
        .isIn(offered, confirmed ? offered : expected.get(bundle));
    assertThat(after).as("%s", history).isEqualTo(expected);
  }

  /** Kills it, and cuts to half their length the files in that folder which the choice leaves. */
  int truncate(String folder, UnaryOperator<Stream<Path>> choice) throws Exception {
    if (appliance.process().isAlive()) {
      awaitIdle();
    }
    appliance.close();
    List<Path> files;
    try (Stream<Path> all = Files.walk(site.data().resolve(folder))) {
      files = choice.apply(all.filter(Files::isRegularFile)).toList();
    }
    for (Path file : files) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(channel.size() / 2);
      }
    }
    return files.size();
  }

  void restart() throws Exception {
    appliance.close();
    appliance = Program.BUILT.run(site);
    maintainer.awaitRunning();
    Site.await().until(() -> !maintainer.value("Tally.Count").isEmpty());
  }

  Footprint footprint() throws Exception {
    return Footprint.of(appliance.process());
  }

  /**
   * Gives the number of recordings, each of which was assessed once and as in an undisturbed run.
   */
  int verify() throws Exception {
    supply.deliver(2);
    awaitIdle();
    NavigableMap<Instant, JsonObject> expected = supply.undisturbed();
    JsonObject last = expected.lastEntry().getValue();
    Map<String, StatusReport.Value> now = maintainer.status().tags();
    last.asMap().forEach((tag, value) -> assertThat(now.get(tag).value()).as(tag).isEqualTo(value));
    for (Map<String, StatusReport.Value> published : seen) {
      published.forEach(
          (tag, reading) -> {
            if (last.has(tag) && reading.quality() == Quality.GOOD) {
              assertThat(reading.value())
                  .as("%s at %s", tag, reading.time())
                  .isEqualTo(expected.get(Instant.parse(reading.time())).get(tag));
            }
          });
    }
    try (Scada scada = Scada.connect(site)) {
      assertThat(scada.history("Tally.Count"))
          .extracting(value -> value.value().value())
          .containsExactlyElementsOf(
              LongStream.rangeClosed(1, supply.delivered()).boxed().toList());
      for (String tag : List.of("Structure.DamageIndex", "Modes.1.Frequency")) {
        assertHistory(tag, last.has(tag) ? scada.history(tag) : List.of(), expected);
      }
    }
    return supply.delivered();
  }

  @Override
  public void close() throws IOException {
    appliance.close();
  }

  private static void assertHistory(
      String tag, List<DataValue> history, NavigableMap<Instant, JsonObject> expected) {
    assertThat(history).extracting(DataValue::sourceTime).as(tag).doesNotHaveDuplicates();
    for (DataValue value : history) {
      JsonElement wanted = expected.get(value.sourceTime().getJavaInstant()).get(tag);
      assertThat(value.value().value())
          .as(tag)
          .isEqualTo(wanted.isJsonNull() ? null : wanted.getAsDouble());
    }
  }

  private Duration watched(List<Callable<?>> steps) throws Exception {
    try (Scada scada = Scada.connect(site)) {
      NodeId session = scada.session();
      List<DataValue> counter = scada.watch("Appliance.Recordings");
      for (Callable<?> step : steps) {
        supply.during(step);
      }
      awaitIdle();
      // Milo's client may swap two close notifications, so the last count need not come last.
      Long last = (long) supply.delivered();
      Site.await()
          .until(() -> counter.stream().anyMatch(each -> last.equals(each.value().value())));
      assertThat(scada.session()).isEqualTo(session);
      long[] millis =
          counter.stream()
              .skip(1)
              .mapToLong(value -> value.sourceTime().getJavaTime())
              .sorted()
              .toArray();
      return Duration.ofMillis(
          IntStream.range(1, millis.length)
              .mapToLong(index -> millis[index] - millis[index - 1])
              .max()
              .orElse(0));
    }
  }

  private void awaitIdle() {
    maintainer.awaitValue("Tally.Count", supply.delivered());
    maintainer.awaitValue("Appliance.Recordings", supply.delivered());
    maintainer.awaitValue("Appliance.Backlog", 0);
  }

  private Jar next(String bundle) throws IOException {
    String name = ++version + ".0.0";
    return bundle.equals(Maintainer.TALLY)
        ? Maintainer.tally(name, version, Instant.MAX)
        : Maintainer.shipped(bundle, name);
  }
}
