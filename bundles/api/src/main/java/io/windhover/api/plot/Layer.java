package io.windhover.api.plot;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One thing drawn in a plot. Later releases may add kinds: pass over one that is unknown. */
@ProviderType
public sealed interface Layer {

  /** For the legend. Layers of one label share an entry and a colour. */
  String label();

  static Layer line(String label, double[] x, double[] y) {
    return new Series(label, Series.Style.LINE, boxed(x), boxed(y));
  }

  static Layer points(String label, double[] x, double[] y) {
    return new Series(label, Series.Style.POINTS, boxed(x), boxed(y));
  }

  /** Columns that rise from zero. */
  static Layer bars(String label, double[] x, double[] y) {
    return new Series(label, Series.Style.BARS, boxed(x), boxed(y));
  }

  static Layer marks(String label, double... x) {
    return new Marks(label, boxed(x));
  }

  /** A colour map with {@code values[row][column]} at {@code y[row]} and {@code x[column]}. */
  static Layer grid(String label, double[] x, double[] y, double[][] values) {
    return new Grid(label, boxed(x), boxed(y), Arrays.stream(values).map(Layer::boxed).toList());
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Pairs of values; NaN is a gap. */
  record Series(String label, Style style, List<Double> x, List<Double> y) implements Layer {

    /** How the pairs are drawn. */
    public enum Style {
      LINE,
      POINTS,
      BARS
    }

    public Series {
      x = List.copyOf(x);
      y = List.copyOf(y);
      if (x.size() != y.size()) {
        throw new IllegalArgumentException(label + ": x and y differ in length");
      }
    }
  }

  /** Vertical lines that belong together, such as a fault's order and its harmonics. */
  record Marks(String label, List<Double> x) implements Layer {
    public Marks {
      x = List.copyOf(x);
    }
  }

  /** See {@link Layer#grid}. */
  record Grid(String label, List<Double> x, List<Double> y, List<List<Double>> values)
      implements Layer {
    public Grid {
      x = List.copyOf(x);
      y = List.copyOf(y);
      values = values.stream().map(List::copyOf).toList();
      int columns = x.size();
      if (values.size() != y.size() || values.stream().anyMatch(row -> row.size() != columns)) {
        throw new IllegalArgumentException(label + ": needs a row for each y, a column for each x");
      }
    }
  }
}
