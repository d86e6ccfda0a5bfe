package io.windhover.monitor.drivetrain;

import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Stage;
import io.windhover.numerics.rotating.OrderSignal;
import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * The descriptors of one channel in one recording.
 *
 * @param rms in the channel's SI unit
 * @param acceleration the RMS in the band of its mounting in m/s², or NaN
 * @param velocity likewise in mm/s
 * @param shape the spectrum's floor in bands of equal width, in dB about their mean
 */
record Description(
    String channel,
    Descriptor rms,
    Descriptor acceleration,
    Descriptor velocity,
    List<Descriptor> others,
    double[] shape) {

  /** Shorter recordings are not described. */
  static final int MIN_SAMPLES = 1024;

  static final int SHAPE_BANDS = 16;

  /** A band is measured if a segment of the spectrum holds so many periods of its lowest. */
  private static final int PERIODS = 3;

  private static final int MAX_SEGMENT = 1 << 20;

  /** {@code tracked} is the same signal by the rotor's angle, if the speed is known. */
  static Description of(
      Signal signal, double rate, Optional<OrderSignal> tracked, Sensors sensors, Limits limits) {
    double[] samples = signal.samples();
    double mean = StatUtils.mean(samples);
    double second = 0;
    double fourth = 0;
    double peak = 0;
    for (double sample : samples) {
      double square = (sample - mean) * (sample - mean);
      second += square / samples.length;
      fourth += square * square / samples.length;
      peak = square > peak ? square : peak;
    }
    String unit = unit(signal.quantity());
    List<Descriptor> others = new ArrayList<>();
    others.add(ratio("CrestFactor", "crest factor", Math.sqrt(peak / second)));
    others.add(ratio("Kurtosis", "kurtosis", fourth / (second * second)));
    others.addAll(tones(signal.name(), unit, tracked, sensors));
    Limits.Bands bands = limits.of(sensors.mounting(signal.name()).orElse(Mounting.GEARBOX));
    Spectrum spectrum = spectrum(samples, rate, bands);
    double acceleration = rms(spectrum, signal.quantity(), bands.acceleration(), 0);
    double velocity = 1000 * rms(spectrum, signal.quantity(), bands.velocity(), 1);
    return new Description(
        signal.name(),
        new Descriptor("Rms", "RMS", Descriptor.Kind.LEVEL, unit, Math.sqrt(second)),
        new Descriptor(
            "Acceleration", "band acceleration", Descriptor.Kind.LEVEL, "m/s2", acceleration),
        new Descriptor("Velocity", "band velocity", Descriptor.Kind.TONE, "mm/s", velocity),
        others,
        shape(spectrum));
  }

  List<Descriptor> descriptors() {
    return Stream.concat(Stream.of(rms, acceleration, velocity), others.stream()).toList();
  }

  private static String unit(Quantity quantity) {
    return switch (quantity) {
      case ACCELERATION -> "m/s2";
      case VELOCITY -> "m/s";
      case DISPLACEMENT -> "m";
      case VOLTAGE -> "V";
      default -> "";
    };
  }

  private static Descriptor ratio(String name, String words, double value) {
    return new Descriptor(name, words, Descriptor.Kind.RATIO, "", value);
  }

  /** Of the fastest shaft that the channel watches, and of each stage that it watches. */
  private static List<Descriptor> tones(
      String channel, String unit, Optional<OrderSignal> tracked, Sensors sensors) {
    List<Descriptor> tones = new ArrayList<>();
    double shaft = sensors.fastestShaft(channel);
    for (int harmonic = 1; harmonic <= 2; harmonic++) {
      double amplitude =
          tracked.isPresent() ? tracked.get().amplitude(harmonic * shaft) : Double.NaN;
      tones.add(
          new Descriptor(harmonic + "x", harmonic + "x", Descriptor.Kind.TONE, unit, amplitude));
    }
    for (Part part : sensors.watchedBy(channel)) {
      if (part instanceof Stage stage) {
        double in = stage.input().order();
        double out = stage.output().order();
        double[] lines =
            tracked
                .map(signal -> signal.amplitudes(stage.meshOrder(), 0, -in, in, -out, out))
                .orElseGet(() -> new double[] {Double.NaN, Double.NaN});
        double sidebands = Math.sqrt(StatUtils.sumSq(lines, 1, lines.length - 1));
        String name = stage.name();
        tones.add(
            new Descriptor(
                name + ".Mesh", "mesh of " + name, Descriptor.Kind.TONE, unit, lines[0]));
        tones.add(
            new Descriptor(
                name + ".Sidebands",
                "sidebands of " + name,
                Descriptor.Kind.TONE,
                unit,
                sidebands));
      }
    }
    return tones;
  }

  /** Resolves a tenth of the bands' lowest frequency, or as much as the recording allows. */
  private static Spectrum spectrum(double[] samples, double rate, Limits.Bands bands) {
    double lowest = Math.min(bands.acceleration().from(), bands.velocity().from());
    int wanted =
        Fft.sizeFor((int) Math.max(MIN_SAMPLES, Math.min(MAX_SEGMENT, 10 * rate / lowest)));
    return Spectrum.welch(samples, rate, Math.min(wanted, Integer.highestOneBit(samples.length)));
  }

  /** In a band, of the acceleration integrated so many times. */
  private static double rms(Spectrum spectrum, Quantity quantity, Limits.Band band, int integrals) {
    boolean hasUnit = quantity == Quantity.ACCELERATION || quantity == Quantity.VELOCITY;
    if (!hasUnit || band.from() < PERIODS * spectrum.resolution()) {
      return Double.NaN;
    }
    int exponent = 2 * ((quantity == Quantity.VELOCITY ? 1 : 0) - integrals);
    int last = (int) Math.min(spectrum.density().length - 1, band.to() / spectrum.resolution());
    double power = 0;
    for (int bin = (int) Math.ceil(band.from() / spectrum.resolution()); bin <= last; bin++) {
      power += spectrum.density()[bin] * Math.pow(2 * Math.PI * spectrum.frequency(bin), exponent);
    }
    return Math.sqrt(power * spectrum.resolution());
  }

  /** Medians follow the resonances, and ignore tones that move from band to band with the speed. */
  private static double[] shape(Spectrum spectrum) {
    int width = (spectrum.density().length - 1) / SHAPE_BANDS;
    double[] levels = new double[SHAPE_BANDS];
    for (int band = 0; band < SHAPE_BANDS; band++) {
      double median = StatUtils.percentile(spectrum.density(), 1 + band * width, width, 50);
      levels[band] = 10 * Math.log10(Math.max(Double.MIN_NORMAL, median));
    }
    double mean = StatUtils.mean(levels);
    return Arrays.stream(levels).map(level -> level - mean).toArray();
  }
}
