package io.windhover.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.cli.common.Components;
import io.windhover.engine.LiveConditions;
import io.windhover.engine.Setup;
import io.windhover.engine.Timekeeper;
import io.windhover.engine.replay.Assessed;
import io.windhover.engine.replay.Replay;
import io.windhover.engine.tags.Gauges;
import io.windhover.simulation.Simulation;
import io.windhover.testkit.Released;
import java.lang.reflect.Field;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every monitor on a small simulated turbine, since some tags and all plots need results. */
class ReleasedTagsListTest {

  /** One more than the turbine learns from. */
  private static final int RECORDINGS = 3;

  /** Of the tower, until its modes have their numbers for good. */
  private static final int MOST_RECORDINGS = 40;

  private final Released offered = new Released();

  /** What stands in the list for the names that this turbine happens to have. */
  private final Map<String, String> placeholders =
      new HashMap<>(
          Map.of("Gears", "<part>", "Bearing", "<part>", "Foot", "<spot>", "Flange", "<spot>"));

  @Test
  void theMonitorsPublishTheTagsThatWereReleased() throws Exception {
    Setup setup = Components.setUp(Released.path("turbines/simulated.yaml"));
    addPlaceholders(setup.turbine());
    Simulation simulation = Simulation.of(setup.turbine());
    try (Replay replay = new Replay(setup.turbine(), setup.monitors())) {
      for (int index = 0; index < RECORDINGS; index++) {
        for (Recording recording : simulation.recordings(index)) {
          assess(replay, recording);
        }
      }
      Recording tower = simulation.recordings(RECORDINGS).get(0);
      for (int count = 1; count < MOST_RECORDINGS && !hasSettled(replay); count++) {
        assess(replay, later(tower, count));
      }
      assess(replay, withAYawTurn(later(tower, MOST_RECORDINGS)));

      replay.readings().forEach(reading -> add(reading.tag()));
      replay.summaries().forEach(plot -> offered.add(general(plot.name()), "plot"));
    }
    ofARunningAppliance().forEach(this::add);
    offered.check("tags.txt");
  }

  private static void assess(Replay replay, Recording recording) throws Exception {
    List<Assessed> done = replay.submit(recording);
    assertThat((done.isEmpty() ? replay.next() : done.get(0)).failures()).isEmpty();
  }

  private static boolean hasSettled(Replay replay) {
    return replay.readings().stream()
        .anyMatch(
            each -> each.tag().name().equals("Modes.Settled") && Boolean.TRUE.equals(each.value()));
  }

  private static Recording later(Recording first, int hours) {
    Instant time = first.time().plus(Duration.ofHours(hours));
    return new Recording(
        first.measurement(), "", time, first.rate(), first.signals(), first.conditions());
  }

  /** The simulator never untwists the cables, which is when gauges get their zero and gain. */
  private static Recording withAYawTurn(Recording tower) {
    List<Signal> signals = new ArrayList<>();
    for (Signal signal : tower.signals()) {
      double phase = signal.name().equals("east") ? Math.PI / 2 : 0;
      IntToDoubleFunction turn = at -> 1e-4 * Math.cos(4 * Math.PI * at / tower.length() - phase);
      signals.add(
          signal.quantity() == Quantity.STRAIN
              ? Signal.of(signal.name(), Quantity.STRAIN, tower.length(), turn)
              : signal);
    }
    return new Recording(
        tower.measurement(), "", tower.time(), tower.rate(), signals, Conditions.NONE);
  }

  private static List<Tag> ofARunningAppliance() throws IllegalAccessException {
    List<Tag> tags = new ArrayList<>();
    for (Field gauge : Gauges.class.getFields()) {
      tags.add((Tag) gauge.get(null));
    }
    LiveConditions live = new LiveConditions(Timekeeper.system());
    Stream.of(Condition.values()).forEach(each -> live.observe(each, 0, Duration.ZERO));
    live.readings().forEach(reading -> tags.add(reading.tag()));
    return tags;
  }

  private void addPlaceholders(Turbine turbine) {
    for (Measurement measurement : turbine.measurements()) {
      placeholders.put(measurement.name(), "<measurement>");
      measurement.channels().forEach(channel -> placeholders.put(channel.name(), "<channel>"));
    }
  }

  private void add(Tag tag) {
    String name = general(tag.name());
    offered.add(name, tag.type().name().toLowerCase(Locale.ROOT), tag.unit());
    for (String choice : tag.choices()) {
      offered.add(name, "choice", tag.choices().indexOf(choice), choice);
    }
  }

  private String general(String name) {
    return Stream.of(name.split("\\."))
        .map(part -> placeholders.getOrDefault(part, part.replaceAll("\\d+$", "<n>")))
        .collect(Collectors.joining("."));
  }
}
