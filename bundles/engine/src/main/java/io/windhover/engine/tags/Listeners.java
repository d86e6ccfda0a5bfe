package io.windhover.engine.tags;

import io.windhover.api.tag.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Subscribers, who are told one at a time, and of whom one that throws stops no other. */
public final class Listeners<T> {

  private static final Logger LOG = LoggerFactory.getLogger(Listeners.class);

  private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

  public Subscription add(Consumer<T> listener) {
    listeners.add(listener);
    return () -> remove(listener);
  }

  public synchronized void tell(T news) {
    for (Consumer<T> listener : listeners) {
      try {
        listener.accept(news);
      } catch (RuntimeException | LinkageError e) {
        LOG.error("A subscriber failed", e);
      }
    }
  }

  private synchronized void remove(Consumer<T> listener) {
    listeners.remove(listener);
  }
}
