package io.windhover.numerics.expansion;

import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Rotation;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * Takes a record to the amplitudes of a cosine series, and back. The series stands for the record
 * mirrored at both ends, which has no jump there, so filtering it hardly disturbs the ends.
 */
public final class CosineSeries {

  private final int samples;
  private final int lines;
  private final double resolution;

  /** For records of so many samples at that rate, which come back at {@code maxRate} at most. */
  public CosineSeries(int samples, double rate, double maxRate) {
    this.samples = samples;
    lines = (int) Math.min(samples, Math.ceil(samples * maxRate / rate));
    resolution = rate / (2.0 * samples);
  }

  /** How many amplitudes a series has, and how many samples come back. */
  public int lines() {
    return lines;
  }

  /** In Hz. */
  public double frequency(int line) {
    return line * resolution;
  }

  /** The series of the record itself. */
  public double[] of(double[] record) {
    return mirrored(record, 1);
  }

  /** The series of the record's integral. Its mean and its trend are unknown, and left out. */
  public double[] integralOf(double[] record) {
    double mean = StatUtils.mean(record);
    double[] series = mirrored(Arrays.stream(record).map(each -> each - mean).toArray(), -1);
    Arrays.setAll(series, line -> line == 0 ? 0 : series[line] / omega(line));
    return series;
  }

  /**
   * The series of the record's double integral, which is good above {@code lowest} Hz.
   *
   * <p>A mirrored motion reverses at each end in an instant, which its acceleration does not show.
   * That lack adds one constant to all even lines and another to all odd ones. They are found in
   * the octave under {@code lowest}, where the true acceleration is small.
   */
  public double[] doubleIntegralOf(double[] record, double lowest) {
    double[] series = of(record);
    int first = Math.max(1, (int) (lowest / 2 / resolution));
    int end = Math.min(lines, Math.max(first + 2, (int) (lowest / resolution) + 1));
    double[] sums = new double[2];
    int[] counts = new int[2];
    for (int line = first; line < end; line++) {
      sums[line % 2] += series[line];
      counts[line % 2]++;
    }
    series[0] = 0;
    for (int line = 1; line < lines; line++) {
      double reversal = sums[line % 2] / Math.max(1, counts[line % 2]);
      series[line] = (reversal - series[line]) / (omega(line) * omega(line));
    }
    return series;
  }

  /** The record that has this series. */
  public double[] values(double[] series) {
    double[] spectrum = new double[2 * lines + 2];
    Rotation turn = halfSample(lines);
    for (int line = 0; line < lines; line++, turn.advance()) {
      double amplitude = series[line] * lines * (line == 0 ? 2 : 1);
      spectrum[2 * line] = amplitude * turn.cosine();
      spectrum[2 * line + 1] = amplitude * turn.sine();
    }
    return Arrays.copyOf(Fft.of(2 * lines).inverse(spectrum), lines);
  }

  private double omega(int line) {
    return 2 * Math.PI * frequency(line);
  }

  /** With a {@code sign} of -1 the mirror image is upside down, and the series is of -sin. */
  private double[] mirrored(double[] record, int sign) {
    double[] both = Arrays.copyOf(record, 2 * samples);
    for (int index = 0; index < samples; index++) {
      both[2 * samples - 1 - index] = sign * record[index];
    }
    double[] spectrum = Fft.of(2 * samples).forward(both);
    double[] series = new double[lines];
    Rotation turn = halfSample(samples);
    for (int line = 0; line < lines; line++, turn.advance()) {
      double real = spectrum[2 * line];
      double imaginary = spectrum[2 * line + 1];
      double part =
          sign > 0
              ? real * turn.cosine() + imaginary * turn.sine()
              : imaginary * turn.cosine() - real * turn.sine();
      series[line] = part / samples / (line == 0 ? 2 : 1);
    }
    return series;
  }

  /** The phase of half a sample, line by line: the mirror stands that far before the first. */
  private static Rotation halfSample(int samples) {
    return new Rotation(Math.PI / (2.0 * samples));
  }
}
