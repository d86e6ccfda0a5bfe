package io.windhover.monitor.loads;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/**
 * The stress at the gauges during one recording, in MPa. It is worked out when asked for, so that a
 * long recording is not held twice.
 *
 * @param unfit the channels that look faulty
 * @param zeros what yaw turns have shown of each gauge's zero
 */
record Gauges(
    Layout layout, Recording recording, Set<String> unfit, ToDoubleFunction<String> zeros) {

  /** Over so many seconds, sunshine changes little and vibration averages out. */
  private static final double SUN_SECONDS = 600;

  /** The cosine of the greatest error in an angle between two gauges. */
  private static final double ALIGNED = Math.cos(Math.toRadians(10));

  /** In °C. Beyond it a thermometer is broken. */
  private static final double HOTTEST = 90;

  Gauges zeroedBy(ToDoubleFunction<String> tracked) {
    return new Gauges(layout, recording, unfit, tracked);
  }

  boolean has(String channel) {
    return recording
        .signal(channel)
        .filter(signal -> layout.gauge(channel).reads(signal.quantity()))
        .isPresent();
  }

  /** Whether that is a gauge with a value at every sample. */
  boolean isWhole(String channel) {
    return has(channel) && !Double.isNaN(StatUtils.sum(zeroed(channel)));
  }

  /** Those with a place that look well and have no gaps. */
  List<Layout.Placed> sound() {
    return layout.placed().stream().filter(each -> isSound(each.name())).toList();
  }

  /** With all compensations. */
  double[] stress(String channel) {
    double[] stress = zeroed(channel);
    if (layout.gauge(channel).sunshine()) {
      layout.placed(channel).ifPresent(gauge -> shade(gauge, stress));
    }
    return stress;
  }

  /** Compensated for temperature alone. */
  double[] raw(String channel) {
    Gauge gauge = layout.gauge(channel);
    return gauge.stress(recording.signal(channel).orElseThrow(), celsius(gauge));
  }

  private boolean isSound(String channel) {
    return !unfit.contains(channel) && isWhole(channel);
  }

  /** With all but that for sunshine. */
  double[] zeroed(String channel) {
    double zero = zeros.applyAsDouble(channel);
    double[] stress = raw(channel);
    Arrays.setAll(stress, at -> stress[at] - zero);
    return stress;
  }

  private IntToDoubleFunction celsius(Gauge gauge) {
    Optional<Signal> own = gauge.thermometer().flatMap(recording::signal);
    Gauge thermometer = layout.gauge(gauge.thermometer().orElse(""));
    double ambient = recording.conditions().get(Condition.TEMPERATURE).orElse(Double.NaN);
    return at -> {
      double celsius = own.isPresent() ? thermometer.celsius(own.get(), at) : ambient;
      return Math.abs(celsius) <= HOTTEST ? celsius : Double.NaN;
    };
  }

  /**
   * Sunshine makes a tower oval: opposite gauges see it alike, and those between them with the
   * other sign. Bending gives opposite gauges opposite signs, so their mean holds the sun alone.
   */
  private void shade(Layout.Placed gauge, double[] stress) {
    Optional<Layout.Placed> opposite = turned(gauge, Math.PI);
    Optional<Layout.Placed> left = turned(gauge, -Math.PI / 2);
    Optional<Layout.Placed> right = turned(gauge, Math.PI / 2);
    if (opposite.isPresent()) {
      addSlow(stress, -1, zeroed(gauge.name()), zeroed(opposite.get().name()));
    } else if (left.isPresent() && right.isPresent()) {
      addSlow(stress, 1, zeroed(left.get().name()), zeroed(right.get().name()));
    }
  }

  /** The sound gauge that is so many radians further round the wall. */
  Optional<Layout.Placed> turned(Layout.Placed gauge, double angle) {
    return layout.placed().stream()
        .filter(other -> other.isAt(gauge.height()))
        .filter(other -> Math.cos(other.angle() - gauge.angle() - angle) > ALIGNED)
        .filter(other -> isSound(other.name()))
        .findFirst();
  }

  /** Adds the moving mean of two histories' mean, passing over their gaps. */
  private void addSlow(double[] stress, int sign, double[] one, double[] other) {
    double[] sums = new double[stress.length + 1];
    int[] counts = new int[stress.length + 1];
    for (int at = 0; at < stress.length; at++) {
      double mean = (one[at] + other[at]) / 2;
      sums[at + 1] = sums[at] + (Double.isNaN(mean) ? 0 : mean);
      counts[at + 1] = counts[at] + (Double.isNaN(mean) ? 0 : 1);
    }
    int reach = (int) Math.min(stress.length, SUN_SECONDS / 2 * recording.rate());
    for (int at = 0; at < stress.length; at++) {
      int from = Math.max(0, at - reach);
      int to = Math.min(stress.length, at + reach + 1);
      stress[at] += sign * (sums[to] - sums[from]) / (counts[to] - counts[from]);
    }
  }
}
