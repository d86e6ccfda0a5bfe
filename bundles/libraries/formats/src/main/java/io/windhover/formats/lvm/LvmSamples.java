package io.windhover.formats.lvm;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Doubles;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.LineNumbers;
import io.windhover.formats.source.Source;
import io.windhover.formats.table.Cells;
import io.windhover.formats.table.Row;
import io.windhover.formats.time.Rates;
import io.windhover.formats.time.SampleClock;
import io.windhover.formats.time.Sampling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers the rows of a LabVIEW file's segments into channels. */
final class LvmSamples {
  /** Loggers stamp each segment from a clock that wanders by up to so many seconds. */
  private static final double CLOCK_JITTER = 0.1;

  /**
   * A channel's samples so far. Empty cells without a time count only once a number follows them.
   */
  private static final class Series {
    private final Doubles values = new Doubles();
    private final Doubles times = new Doubles();
    private final LineNumbers lines = new LineNumbers();
    private boolean hasNumbers;
    private int pending;
    private int inSegment;
  }

  private final Source source;
  private final List<Series> series;
  private LvmHeader header;
  private long cells;

  /** Added to a segment's times, where those start again from zero. */
  private double elapsed;

  LvmSamples(Source source, LvmHeader header) {
    this.source = source;
    this.header = header;
    series = header.lanes().stream().map(lane -> new Series()).toList();
  }

  void add(Row row) throws FormatException {
    List<LvmHeader.Lane> lanes = header.lanes();
    int last = lanes.get(lanes.size() - 1).column();
    if (row.count() <= last && row.isCutOff()) {
      throw row.error(row.count() - 1, "ends the file within a row");
    }
    // With commas as separators and as decimal marks, a row has more cells than the comment's.
    if (row.width() > last + 2) {
      throw row.error(last + 2, "lies beyond the channels and the comment");
    }
    cells += 2L * lanes.size();
    Limits.checkSamples(source.path(), cells);
    for (int index = 0; index < lanes.size(); index++) {
      add(row, lanes.get(index), series.get(index));
    }
  }

  /** Goes on with another segment, which must carry on where the last one stopped. */
  void continueWith(LvmHeader next, Row row) throws FormatException {
    if (!next.lanes().equals(header.lanes())) {
      throw source.error(
          "line "
              + row.line()
              + ": this segment has other channels, units or rates than the one before; save each as its own file");
    }
    int longest =
        IntStream.range(0, series.size())
            .boxed()
            .max(Comparator.comparingInt(index -> series.get(index).inSegment))
            .orElseThrow();
    double step = header.lanes().get(longest).interval().map(BigDecimal::doubleValue).orElse(0.0);
    double length = series.get(longest).inSegment * step;
    double[] lags = next.lagsBehind(header).toArray();
    boolean timed = series.get(longest).times.size() > 0;
    double slack = Math.max(step / 2, CLOCK_JITTER) + 1e-3 * length;
    if (!timed && DoubleStream.of(lags).noneMatch(lag -> Math.abs(lag - length) <= slack)) {
      source.object(
          source.error(
              "line "
                  + row.line()
                  + ": this segment does not begin where the one before ends; save each stretch as its own file"));
    }
    if (lags[0] == 0 && Double.isFinite(lags[1])) {
      elapsed += Math.abs(lags[1] - length) <= slack ? length : lags[1];
    }
    for (Series each : series) {
      each.pending = 0;
      each.inSegment = 0;
    }
    header = next;
  }

  /** Those that hold any samples. */
  List<Column> columns() throws FormatException {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < series.size(); index++) {
      if (series.get(index).hasNumbers) {
        columns.add(column(header.lanes().get(index), series.get(index)));
      }
    }
    if (columns.isEmpty()) {
      throw new FormatException(source.path(), "has a header, but no samples", true);
    }
    return columns;
  }

  private void add(Row row, LvmHeader.Lane lane, Series target) throws FormatException {
    boolean timed = !row.isEmpty(lane.timeColumn()) && isTimedBy(lane);
    if (row.isEmpty(lane.column()) && !timed) {
      target.pending++;
      return;
    }
    target.hasNumbers |= !row.isEmpty(lane.column());
    for (; target.pending > 0; target.pending--) {
      target.values.add(Double.NaN);
      target.inSegment++;
    }
    target.values.add(number(row, lane.column()));
    target.inSegment++;
    if (timed) {
      double time = number(row, lane.timeColumn());
      if (!Double.isFinite(time)) {
        throw row.error(lane.timeColumn(), "is not a time");
      }
      target.times.add(time + elapsed);
      target.lines.add(row.line());
    }
  }

  /** A single column of times is that of the first channel, and fits others only at its rate. */
  private boolean isTimedBy(LvmHeader.Lane lane) {
    return lane.timeColumn() == lane.column() - 1
        || lane.interval().equals(header.lanes().get(0).interval());
  }

  private Column column(LvmHeader.Lane lane, Series found) throws FormatException {
    double[] values = found.values.drain();
    double[] times = found.times.drain();
    OptionalDouble stated =
        lane.interval()
            .map(interval -> Rates.ofInterval(interval, source.settings().rate()))
            .orElse(OptionalDouble.empty());
    if (times.length != values.length || times.length < 2 || followsInterval(times, lane)) {
      return new Column(lane.name(), lane.unit(), stated, values);
    }
    Sampling sampling = SampleClock.arrange(source, times, List.of(values), found.lines::place);
    return new Column(lane.name(), lane.unit(), sampling.rate(), sampling.arrange(values));
  }

  /** Whether the times are those that Delta_X predicts, as far as its digits and theirs go. */
  private static boolean followsInterval(double[] times, LvmHeader.Lane lane) {
    return lane.interval()
        .filter(
            interval ->
                Math.abs(
                        times[times.length - 1]
                            - times[0]
                            - (times.length - 1) * interval.doubleValue())
                    < 0.3 * interval.doubleValue())
        .filter(interval -> SampleClock.isClock(times))
        .isPresent();
  }

  private static double number(Row row, int column) throws FormatException {
    double number = row.plainNumber(column, '.');
    number = Double.isNaN(number) ? row.plainNumber(column, ',') : number;
    if (Double.isNaN(number) && !Cells.isGap(row.text(column))) {
      throw row.error(column, "is not a number");
    }
    return number;
  }
}
