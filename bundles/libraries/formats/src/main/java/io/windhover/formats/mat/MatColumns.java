package io.windhover.formats.mat;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Limits;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.SampleClock;
import io.windhover.formats.time.TimeOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Finds the channels among a MAT file's variables, and names each by its path: {@code rig.x.2}. */
final class MatColumns {
  /** A bare "rate" is not among them: well-known bearing data give the shaft's speed that name. */
  private static final Pattern RATE =
      Pattern.compile("(?i)f_?s|sr|sampl(e|ing)_?(rate|freq(uency)?)");

  private static final Pattern TIME = Pattern.compile("(?i)t|time");

  /** Beside longer vectors, one with fewer values holds settings and no samples. */
  private static final int FEWEST_SAMPLES = 16;

  /** A vector, and the path of the struct that holds it with a dot at its end. */
  private record Series(String scope, String name, double[] values) {}

  private final Source source;
  private final List<Series> series = new ArrayList<>();

  /** By scope; NaN where two disagree. */
  private final Map<String, Double> rates = new HashMap<>();

  private long samples;

  MatColumns(Source source) {
    this.source = source;
  }

  /** Takes a variable. The one without a name holds MATLAB's own records of objects. */
  void add(String name, Array value) throws FormatException {
    if (!name.isEmpty()) {
      add("", name, value);
    }
  }

  List<Column> columns() throws FormatException {
    int longest = series.stream().mapToInt(each -> each.values.length).max().orElse(0);
    List<Series> channels = new ArrayList<>();
    for (Series each : series) {
      if (each.values.length >= Math.min(longest, FEWEST_SAMPLES)) {
        if (TIME.matcher(each.name).matches() && TimeOrder.neverFalls(each.values)) {
          rates.putIfAbsent(each.scope, rateOfClock(each));
        } else {
          channels.add(each);
        }
      }
    }
    if (channels.isEmpty()) {
      throw source.error(
          "holds no vector or matrix of real numbers; save tables, timeseries and other objects as plain arrays");
    }
    return channels.stream()
        .map(each -> new Column(each.scope + each.name, "", rate(each.scope), each.values))
        .toList();
  }

  private void add(String scope, String name, Array value) throws FormatException {
    String path = scope + name + ".";
    int count = value instanceof Opaque || value instanceof Sparse ? 0 : value.getNumElements();
    if (count == 0) {
      return;
    }
    if (value instanceof Struct struct) {
      for (int index = 0; index < count; index++) {
        for (String field : struct.getFieldNames()) {
          add(count == 1 ? path : path + (index + 1) + ".", field, struct.get(field, index));
        }
      }
    } else if (value instanceof Cell cell) {
      for (int index = 0; index < count; index++) {
        add(path, Integer.toString(index + 1), cell.get(index));
      }
    } else if (value instanceof Matrix matrix && !matrix.isComplex() && !matrix.isLogical()) {
      addNumbers(scope, name, matrix);
    }
  }

  /** Time runs along a matrix's longer side, and down the columns of a square one. */
  private void addNumbers(String scope, String name, Matrix matrix) throws FormatException {
    int[] sides = Arrays.stream(matrix.getDimensions()).filter(side -> side != 1).toArray();
    if (sides.length == 0 && RATE.matcher(name).matches()) {
      rates.merge(scope, matrix.getDouble(0), (one, other) -> one.equals(other) ? one : Double.NaN);
    }
    if (sides.length == 0 || sides.length > 2) {
      return;
    }
    boolean down = sides[0] >= sides[sides.length - 1];
    int length = down ? sides[0] : sides[1];
    int channels = matrix.getNumElements() / length;
    samples += matrix.getNumElements();
    Limits.checkSamples(source.path(), samples);
    Limits.checkChannels(source.path(), series.size() + channels);
    for (int channel = 0; channel < channels; channel++) {
      int first = down ? channel * length : channel;
      int stride = down ? 1 : channels;
      double[] values = new double[length];
      Arrays.setAll(values, index -> matrix.getDouble(first + index * stride));
      series.add(new Series(scope, channels == 1 ? name : name + "." + (channel + 1), values));
    }
  }

  private double rateOfClock(Series times) throws FormatException {
    return SampleClock.evenRate(
            source, times.values, index -> times.scope + times.name + ", value " + (index + 1))
        .orElse(Double.NaN);
  }

  /** That of the nearest struct around it that has one, or else the file's. */
  private OptionalDouble rate(String scope) {
    Double rate = rates.get(scope);
    if (rate == null && !scope.isEmpty()) {
      return rate(scope.substring(0, scope.lastIndexOf('.', scope.length() - 2) + 1));
    }
    return rate != null && rate > 0 && Double.isFinite(rate)
        ? OptionalDouble.of(rate)
        : OptionalDouble.empty();
  }
}
