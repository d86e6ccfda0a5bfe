package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import io.windhover.numerics.signal.Decimator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * How recordings were taken during learning, and are analysed. Only like compares with like.
 *
 * @param channels under each channel's name, its quantity and the factor that took it to SI units
 * @param length samples per channel
 * @param order the samples that past and future each stack, and that the autoregression looks back
 */
record Setup(Data channels, double rate, int length, int decimation, int order) {

  private static final int MAX_CHANNELS = 64;

  private static final Set<Quantity> NO_VIBRATION =
      Set.of(Quantity.ROTATION, Quantity.PULSES, Quantity.TEMPERATURE);

  /** In Hz. A tower's first bending modes lie under it. */
  private static final double DEFAULT_BANDWIDTH = 10;

  /** Unless a bandwidth is given, no recording is decimated to fewer samples than this. */
  private static final int AMPLE_SAMPLES = 8192;

  /** The size that the Hankel matrix aims at: room for 13 modes, with twice as much null space. */
  private static final int HANKEL_SIZE = 80;

  private static final int MIN_ORDER = 2;
  private static final int SAMPLES_PER_UNKNOWN = 16;

  /** Rates read from time stamps differ by rounding. */
  private static final double RATE_TOLERANCE = 0.002;

  /** The indicators' own noise grows as a recording gets shorter. */
  private static final double SHORTEST = 0.75;

  /** {@code bandwidth} is in Hz. */
  static Setup of(Recording recording, Measurement measurement, Optional<Double> bandwidth) {
    Data channels = Data.EMPTY;
    for (Signal signal : recording.signals()) {
      if (!NO_VIBRATION.contains(signal.quantity())) {
        double factor = measurement.channel(signal.name()).map(Setup::factor).orElse(1.0);
        channels =
            channels.with(
                signal.name(),
                Data.EMPTY.with("quantity", signal.quantity().name()).with("factor", factor));
      }
    }
    int decimation = Decimator.factorFor(recording.rate(), bandwidth.orElse(DEFAULT_BANDWIDTH));
    if (bandwidth.isEmpty()) {
      decimation = Math.max(1, Math.min(decimation, recording.length() / AMPLE_SAMPLES));
    }
    int count = Math.max(1, channels.names().size());
    int affordable = recording.length() / decimation / (SAMPLES_PER_UNKNOWN * count);
    int order = Math.min(affordable, Math.max(MIN_ORDER, HANKEL_SIZE / count));
    return new Setup(channels, recording.rate(), recording.length(), decimation, order);
  }

  static Setup from(Data data) {
    return new Setup(
        data.data("channels"),
        data.number("rate"),
        (int) data.count("length"),
        (int) data.count("decimation"),
        (int) data.count("order"));
  }

  Data toData() {
    return Data.EMPTY
        .with("channels", channels)
        .with("rate", rate)
        .with("length", length)
        .with("decimation", decimation)
        .with("order", order);
  }

  List<String> names() {
    return List.copyOf(channels.names());
  }

  /** How many lags a signature holds. */
  int lags() {
    return 2 * order + Signature.SPARE_LAGS;
  }

  /** How many numbers a signature holds. */
  int signatureSize() {
    return lags() * names().size() * names().size();
  }

  /** Why nothing can be learned from recordings like this, and what to do. */
  Optional<String> obstacle() {
    if (names().size() > MAX_CHANNELS) {
      return Optional.of(
          "There are more channels than the limit of " + MAX_CHANNELS + ". Split the measurement.");
    }
    // The decimator's filter loses samples at both ends.
    if (order < MIN_ORDER || length / decimation < 4 * SAMPLES_PER_UNKNOWN) {
      return Optional.of(
          "A recording of "
              + length
              + " samples is too short for its channels. Record for longer.");
    }
    return Optional.empty();
  }

  /** What makes a recording with the other set-up unlike those with this one. */
  Optional<String> changeTo(Setup other) {
    if (!names().equals(other.names())) {
      return Optional.of("the channels were " + names() + " and are now " + other.names());
    }
    if (Math.abs(other.rate / rate - 1) > RATE_TOLERANCE) {
      return Optional.of(
          String.format(Locale.ROOT, "the rate was %.5g Hz and is now %.5g Hz", rate, other.rate));
    }
    return names().stream()
        .filter(name -> !channels.data(name).equals(other.channels.data(name)))
        .findFirst()
        .map(name -> "channel " + name + " has another unit or scale");
  }

  boolean isTooShort(Recording recording) {
    return recording.length() < SHORTEST * length;
  }

  private static double factor(Channel channel) {
    return channel.scale() * channel.unit().map(Unit::toSi).orElse(1.0);
  }
}
