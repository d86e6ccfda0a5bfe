package io.windhover.monitor.modes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.regression.Trend;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One mode's frequency over the last months. Days are kept as measured, so that all are normalised
 * by the same, latest law.
 *
 * @param days the finished ones, oldest first
 */
record History(TemperatureLaw law, List<Day> days, Day today) {

  static final int MAX_DAYS = 120;
  static final int MIN_DAYS = 10;

  private static final double SECONDS_PER_DAY = 86_400;

  /**
   * The means of one day.
   *
   * @param number days since 1970, in UTC
   * @param level the logarithm of the frequency
   */
  record Day(double number, double count, double temperature, double level) {

    private static final int FIELDS = 4;

    private Day with(double celsius, double logarithm) {
      return new Day(
          number,
          count + 1,
          temperature + (celsius - temperature) / (count + 1),
          level + (logarithm - level) / (count + 1));
    }

    private static double[] packed(List<Day> days) {
      return days.stream()
          .flatMap(day -> List.of(day.number, day.count, day.temperature, day.level).stream())
          .mapToDouble(Double::doubleValue)
          .toArray();
    }

    private static List<Day> unpacked(double[] values) {
      return IntStream.iterate(0, at -> at < values.length, at -> at + FIELDS)
          .mapToObj(at -> new Day(values[at], values[at + 1], values[at + 2], values[at + 3]))
          .toList();
    }
  }

  static boolean isIn(Data state, int mode) {
    return state.has("law." + mode);
  }

  static History in(Data state, int mode) {
    return isIn(state, mode)
        ? new History(
            TemperatureLaw.from(state.numbers("law." + mode)),
            Day.unpacked(state.numbers("days." + mode)),
            Day.unpacked(state.numbers("today." + mode)).get(0))
        : new History(TemperatureLaw.UNTAUGHT, List.of(), new Day(0, 0, 0, 0));
  }

  /** In three entries, since only today's changes with every recording. */
  Data into(Data state, int mode) {
    return state
        .with("law." + mode, law.toNumbers())
        .with("days." + mode, Day.packed(days))
        .with("today." + mode, Day.packed(List.of(today)));
  }

  /** After one more recording, which also teaches the law if it is known to be healthy. */
  History with(Instant time, double celsius, double frequency, boolean healthy) {
    double number = Math.floor(time.getEpochSecond() / SECONDS_PER_DAY);
    List<Day> kept = new ArrayList<>(days);
    if (today.count > 0) {
      kept.add(today);
    }
    Day begun =
        kept.stream()
            .filter(day -> day.number == number)
            .findAny()
            .orElse(new Day(number, 0, 0, 0));
    kept.remove(begun);
    // Room is made only as it is needed, so that one misdated recording costs one day at most.
    if (kept.size() > MAX_DAYS) {
      kept.remove(
          Collections.max(kept, Comparator.comparing(day -> Math.abs(day.number - number))));
    }
    kept.sort(Comparator.comparing(Day::number));
    return new History(
        healthy ? law.taught(celsius, frequency) : law,
        kept,
        begun.with(celsius, Math.log(frequency)));
  }

  /** The relative change per day at 20 °C, once there are enough days. */
  Optional<Trend> trend() {
    if (recent().size() < MIN_DAYS) {
      return Optional.empty();
    }
    double[] times = each(Day::number);
    // As the seasons turn, an error in the law looks just like a trend.
    double warming = Trend.of(times, each(Day::temperature)).slope();
    return Optional.of(
        Trend.of(times, each(day -> law.normalised(day.level, day.temperature)))
            .doubting(law.slopeError() * warming));
  }

  private List<Day> recent() {
    return days.stream()
        .filter(day -> day.number < today.number && day.number >= today.number - MAX_DAYS)
        .toList();
  }

  private double[] each(ToDoubleFunction<Day> value) {
    return recent().stream().mapToDouble(value).toArray();
  }
}
