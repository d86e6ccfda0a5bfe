package io.windhover.engine;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Reading;
import java.util.Locale;

/**
 * What one result may hold. Past it, a monitor would take the memory or the store from the rest.
 */
final class Allowance {

  private static final long MAX_STATE_BYTES = 48_000_000;
  private static final long MAX_SHARED_BYTES = 1_000_000;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_NAME = 500;
  private static final int MAX_TEXT = 30_000;
  private static final int MAX_PLOTS = 200;
  private static final long MAX_PLOTTED = 1_000_000;

  /** What an entry takes in memory besides its name and value, in bytes. */
  private static final int ENTRY_BYTES = 64;

  /** A result is past a limit. */
  static final class ExceededException extends RuntimeException {
    ExceededException(String message) {
      super(message);
    }
  }

  private Allowance() {}

  static void check(Result result) {
    Data state = result.state().orElse(Data.EMPTY);
    limit("bytes of state", size(state, 1), MAX_STATE_BYTES);
    limit("bytes to share", size(result.shared().orElse(Data.EMPTY), 1), MAX_SHARED_BYTES);
    state.names().forEach(name -> limit("characters in a name", name.length(), MAX_NAME));
    limit("plots", result.plots().size(), MAX_PLOTS);
    long plotted = 0;
    for (Plot plot : result.plots()) {
      limit("characters in a name", plot.name().length(), MAX_NAME);
      plotted += plot.layers().stream().mapToLong(Allowance::numbers).sum();
    }
    limit("numbers in plots", plotted, MAX_PLOTTED);
    for (Reading reading : result.readings()) {
      limit("characters in choices", String.join(" ", reading.tag().choices()).length(), MAX_TEXT);
      if (reading.value() instanceof String text) {
        limit("characters in a text", text.length(), MAX_TEXT);
      }
    }
  }

  private static long size(Data data, int depth) {
    limit("levels of data", depth, MAX_DEPTH);
    long bytes = 0;
    for (String name : data.names()) {
      long value =
          switch (data.type(name)) {
            case NUMBER, COUNT, FLAG -> Long.BYTES;
            case TEXT -> data.text(name).length();
            case NUMBERS -> (long) Double.BYTES * data.length(name);
            case TEXTS ->
                data.texts(name).stream()
                    .mapToLong(text -> ENTRY_BYTES + (long) text.length())
                    .sum();
            case DATA -> size(data.data(name), depth + 1);
            case LIST ->
                data.list(name).stream()
                    .mapToLong(item -> Long.BYTES + size(item, depth + 1))
                    .sum();
          };
      bytes += value + ENTRY_BYTES + name.length();
    }
    return bytes;
  }

  private static long numbers(Layer layer) {
    if (layer instanceof Layer.Series series) {
      return 2L * series.x().size();
    }
    if (layer instanceof Layer.Grid grid) {
      return (grid.x().size() + 1L) * (grid.y().size() + 1L);
    }
    return ((Layer.Marks) layer).x().size();
  }

  private static void limit(String what, long count, long most) {
    if (count > most) {
      throw new ExceededException(
          String.format(Locale.ROOT, "%,d %s, where %,d are allowed", count, what, most));
    }
  }
}
