package io.windhover.numerics.rotating;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.stat.StatUtils;

/** A shaft's angle along a recording, in turns since the first sample. */
public final class ShaftAngle {

  /** Samples from one knot to the next; the angle runs straight between them. */
  private static final int STEP = 16;

  /** Down to this share of the mean speed, aliases stay above {@link Interpolation#USABLE}. */
  private static final double ALIAS_FREE = 0.92;

  private static final int MIN_PULSES = 4;

  /** A gap between pulses that differs from the one before by this factor is a miscount. */
  private static final double MISCOUNT = 1.5;

  private final int length;
  private final double[] knots;
  private final boolean steady;

  private ShaftAngle(int length, double[] knots, boolean steady) {
    this.length = length;
    this.knots = knots;
    this.steady = steady;
  }

  public static ShaftAngle steady(int length, double turnsPerSample) {
    return new ShaftAngle(length, knots(length, sample -> sample * turnsPerSample), true);
  }

  /** The integral of a speed, given in turns per sample at each sample. */
  public static ShaftAngle ofSpeed(int length, IntToDoubleFunction speed) {
    double[] knots = new double[(length - 1) / STEP + 2];
    for (int knot = 1; knot < knots.length; knot++) {
      double sum = 0;
      for (int sample = (knot - 1) * STEP; sample < knot * STEP; sample++) {
        sum += speed.applyAsDouble(Math.min(sample, length - 1));
      }
      knots[knot] = knots[knot - 1] + sum;
    }
    return new ShaftAngle(length, knots, false);
  }

  /**
   * From a tachometer's pulses of any height, by a spline through their rising edges. Empty if
   * there are too few, or if one is missing or doubled.
   */
  public static Optional<ShaftAngle> ofPulses(double[] samples, double pulsesPerTurn) {
    double[] edges = risingEdges(samples);
    if (edges.length < MIN_PULSES) {
      return Optional.empty();
    }
    int last = edges.length - 1;
    for (int edge = 2; edge <= last; edge++) {
      double ratio = (edges[edge] - edges[edge - 1]) / (edges[edge - 1] - edges[edge - 2]);
      if (ratio > MISCOUNT || ratio < 1 / MISCOUNT) {
        return Optional.empty();
      }
    }
    double firstGap = edges[1] - edges[0];
    double lastGap = edges[last] - edges[last - 1];
    if (edges[0] > MISCOUNT * firstGap || samples.length - edges[last] > MISCOUNT * lastGap) {
      return Optional.empty();
    }
    return Optional.of(through(edges, samples.length).scaled(1 / pulsesPerTurn));
  }

  /** The same motion of a shaft that turns so many times as fast. */
  public ShaftAngle scaled(double factor) {
    return new ShaftAngle(length, Arrays.stream(knots).map(at -> at * factor).toArray(), steady);
  }

  /** At a sample, which may lie between two. */
  public double turns(double sample) {
    int knot = Math.min((int) (sample / STEP), knots.length - 2);
    return knots[knot] + (sample / STEP - knot) * (knots[knot + 1] - knots[knot]);
  }

  /** In turns per sample. */
  public double meanSpeed() {
    return knots[knots.length - 1] / (STEP * (knots.length - 1.0));
  }

  /** In turns per sample. */
  public double lowestSpeed() {
    return IntStream.range(1, knots.length)
        .mapToDouble(knot -> (knots[knot] - knots[knot - 1]) / STEP)
        .min()
        .orElseThrow();
  }

  /**
   * The samples at equal steps of this angle, which must rise throughout. There are about as many
   * as before, or more if that is needed to keep aliases out of the slowest stretch.
   */
  public OrderSignal resample(double[] samples) {
    if (steady) {
      return new OrderSignal(samples, 1 / meanSpeed(), 0.5 / meanSpeed());
    }
    double step = Math.min(meanSpeed(), lowestSpeed() / ALIAS_FREE);
    double[] even = new double[(int) (turns(length - 1) / step) + 1];
    int knot = 0;
    for (int index = 0; index < even.length; index++) {
      double angle = index * step;
      while (knot < knots.length - 2 && knots[knot + 1] < angle) {
        knot++;
      }
      double position = STEP * (knot + (angle - knots[knot]) / (knots[knot + 1] - knots[knot]));
      even[index] = Interpolation.at(samples, position);
    }
    return new OrderSignal(even, 1 / step, Interpolation.USABLE / meanSpeed());
  }

  /** This angle plus a correction, in turns as a function of the angle. */
  ShaftAngle corrected(DoubleUnaryOperator correction) {
    DoubleUnaryOperator angle = sample -> turns(sample) + correction.applyAsDouble(turns(sample));
    return new ShaftAngle(length, knots(length, angle), false);
  }

  /** One turn from each edge to the next. */
  private static ShaftAngle through(double[] edges, int length) {
    // An edge is only placed to a part of a sample, which would shake the angle of a fine encoder.
    int group = (int) Math.min(edges.length / MIN_PULSES, 1 + 16L * STEP * edges.length / length);
    double[] places = new double[edges.length / group];
    double[] counts = new double[places.length];
    Arrays.setAll(places, each -> StatUtils.mean(edges, each * group, group));
    Arrays.setAll(counts, each -> (double) each * group);
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(places, counts);
    PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
    DoubleUnaryOperator angle =
        sample -> {
          double within = Math.max(places[0], Math.min(places[places.length - 1], sample));
          return spline.value(within) + (sample - within) * slope.value(within);
        };
    return new ShaftAngle(length, knots(length, angle), false);
  }

  private static double[] knots(int length, DoubleUnaryOperator angle) {
    double start = angle.applyAsDouble(0);
    double[] knots = new double[(length - 1) / STEP + 2];
    Arrays.setAll(knots, knot -> angle.applyAsDouble((double) knot * STEP) - start);
    return knots;
  }

  /** Where the samples pass the middle of their range, having been in its lowest third. */
  private static double[] risingEdges(double[] samples) {
    double low = StatUtils.min(samples);
    double range = StatUtils.max(samples) - low;
    double middle = low + range / 2;
    DoubleStream.Builder edges = DoubleStream.builder();
    boolean armed = false;
    for (int index = 0; index < samples.length; index++) {
      if (armed && samples[index] > middle) {
        edges.add(index - (samples[index] - middle) / (samples[index] - samples[index - 1]));
        armed = false;
      } else if (samples[index] < low + range / 3) {
        armed = true;
      }
    }
    return edges.build().toArray();
  }
}
