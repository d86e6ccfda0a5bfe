package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.Engine;
import io.windhover.engine.EngineSettings;
import io.windhover.engine.Patience;
import io.windhover.engine.Timekeeper;
import io.windhover.engine.journal.FileJournal;
import io.windhover.engine.tags.TagBoard;
import io.windhover.engine.upkeep.Disk;
import io.windhover.engine.upkeep.Keeper;
import io.windhover.store.Folders;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The engine on the real store and journal, put together as the appliance does it. */
final class Plant implements AutoCloseable {

  static final Tag SUM = Tag.count("Adder.Sum", "");
  static final Tag STATUS = Tag.status("Adder.Status", "");

  /** Sums the recordings' numbers in its state. Those that end in 2, 3 or 6 are alarming. */
  private record Adder(String name) implements Monitor {
    @Override
    public Plan plan(Turbine turbine, Measurement measurement) {
      return Plan.run(
          List.of(SUM, STATUS),
          (input, result) -> {
            long number = (long) input.recording().signals().get(0).sample(0);
            long sum = number + (input.state().isEmpty() ? 0 : input.state().count("sum"));
            Status status = Set.of(2L, 3L, 6L).contains(number % 10) ? Status.ALARM : Status.OK;
            result.set(SUM, sum).set(STATUS, status, "at " + sum).save(Data.EMPTY.with("sum", sum));
          });
    }
  }

  final DerbyStore store;
  final TagBoard board = new TagBoard(Clock.systemUTC());
  final List<Alarm> heard = new CopyOnWriteArrayList<>();
  FileJournal journal;
  Engine engine;
  Keeper keeper;

  private final Path data;
  private final long quota;

  Plant(Path data, long quota) throws IOException, InterruptedException {
    this.data = data;
    this.quota = quota;
    store = new DerbyStore(new FakeAppliance(Turbines.tower(), data));
    try {
      start();
    } catch (IOException e) {
      store.repair();
      store.resume();
      start();
    }
  }

  /** What the appliance does once its store has failed. */
  void repair() throws IOException, InterruptedException {
    store.repair();
    engine.close();
    store.resume();
    start();
  }

  /** Returns whether it was new. */
  boolean submit(int number) throws IOException {
    Signal signal = Signal.of("x", Quantity.ACCELERATION, new double[] {number});
    Instant time = Instant.EPOCH.plusSeconds(600L * number);
    return engine.submit(
        new Recording(
            "tower",
            "test",
            time,
            25,
            List.of(signal),
            Conditions.NONE.with(Condition.POWER, number)),
        "id" + number);
  }

  void feed(int first, int last) throws IOException, InterruptedException {
    for (int number = first; number <= last; number++) {
      assertThat(submit(number)).isTrue();
      awaitIdle(engine);
      keeper.tend();
    }
  }

  static void awaitIdle(Engine engine) throws InterruptedException {
    synchronized (engine) {
      engine.awaitAssessed(engine.assessed() + engine.backlog());
    }
  }

  /** All that must be the same whatever befell the files. */
  List<Object> results() throws IOException {
    List<Object> all =
        new ArrayList<>(
            board.readings().stream()
                .filter(each -> !each.tag().name().matches("(Appliance|Turbine)\\..*"))
                .toList());
    for (String tag :
        List.of(SUM.name(), STATUS.name(), STATUS.reason().name(), "Conditions.Power")) {
      all.addAll(store.history(tag, Instant.MIN, Instant.MAX, 0, 1000));
    }
    engine.past(Long.MAX_VALUE, 100).stream()
        .filter(alarm -> alarm.tag().equals(STATUS.name()))
        .forEach(all::add);
    all.add(engine.lastTaken("tower"));
    return all;
  }

  Optional<Alarm> ownAlarm() {
    return engine.open().stream().filter(alarm -> alarm.tag().equals("Appliance.Status")).findAny();
  }

  /** Copying the files of a running appliance gives what a kill would leave. */
  static Path copy(Path from, Path to) throws IOException {
    for (Path path : Folders.contents(from)) {
      Files.copy(path, to.resolve(from.relativize(path)));
    }
    return to;
  }

  @Override
  public void close() {
    keeper.close();
    engine.close();
    store.close();
  }

  private void start() throws IOException, InterruptedException {
    Timekeeper time = Timekeeper.system();
    EngineSettings settings = new EngineSettings(quota, Map.of());
    journal = new FileJournal(data, settings.journalQuota());
    Disk disk = new Disk(journal, data.toFile()::getUsableSpace, board);
    engine = new Engine(Turbines.tower(), journal, store, board, Patience.APPLIANCE, time);
    engine.subscribe(heard::add);
    keeper =
        new Keeper(new Keeper.Premises(data, settings, journal, disk), engine, store, board, time);
    engine.add(List.of(new Adder("adder")));
    while (engine.backlog() > 0 && !store.hasFailed()) {
      Thread.sleep(5);
    }
  }
}
