package io.windhover.engine.replay;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import io.windhover.api.recording.Recording;
import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.turbine.Turbine;
import io.windhover.engine.Engine;
import io.windhover.engine.Patience;
import io.windhover.engine.Step;
import io.windhover.engine.journal.Journal;
import io.windhover.engine.tags.TagBoard;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * The appliance's engine over a series of recordings, with nothing kept on disk.
 *
 * <p>Several recordings are under way at once, so that every core has a monitor to run. Each
 * monitor still takes them in order, and its tags are noted as it commits, so the results do not
 * depend on how the threads meet. For one caller's thread.
 */
public final class Replay implements Plots, AutoCloseable {

  /** Results must not depend on how fast this computer is, so time stands still. */
  private static final Clock STOPPED = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

  private static final Patience PATIENCE = new Patience(Duration.ZERO, Duration.ofDays(365));

  /** Enough to bridge a slow step of one monitor, and fewer than {@link MemoryStore} remembers. */
  private static final int MOST_UNDER_WAY = 16;

  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 16;

  private final TagBoard board = new TagBoard(STOPPED);
  private final MemoryJournal journal = new MemoryJournal();
  private final MemoryStore store = new MemoryStore();
  private final Engine engine;
  private final List<String> unstarted;
  private final Deque<Recording> underWay = new ArrayDeque<>();
  private final Map<Long, Queue<Step>> steps = new ConcurrentHashMap<>();
  private long delivered;

  public Replay(Turbine turbine, List<Monitor> monitors) throws IOException {
    engine = new Engine(turbine, journal, store, board, PATIENCE, STOPPED);
    engine.onStep(
        step ->
            steps.computeIfAbsent(step.sequence(), key -> new ConcurrentLinkedQueue<>()).add(step));
    engine.add(monitors);
    unstarted = board.health().stream().map(Health::reason).toList();
  }

  /**
   * Takes the next recording, and gives those that are done by now. Waits while too many are not.
   */
  public List<Assessed> submit(Recording recording) throws IOException, InterruptedException {
    underWay.add(recording);
    engine.submit(recording, Long.toString(delivered + underWay.size()));
    List<Assessed> done = new ArrayList<>();
    while (isBusy() && (isCrowded() || engine.assessed() > delivered)) {
      done.add(next());
    }
    return done;
  }

  /** Whether any recording is under way. */
  public boolean isBusy() {
    return !underWay.isEmpty();
  }

  /** Waits for the oldest recording that is under way. There must be one. */
  public Assessed next() throws InterruptedException {
    Recording recording = underWay.element();
    engine.awaitAssessed(delivered + 1);
    underWay.remove();
    delivered++;
    journal.forget(delivered);
    List<Step> taken =
        Stream.ofNullable(steps.remove(delivered))
            .flatMap(Queue::stream)
            .sorted(Comparator.comparing(Step::monitor))
            .toList();
    return new Assessed(
        recording,
        taken.stream()
            .flatMap(step -> step.readings().stream())
            .sorted(Comparator.comparing(reading -> reading.tag().name()))
            .toList(),
        Stream.concat(unstarted.stream(), taken.stream().flatMap(step -> step.troubles().stream()))
            .toList());
  }

  /**
   * Every tag, {@code Turbine.Status} included. Like alarms and plots, final once none is under
   * way.
   */
  public List<Reading> readings() {
    return board.readings();
  }

  /** All that were raised, numbered by time and then by tag, not as the threads came to them. */
  public List<Alarm> alarms() {
    List<Alarm> numbered = new ArrayList<>();
    Comparator<Alarm> order = Comparator.comparing(Alarm::raised).thenComparing(Alarm::tag);
    for (Alarm alarm : store.alarms().stream().sorted(order).toList()) {
      numbered.add(
          new Alarm(
              numbered.size() + 1L,
              alarm.tag(),
              alarm.severity(),
              alarm.reason(),
              alarm.raised(),
              alarm.cleared(),
              null));
    }
    return numbered;
  }

  @Override
  public List<Summary> summaries() {
    return store.plotSummaries();
  }

  @Override
  public Optional<Plot> plot(String name) {
    return store.plot(name);
  }

  @Override
  public void close() {
    engine.close();
  }

  private boolean isCrowded() {
    return underWay.size() >= MOST_UNDER_WAY
        || underWay.stream().mapToLong(Journal::sizeOf).sum() > MOST_BYTES;
  }
}
