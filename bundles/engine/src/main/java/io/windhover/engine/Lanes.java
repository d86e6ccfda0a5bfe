package io.windhover.engine;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The lanes of all monitors that ever ran or are followed. Guarded by the engine's lock. */
final class Lanes {

  private final Map<String, Lane> byMonitor = new TreeMap<>();
  private final Patience patience;

  Lanes(Map<String, Long> cursors, Patience patience) {
    this.patience = patience;
    cursors.forEach(
        (monitor, cursor) -> byMonitor.put(monitor, new Lane(monitor, cursor, patience)));
  }

  /** A monitor that is new starts before the oldest recording. */
  Lane of(String monitor) {
    return byMonitor.computeIfAbsent(monitor, name -> new Lane(name, 0, patience));
  }

  Optional<Lane> find(String monitor) {
    return Optional.ofNullable(byMonitor.get(monitor));
  }

  boolean removeUnlessFollowed(Lane lane) {
    return byMonitor.values().stream()
            .map(Lane::worker)
            .noneMatch(worker -> worker != null && worker.follows().contains(lane.monitor()))
        && byMonitor.remove(lane.monitor(), lane);
  }

  Collection<Lane> all() {
    return List.copyOf(byMonitor.values());
  }

  /** Whether each of these monitors is through with the recording, or is not waited for. */
  boolean areThrough(List<String> monitors, long sequence) {
    return monitors.stream()
        .map(this::of)
        .allMatch(lane -> lane.cursor() >= sequence || lane.isGivenUp());
  }

  /** The lowest cursor among the monitors that are waited for; {@code otherwise} if none is. */
  long slowest(long otherwise) {
    return byMonitor.values().stream()
        .filter(lane -> !lane.isGivenUp())
        .mapToLong(Lane::cursor)
        .min()
        .orElse(otherwise);
  }

  /** Whether following these would have {@code monitor} wait for itself. */
  boolean leadBackTo(String monitor, List<String> followed) {
    for (String name : followed) {
      Worker worker = of(name).worker();
      if (name.equals(monitor) || (worker != null && leadBackTo(monitor, worker.follows()))) {
        return true;
      }
    }
    return false;
  }
}
