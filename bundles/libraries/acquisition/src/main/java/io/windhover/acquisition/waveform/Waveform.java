package io.windhover.acquisition.waveform;

import io.windhover.acquisition.Keys;
import io.windhover.acquisition.LiveSource;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import io.windhover.numerics.signal.Decimator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The settings of a measurement with a live source, as far as they are the same for every kind. */
public final class Waveform {

  /**
   * Over all live measurements. With the recordings that wait for the journal and the monitors'
   * copies, this is what a heap of 256 MB carries.
   */
  private static final long MAX_SAMPLES = 5_000_000;

  private static final double MAX_RATE = 10e6;
  private static final int MAX_FACTOR = 1000;
  private static final int MAX_WAITING = 64;

  private final Measurement measurement;
  private final LiveSource source;
  private final int factor;
  private final Cutting cutting;
  private final Duration timeout;
  private int waiting;

  private Waveform(Measurement measurement, LiveSource source) {
    this.measurement = measurement;
    this.source = source;
    for (LiveSource other : LiveSource.values()) {
      if (other != source && other.section(measurement).isPresent()) {
        throw other.section(measurement).error("is a second source; a measurement can have one");
      }
    }
    if (measurement.channels().isEmpty()) {
      throw measurement.settings().get("channels").error("must be listed for a live source");
    }
    Settings rateKey = measurement.settings().get("rate");
    double rate =
        measurement.rate().orElseThrow(() -> rateKey.error("is needed for a live source, in Hz"));
    factor = factor(section().get("rate").or(rateKey.number(0, MAX_RATE)), rate);
    cutting = Cutting.read(measurement, rate);
    timeout = Keys.seconds(section().get("timeout").or(10), 0.1, 3600);
  }

  /** The measurements that one kind of source feeds. */
  public static List<Waveform> readAll(Turbine turbine, LiveSource source) {
    List<Waveform> all = new ArrayList<>();
    for (Measurement measurement : turbine.measurements()) {
      LiveSource.of(measurement).ifPresent(its -> all.add(new Waveform(measurement, its)));
    }
    long held = 0;
    for (Waveform waveform : all) {
      held += waveform.samplesHeld();
      if (held > MAX_SAMPLES) {
        throw waveform
            .measurement
            .settings()
            .get("recording")
            .error(
                String.format(
                    Locale.ROOT,
                    "brings the live recordings to %,d samples, but the appliance's memory holds"
                        + " %,d; record fewer seconds or channels, or at a lower rate",
                    held,
                    MAX_SAMPLES));
      }
    }
    for (Waveform waveform : all) {
      waveform.waiting = (int) Math.min(MAX_WAITING, 2 * MAX_SAMPLES / held);
    }
    return all.stream().filter(waveform -> waveform.source == source).toList();
  }

  private static int factor(Settings sourceRate, double rate) {
    double ratio = sourceRate.number(0, MAX_RATE) / rate;
    long factor = Math.round(ratio);
    if (factor < 1 || factor > MAX_FACTOR || Math.abs(ratio - factor) > 1e-6 * factor) {
      throw sourceRate.error(
          "must be a whole multiple, up to %s, of the measurement's rate of %s Hz"
              .formatted(MAX_FACTOR, plain(rate)));
    }
    return (int) factor;
  }

  /** The filter's memory counts fourfold: it is in double precision, and is copied. */
  private long samplesHeld() {
    long filter = factor == 1 ? 0 : 4 * Decimator.inputFor(1, factor);
    return measurement.channels().size() * (filter + cutting.length() + cutting.before());
  }

  public Measurement measurement() {
    return measurement;
  }

  /** The source's section, for a driver to read its own keys. */
  public Settings section() {
    return source.section(measurement);
  }

  /** In Hz, before decimation. */
  public double sourceRate() {
    return cutting.rate() * factor;
  }

  /** How many unbroken samples of each channel it takes to make a first recording. */
  public long sourceLength() {
    return Decimator.inputFor(cutting.length(), factor);
  }

  /** For how long samples may be overdue before the source counts as lost. */
  public Duration timeout() {
    return timeout;
  }

  /** A line for {@code windhover check}. */
  public String describe(String origin) {
    return "Measurement %s is recorded from %s: %s%s."
        .formatted(
            measurement.name(),
            origin,
            cutting.describe(),
            factor == 1 ? "" : ", decimated from " + plain(sourceRate()) + " Hz");
  }

  int factor() {
    return factor;
  }

  Cutting cutting() {
    return cutting;
  }

  /** How many recordings may wait for the journal. */
  int waiting() {
    return waiting;
  }

  static String plain(double number) {
    return new BigDecimal(number, new MathContext(7)).stripTrailingZeros().toPlainString();
  }
}
