package io.windhover.engine.service;

import io.windhover.api.monitor.Monitor;
import io.windhover.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/**
 * The monitors that are registered, and which of them the present engine has yet to start. Not safe
 * for threads.
 */
final class Roster {

  private final List<Monitor> registered = new ArrayList<>();
  private final List<Monitor> waiting = new ArrayList<>();
  private @Nullable Engine engine;

  void add(Monitor monitor) {
    registered.add(monitor);
    waiting.add(monitor);
    startWaiting();
  }

  void remove(Monitor monitor) {
    registered.remove(monitor);
    if (!waiting.remove(monitor) && engine != null) {
      engine.remove(monitor);
      // If it had only just taken the place of an older release, that one takes it back.
      for (Monitor other : registered) {
        if (other.name().equals(monitor.name())
            && !waiting.contains(other)
            && !engine.runs(other)) {
          waiting.add(other);
        }
      }
    }
  }

  boolean isEmpty() {
    return registered.isEmpty();
  }

  /** All wait for the next engine; null while there is none. */
  void serve(@Nullable Engine next) {
    engine = next;
    waiting.clear();
    waiting.addAll(registered);
  }

  /** Those for which the store fails go on waiting. */
  void startWaiting() {
    if (engine != null && !waiting.isEmpty()) {
      waiting.retainAll(engine.add(waiting, Roster::releaseOf));
    }
  }

  private static String releaseOf(Monitor monitor) {
    return FrameworkUtil.getBundle(monitor.getClass()).getVersion().toString();
  }
}
