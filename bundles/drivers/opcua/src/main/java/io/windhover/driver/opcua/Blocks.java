package io.windhover.driver.opcua;

import io.windhover.acquisition.waveform.Counter;
import io.windhover.acquisition.waveform.Feed;
import io.windhover.acquisition.waveform.Interleaving;
import io.windhover.driver.opcua.ControllerSettings.Buffered;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/**
 * Puts the changes of a measurement's nodes together into blocks. A server reports each node by
 * itself; changes belong together if its clock has them within half a block's duration.
 */
final class Blocks {

  /** How long a block waits for a channel that may be constant, and then is never reported. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /**
   * A change of one node.
   *
   * @param node its place among the arrays, after which comes the counter
   * @param time by the server's clock
   * @param status empty if good
   */
  record Update(int node, Instant time, @Nullable Object value, String status) {}

  private final Buffered settings;
  private final List<String> nodes;
  private final Feed feed;
  private final InstantSource clock;
  private final Counter counter = new Counter();

  /** The last good value of each array; empty if there is none. */
  private final double[][] arrays;

  private Number count = 0;
  private final BitSet seen = new BitSet();
  private final BitSet changed = new BitSet();
  private Instant blockTime = Instant.EPOCH;
  private Instant openSince = Instant.EPOCH;
  private Instant lastBlockTime = Instant.EPOCH;

  Blocks(Buffered settings, Feed feed, InstantSource clock) {
    this.settings = settings;
    nodes = settings.nodes();
    this.feed = feed;
    this.clock = clock;
    arrays = new double[settings.arrays().size()][0];
  }

  /** Takes one message, in which only the changes of each node are in order. */
  synchronized void accept(List<Update> updates) {
    record Ranked(Update update, int rank) {}
    int[] ranks = new int[nodes.size()];
    List<Ranked> ranked = new ArrayList<>();
    for (Update update : updates) {
      ranked.add(new Ranked(update, ranks[update.node()]++));
    }
    ranked.sort(
        Comparator.comparing((Ranked each) -> each.update().time()).thenComparing(Ranked::rank));
    ranked.forEach(each -> take(each.update()));
  }

  /** Finishes a block that has waited long enough. */
  synchronized void settle() {
    if (!changed.isEmpty() && clock.instant().isAfter(openSince.plus(PATIENCE))) {
      finish();
    }
  }

  private void take(Update update) {
    int node = update.node();
    if (changed.get(node) || (!changed.isEmpty() && !within(blockTime, update.time(), 0))) {
      finish();
    }
    boolean first = !seen.get(node);
    seen.set(node);
    if (!keep(update)) {
      return;
    }
    if (first) {
      // What a buffer holds when we subscribe is of any age.
      if (!settings.continuous() && Stream.of(arrays).allMatch(array -> array.length > 0)) {
        feed.rest();
      }
      return;
    }
    if (changed.isEmpty()) {
      blockTime = update.time();
      openSince = clock.instant();
    }
    changed.set(node);
    if (changed.cardinality() == nodes.size()) {
      finish();
    }
  }

  private boolean keep(Update update) {
    int node = update.node();
    boolean good = update.status().isEmpty();
    if (node == arrays.length && good && update.value() instanceof Number number) {
      count = number;
      return true;
    }
    if (node < arrays.length) {
      arrays[node] =
          good && update.value() instanceof Number[] numbers
              ? Stream.of(numbers).mapToDouble(Number::doubleValue).toArray()
              : new double[0];
      if (arrays[node].length > 0) {
        return true;
      }
    }
    String unfit = node < arrays.length ? "no array of numbers" : "no number";
    lose(nodes.get(node) + " is " + (good ? unfit : update.status()));
    return false;
  }

  private void finish() {
    String flaw = flaw();
    changed.clear();
    if (!flaw.isEmpty()) {
      lose(flaw);
      return;
    }
    boolean jumped =
        settings.counter().isPresent()
            ? counter.jumpsTo(count.longValue(), bits(count))
            : !within(lastBlockTime, blockTime, seconds());
    lastBlockTime = blockTime;
    if (jumped) {
      feed.gap();
    }
    double[] first = arrays[0];
    feed.accept(
        settings
            .interleaving()
            .map(frames -> frames.split(index -> first[index], 0, first.length / columns()))
            .orElseGet(() -> Stream.of(arrays).map(double[]::clone).toArray(double[][]::new)));
    if (!settings.continuous()) {
      feed.rest();
    }
  }

  private String flaw() {
    for (int node = 0; node < nodes.size(); node++) {
      boolean array = node < arrays.length;
      if (!changed.get(node) && !(array && isConstant(arrays[node]))) {
        return nodes.get(node) + " was not renewed with the other nodes";
      }
      if (array && arrays[node].length != arrays[0].length) {
        return nodes.get(node) + " and " + nodes.get(0) + " differ in length";
      }
    }
    long needed = settings.waveform().sourceLength() * columns();
    if (!settings.continuous() && arrays[0].length < needed) {
      return "%s holds %s values, but a recording needs %s"
          .formatted(nodes.get(0), arrays[0].length, needed);
    }
    return arrays[0].length % columns() == 0
        ? ""
        : "%s holds %s values, which is no multiple of %s columns"
            .formatted(nodes.get(0), arrays[0].length, columns());
  }

  private void lose(String cause) {
    feed.gap();
    feed.explain(cause);
  }

  /** Whether {@code later} is so many seconds after {@code earlier}, to half a block. */
  private boolean within(Instant earlier, Instant later, double expected) {
    double step = Duration.between(earlier, later).toMillis() / 1000.0;
    return Math.abs(step - expected) <= seconds() / 2;
  }

  private double seconds() {
    int values = Stream.of(arrays).mapToInt(array -> array.length).max().orElse(0);
    return values / (columns() * settings.waveform().sourceRate());
  }

  private int columns() {
    return settings.interleaving().map(Interleaving::columns).orElse(1);
  }

  private static boolean isConstant(double[] array) {
    return array.length > 0
        && Arrays.stream(array).allMatch(value -> Double.compare(value, array[0]) == 0);
  }

  private static int bits(Number counter) {
    if (counter instanceof Byte || counter instanceof UByte) {
      return Byte.SIZE;
    }
    return counter instanceof Short || counter instanceof UShort ? Short.SIZE : Integer.SIZE;
  }
}
