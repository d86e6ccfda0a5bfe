package io.windhover.formats.time;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the sampling rate from the times of the rows, and the place of each row in the series. */
public final class SampleClock {
  /** The fraction by which a step may differ from the usual one, through jitter or rounding. */
  private static final double JITTER = 0.6;

  /** With more missing rows for each one that is there, a file holds separate recordings. */
  private static final double MAX_MISSING = 0.25;

  private final Source source;
  private final double[] times;
  private final IntFunction<String> place;

  private SampleClock(Source source, double[] times, IntFunction<String> place) {
    this.source = source;
    this.times = times;
    this.place = place;
  }

  /**
   * Sorts the rows, drops those that only repeat another, and leaves room for a few missing ones.
   *
   * @param times of the rows, in seconds; at least one
   * @param columns the rows' values
   * @param place names a row in messages
   */
  public static Sampling arrange(
      Source source, double[] times, List<double[]> columns, IntFunction<String> place)
      throws FormatException {
    SampleClock clock = new SampleClock(source, times, place);
    try {
      return clock.isSteady()
          ? Sampling.asStored(clock.steadyRate(), times[0])
          : clock.mend(columns);
    } catch (FormatException uneven) {
      source.object(uneven);
      return Sampling.asStored(OptionalDouble.empty(), DoubleStream.of(times).min().orElseThrow());
    }
  }

  /** The rate of times that must be even as they stand. */
  public static OptionalDouble evenRate(Source source, double[] times, IntFunction<String> place)
      throws FormatException {
    SampleClock clock = new SampleClock(source, times, place);
    int row = clock.firstOddStep();
    if (row > 0) {
      throw clock.jump(row, times[row] - times[row - 1], TimeOrder.usualStep(times));
    }
    return clock.steadyRate();
  }

  /** Whether values rise so evenly that they are a clock, and no signal. */
  public static boolean isClock(double[] values) {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    return step > 0
        && IntStream.range(0, values.length)
            .allMatch(row -> Math.abs(values[row] - values[0] - row * step) <= 0.3 * step);
  }

  private boolean isSteady() {
    return firstOddStep() < 0;
  }

  private int firstOddStep() {
    double usual = TimeOrder.usualStep(times);
    for (int row = 1; row < times.length; row++) {
      if (!(Math.abs((times[row] - times[row - 1]) / usual - 1) <= JITTER)) {
        return row;
      }
    }
    return -1;
  }

  private OptionalDouble steadyRate() throws FormatException {
    return rate(times, index -> index, index -> index);
  }

  private Sampling mend(List<double[]> columns) throws FormatException {
    int[] order = TimeOrder.of(times);
    boolean inOrder = TimeOrder.neverFalls(times);
    int[] distinct =
        IntStream.range(0, order.length)
            .filter(at -> at == 0 || times[order[at]] > times[order[at - 1]])
            .map(at -> order[at])
            .toArray();
    OptionalInt clash =
        IntStream.range(1, order.length)
            .filter(at -> times[order[at]] == times[order[at - 1]])
            .filter(
                at ->
                    columns.stream()
                        .anyMatch(
                            column ->
                                Double.compare(column[order[at]], column[order[at - 1]]) != 0))
            .findFirst();
    Optional<CoarseTimes> coarse =
        inOrder && (clash.isPresent() || distinct.length == order.length)
            ? CoarseTimes.of(times)
            : Optional.empty();
    if (coarse.isPresent()) {
      return coarse(coarse.get());
    }
    if (clash.isPresent()) {
      int at = clash.getAsInt();
      throw error(
          order[at],
          "the time repeats that of "
              + place.apply(order[at - 1])
              + " with other values; keep one series in a file, write finer times, or "
              + source.settings().set("timeZone")
              + " if the clocks went back");
    }
    if (!inOrder) {
      source.note("rows are out of order, and were sorted by time");
    }
    if (distinct.length < order.length) {
      source.note(
          "rows that only repeat another are left out: " + (order.length - distinct.length));
    }
    return spread(distinct);
  }

  private Sampling coarse(CoarseTimes coarse) throws FormatException {
    OptionalDouble expected = source.settings().rate();
    double rate = Rates.near(1 / coarse.step(), coarse.doubt(), expected);
    if (coarse.mayBeSeveralSeries() && expected.isEmpty()) {
      source.object(
          source.error(
              "several rows share each time, which is written in steps of "
                  + FormatException.plain(coarse.tick())
                  + " s; if they are one series at "
                  + FormatException.plain(rate)
                  + " Hz, set the measurement's rate in turbine.yaml"));
    }
    return Sampling.asStored(OptionalDouble.of(rate), times[0]);
  }

  /** Gives each of the rows, whose times rise, its place among the samples. */
  private Sampling spread(int[] rows) throws FormatException {
    double[] rising = IntStream.of(rows).mapToDouble(row -> times[row]).toArray();
    double usual = TimeOrder.usualStep(rising);
    double mean =
        IntStream.range(1, rows.length)
            .mapToDouble(at -> rising[at] - rising[at - 1])
            .filter(step -> Math.abs(step / usual - 1) <= JITTER)
            .average()
            .orElse(usual);
    int[] slots = new int[rows.length];
    for (int at = 1; at < rows.length; at++) {
      double step = rising[at] - rising[at - 1];
      boolean ordinary = Math.abs(step / usual - 1) <= JITTER;
      double steps = ordinary ? 1 : Math.max(1, Math.rint(step / mean));
      if (!ordinary
          && !(Math.abs(step / mean - steps) <= 0.3
              && slots[at - 1] + steps - at <= MAX_MISSING * rows.length)) {
        throw jump(rows[at], step, mean);
      }
      slots[at] = slots[at - 1] + (int) steps;
    }
    OptionalDouble rate = rate(rising, at -> slots[at], at -> rows[at]);
    int[] placed = new int[slots[rows.length - 1] + 1];
    if (placed.length > rows.length) {
      source.note(
          "rows are missing, and become gaps in a recording: " + (placed.length - rows.length));
    }
    Arrays.fill(placed, -1);
    IntStream.range(0, rows.length).forEach(at -> placed[slots[at]] = rows[at]);
    return new Sampling(rate, rising[0], source.isOnlyShown() ? rows : placed);
  }

  /** The rate of a straight line through the times, rounded as far as their scatter allows. */
  private OptionalDouble rate(double[] rising, IntUnaryOperator slot, IntUnaryOperator row)
      throws FormatException {
    int last = rising.length - 1;
    if (last < 1) {
      return OptionalDouble.empty();
    }
    double span = rising[last] - rising[0];
    double step = span / slot.applyAsInt(last);
    double scatter = Math.max(span * 1e-12, Math.ulp(rising[last]));
    for (int at = 1; at < last; at++) {
      scatter = Math.max(scatter, Math.abs(rising[at] - rising[0] - slot.applyAsInt(at) * step));
      if (scatter > 2 * step) {
        throw error(row.applyAsInt(at), "the rate changes within the file");
      }
    }
    if (!(1 / step > 0 && Double.isFinite(1 / step))) {
      throw error(row.applyAsInt(last), "the times give no rate");
    }
    return OptionalDouble.of(Rates.near(1 / step, 2 * scatter / span, source.settings().rate()));
  }

  private FormatException jump(int row, double step, double usual) {
    boolean anHour = Math.abs(step - usual - 3600) < usual / 2 && usual < 3600;
    return error(
        row,
        "the time jumps by "
            + FormatException.plain(step)
            + " s where the step is "
            + FormatException.plain(usual)
            + " s; "
            + (anHour
                ? "if the clocks went forward, " + source.settings().set("timeZone")
                : "split the file there, or add the missing rows with empty cells"));
  }

  private FormatException error(int row, String cause) {
    return source.error(place.apply(row) + ": " + cause);
  }
}
