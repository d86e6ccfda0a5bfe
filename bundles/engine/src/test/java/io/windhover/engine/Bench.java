package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.windhover.api.monitor.Monitor;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.replay.MemoryStore;
import io.windhover.engine.tags.TagBoard;
import io.windhover.store.Folders;
import io.windhover.store.Store;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An engine on a real journal, which can be restarted and whose store can be made to fail. */
final class Bench implements BeforeEachCallback, AfterEachCallback {

  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  /** The store's methods that throw, by name. */
  final Set<String> failing = ConcurrentHashMap.newKeySet();

  final List<Reading> chronicled = new CopyOnWriteArrayList<>();
  MemoryStore store = new MemoryStore();
  Path data;
  Turbine turbine = Turbines.tower();
  Patience patience = Patience.APPLIANCE;
  volatile Instant wall = START;
  volatile long steadyMillis;
  Timekeeper time;
  FileJournal journal;
  long quota = 1 << 20;
  TagBoard board;
  Engine engine;

  @Override
  public void beforeEach(ExtensionContext test) throws IOException {
    data = Files.createTempDirectory("windhover-bench");
  }

  @Override
  public void afterEach(ExtensionContext test) throws IOException {
    close();
    Folders.delete(data);
  }

  /** Starts, or restarts as a new process does, on the same store and journal. */
  void start(Monitor... monitors) throws IOException {
    InstantSource source = () -> wall;
    Clock clock = source.withZone(ZoneOffset.UTC);
    time = new Timekeeper(clock, () -> steadyMillis);
    board = new TagBoard(clock);
    renew(monitors);
  }

  /** Replaces the engine alone, as a new store or configuration does. */
  void renew(Monitor... monitors) throws IOException {
    close();
    journal = new FileJournal(data, quota);
    engine = new Engine(turbine, journal, faulty(), board, patience, time);
    engine.add(List.of(monitors));
  }

  /** Moves both clocks on, with a look before and after. */
  void pass(Duration duration) {
    engine.refresh();
    wall = wall.plus(duration);
    steadyMillis += duration.toMillis();
    engine.refresh();
  }

  void add(Monitor monitor) throws IOException {
    engine.add(List.of(monitor));
  }

  void submit(int... numbers) throws IOException {
    for (int number : numbers) {
      assertThat(engine.submit(Recordings.numbered(number), "id" + number)).isTrue();
    }
  }

  Reading reading(String tag) {
    return board.readings().stream()
        .filter(reading -> reading.tag().name().equals(tag))
        .findFirst()
        .orElseThrow();
  }

  String text(String tag) {
    return String.valueOf(reading(tag).value());
  }

  List<String> tags() {
    return board.readings().stream().map(reading -> reading.tag().name()).toList();
  }

  void awaitValue(String tag, Object expected) {
    await()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(
            () -> {
              engine.refresh();
              assertThat(reading(tag).value()).isEqualTo(expected);
            });
  }

  void close() {
    if (engine != null) {
      engine.close();
    }
  }

  private Store faulty() {
    Store behind = store;
    return (Store)
        Proxy.newProxyInstance(
            Store.class.getClassLoader(),
            new Class<?>[] {Store.class},
            (proxy, method, arguments) -> {
              if (failing.contains(method.getName())) {
                throw new IOException("No space left on device");
              }
              if (method.getName().equals("chronicle")) {
                ((List<?>) arguments[0]).forEach(reading -> chronicled.add((Reading) reading));
              }
              try {
                return method.invoke(behind, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
