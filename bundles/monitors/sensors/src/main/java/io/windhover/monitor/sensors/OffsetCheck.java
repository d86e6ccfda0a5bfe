package io.windhover.monitor.sensors;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * Bias and drift. Thrust tilts a tower and heat moves every zero, so a channel must stand out from
 * the others as well as from its own past.
 */
final class OffsetCheck {

  /** Limits, in learned standard deviations. */
  private static final double SCATTERS = 6;

  /** The least bias and wander that count, as shares of the vibration's RMS. */
  private static final double LEAST_BIAS = 0.4;

  private static final double LEAST_WANDER = 0.1;

  /** How many times what the other channels show. */
  private static final double CONTRAST = 4;

  private final List<String> channels;
  private final List<Trend> trends;
  private final List<Zero> zeros;

  OffsetCheck(Observation observation, List<String> candidates, Data learned) {
    channels = candidates.stream().filter(name -> Zero.in(learned, name).isLearned()).toList();
    trends = channels.stream().map(observation::trend).toList();
    zeros =
        channels.stream()
            .map(name -> Zero.in(learned, name).noting(observation.trend(name)))
            .toList();
  }

  List<String> channels() {
    return channels;
  }

  /** The shift of the mean over its limit. */
  double bias(int channel) {
    Zero zero = zeros.get(channel);
    return index(
        channel,
        each -> Math.abs(shift(each)),
        Math.max(LEAST_BIAS * zero.usualRms(), SCATTERS * zero.scatter()));
  }

  /** The wander within the recording over its limit. */
  double drift(int channel) {
    Zero zero = zeros.get(channel);
    double rms = trends.get(channel).rms();
    double usual = zero.usualWander() * Math.max(1, rms / zero.usualRms());
    return index(
        channel, each -> trends.get(each).wander(), Math.max(LEAST_WANDER * rms, SCATTERS * usual));
  }

  Finding drifting(int channel) {
    Trend trend = trends.get(channel);
    return new Finding(
        Fault.DRIFT,
        String.format(
            Locale.ROOT,
            "wanders within a recording by %.2g times its vibration",
            trend.wander() / trend.rms()));
  }

  Finding shifted(int channel) {
    Zero zero = zeros.get(channel);
    String shift =
        String.format(
            Locale.ROOT,
            "has its zero shifted by %+.1f times its usual vibration",
            shift(channel) / zero.usualRms());
    return zero.isRamping()
        ? new Finding(Fault.DRIFT, shift + ", and it moves on steadily")
        : new Finding(Fault.BIAS, shift);
  }

  private double shift(int channel) {
    return trends.get(channel).mean() - zeros.get(channel).level();
  }

  private double index(int channel, IntToDoubleFunction size, double ownLimit) {
    double common =
        Ranks.amongOthers(
            channels.size(),
            channel,
            other -> size.applyAsDouble(other) / zeros.get(other).usualRms());
    return size.applyAsDouble(channel)
        / Math.max(ownLimit, CONTRAST * common * zeros.get(channel).usualRms());
  }
}
