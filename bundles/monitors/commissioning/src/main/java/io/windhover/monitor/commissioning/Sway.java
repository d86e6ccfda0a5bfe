package io.windhover.monitor.commissioning;

import static io.windhover.numerics.linear.Vectors.dot;

import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Quantity;
import io.windhover.numerics.signal.Fft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * One recording's motion around the first bending mode, as spectra of consecutive blocks. There the
 * whole tower swings one way at a time, so any two levels differ by a positive factor alone.
 */
final class Sway {

  /** A block holds so many cycles of the lowest frequency that is searched. */
  private static final double CYCLES = 9.6;

  /** The share of the mode's frequency that is used to either side of it. */
  private static final double HALF_WIDTH = 0.2;

  /** The share of a sensor's motion that a pair must explain for the two to be compared. */
  private static final double LEAST_COHERENCE = 0.4;

  /** Motion along one line says nothing of angles. This is for axes of about 6 to 1. */
  private static final double LEAST_ROUNDNESS = 0.1;

  /** Where the first mode is searched, in Hz. */
  record Band(double low, double high) {

    static Band read(Settings pair) {
      if (!pair.isPresent()) {
        return new Band(0.15, 1);
      }
      List<Settings> ends = pair.list();
      if (ends.size() != 2) {
        throw pair.error("must be a pair [lowest, highest] in Hz, such as [0.15, 1]");
      }
      double low = ends.get(0).number(0.01, 1000);
      return new Band(low, ends.get(1).number(1.2 * low, 100 * low));
    }
  }

  private final Layout.Pair top;
  private final double frequency;

  /** For each fit sensor and block, the real and imaginary part of each line in turn. */
  private final Map<Layout.Sensor, List<double[]>> spectra;

  private Sway(Layout.Pair top, double frequency, Map<Layout.Sensor, List<double[]>> spectra) {
    this.top = top;
    this.frequency = frequency;
    this.spectra = spectra;
  }

  /** Empty if no pair is fit, or the recording is too short or too slow for the band. */
  static Optional<Sway> of(Recording recording, Screening screening, Layout layout, Band band) {
    double block = Math.rint(CYCLES / band.low * recording.rate());
    if (block > recording.length() || recording.rate() < 4 * band.high) {
      return Optional.empty();
    }
    Fft fft = Fft.of(Fft.sizeFor((int) block));
    double resolution = recording.rate() / Fft.sizeFor((int) block);
    int lines = (int) (band.high * (1 + HALF_WIDTH) / resolution) + 2;
    Map<Layout.Sensor, List<double[]>> spectra = new LinkedHashMap<>();
    double[] window =
        IntStream.range(0, (int) block)
            .mapToDouble(at -> Math.pow(Math.sin(Math.PI * at / block), 2))
            .toArray();
    for (Layout.Sensor sensor : layout.sensors()) {
      recording
          .signal(sensor.name())
          .filter(signal -> !screening.unfitChannels().contains(signal.name()))
          .filter(
              signal ->
                  signal.quantity() == Quantity.ACCELERATION
                      || signal.quantity() == Quantity.UNSPECIFIED)
          .ifPresent(signal -> spectra.put(sensor, blocks(signal.samples(), window, fft, lines)));
    }
    return layout.pairs().stream()
        .filter(pair -> spectra.containsKey(pair.one()) && spectra.containsKey(pair.other()))
        .findFirst()
        .map(top -> new Sway(top, Double.NaN, spectra).aroundPeak(band, resolution));
  }

  /** The highest pair that is fit. */
  Layout.Pair top() {
    return top;
  }

  /** Of the first mode, roughly; in Hz. */
  double frequency() {
    return frequency;
  }

  /**
   * For each block, the compass direction in radians that the sensor points in if the pair is as
   * described. None if this recording cannot tell.
   */
  double[] directions(Layout.Sensor sensor, Layout.Pair pair) {
    List<double[]> own = blocksOf(sensor);
    List<double[]> north = along(pair, 0);
    List<double[]> east = along(pair, Math.PI / 2);
    if (own.isEmpty() || north.isEmpty()) {
      return new double[0];
    }
    Transfer whole = Transfer.of(joined(north), joined(east), joined(own));
    if (!(whole.coherence() >= LEAST_COHERENCE && whole.roundness() >= LEAST_ROUNDNESS)) {
      return new double[0];
    }
    return IntStream.range(0, own.size())
        .mapToDouble(
            block -> Transfer.of(north.get(block), east.get(block), own.get(block)).direction())
        .filter(Double::isFinite)
        .toArray();
  }

  /**
   * The compass direction in radians of the axes that the level swings along, up to quarter turns:
   * side-side motion prevails at the resonance, where it is less damped, and fore-aft motion beside
   * it. Every line counts alike, so that a rotor's harmonic cannot decide. NaN if the pair is
   * unfit.
   */
  double axes(Layout.Pair pair) {
    List<double[]> north = along(pair, 0);
    List<double[]> east = along(pair, Math.PI / 2);
    Complex sum = Complex.ZERO;
    for (int line = 0; !north.isEmpty() && line < north.get(0).length / 2; line++) {
      double northward = product(north, north, line);
      double eastward = product(east, east, line);
      Complex doubled =
          new Complex(northward - eastward, 2 * product(north, east, line))
              .divide(northward + eastward);
      sum = sum.add(doubled.multiply(doubled));
    }
    return sum.norm() > 0 ? sum.getArgument() / 4 : Double.NaN;
  }

  /** The compass direction in radians along which the top swings most. */
  double mainDirection() {
    double[] north = joined(along(top, 0));
    double[] east = joined(along(top, Math.PI / 2));
    return Math.atan2(2 * dot(north, east), dot(north, north) - dot(east, east)) / 2;
  }

  /** Weighted halfway between velocity and displacement, neither gusts nor passing blades win. */
  private Sway aroundPeak(Band band, double resolution) {
    List<double[]> both =
        Stream.concat(blocksOf(top.one()).stream(), blocksOf(top.other()).stream()).toList();
    int peak =
        IntStream.rangeClosed(
                (int) Math.ceil(band.low / resolution), (int) (band.high / resolution))
            .boxed()
            .max(Comparator.comparingDouble(line -> product(both, both, line) / Math.pow(line, 3)))
            .orElseThrow();
    int reach = (int) Math.round(HALF_WIDTH * peak);
    Map<Layout.Sensor, List<double[]>> near = new LinkedHashMap<>();
    spectra.forEach(
        (sensor, blocks) ->
            near.put(
                sensor,
                blocks.stream()
                    .map(
                        each ->
                            Arrays.copyOfRange(each, 2 * (peak - reach), 2 * (peak + reach + 1)))
                    .toList()));
    return new Sway(top, peak * resolution, near);
  }

  private List<double[]> blocksOf(Layout.Sensor sensor) {
    return spectra.getOrDefault(sensor, List.of());
  }

  private List<double[]> along(Layout.Pair pair, double direction) {
    List<double[]> first = blocksOf(pair.one());
    List<double[]> second = blocksOf(pair.other());
    return IntStream.range(0, Math.min(first.size(), second.size()))
        .mapToObj(block -> pair.along(direction, first.get(block), second.get(block)))
        .toList();
  }

  /** The real part of the cross spectrum at one line, summed over the blocks. */
  private static double product(List<double[]> one, List<double[]> other, int line) {
    double sum = 0;
    for (int block = 0; block < one.size(); block++) {
      for (int at = 2 * line; at < 2 * line + 2; at++) {
        sum += one.get(block)[at] * other.get(block)[at];
      }
    }
    return sum;
  }

  private static double[] joined(List<double[]> blocks) {
    return MathArrays.concatenate(blocks.toArray(double[][]::new));
  }

  private static List<double[]> blocks(double[] samples, double[] window, Fft fft, int lines) {
    List<double[]> blocks = new ArrayList<>();
    double[] tapered = new double[window.length];
    for (int start = 0; start + window.length <= samples.length; start += window.length) {
      double mean = StatUtils.mean(samples, start, window.length);
      for (int at = 0; at < window.length; at++) {
        tapered[at] = window[at] * (samples[start + at] - mean);
      }
      blocks.add(Arrays.copyOf(fft.forward(tapered), 2 * lines));
    }
    return blocks;
  }
}
