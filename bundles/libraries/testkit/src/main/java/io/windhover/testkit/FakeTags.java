package io.windhover.testkit;

import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Subscription;
import io.windhover.api.tag.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Feeds readings to a bridge under test. */
public final class FakeTags implements Tags {

  private final Map<String, Reading> readings = new TreeMap<>();
  private final List<Consumer<List<Reading>>> listeners = new ArrayList<>();

  public synchronized void publish(Reading... changed) {
    for (Reading reading : changed) {
      readings.put(reading.tag().name(), reading);
    }
    listeners.forEach(listener -> listener.accept(List.of(changed)));
  }

  @Override
  public synchronized List<Reading> readings() {
    return List.copyOf(readings.values());
  }

  @Override
  public synchronized Subscription subscribe(Consumer<List<Reading>> listener) {
    listeners.add(listener);
    listener.accept(readings());
    return () -> unsubscribe(listener);
  }

  private synchronized void unsubscribe(Consumer<List<Reading>> listener) {
    listeners.remove(listener);
  }
}
