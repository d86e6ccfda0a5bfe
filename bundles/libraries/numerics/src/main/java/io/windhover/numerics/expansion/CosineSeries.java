package io.windhover.numerics.expansion;

import io.windhover.numerics.linear.Vectors;
import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Rotation;
import java.util.Arrays;

/**
 * Takes a record to the amplitudes of a cosine series, and back. The series stands for the record
 * mirrored at both ends, which has no jump there, so filtering it hardly disturbs the ends.
 */
public final class CosineSeries {

  private final int samples;
  private final int lines;
  private final double resolution;

  /** Held here, since the plans of long records are too large for the cache of all. */
  private final Fft analysis;

  private final Fft synthesis;

  /** For records of so many samples at that rate, which come back at {@code maxRate} at most. */
  public CosineSeries(int samples, double rate, double maxRate) {
    this.samples = samples;
    lines = (int) Math.min(samples, Math.ceil(samples * maxRate / rate));
    resolution = rate / (2.0 * samples);
    analysis = Fft.of(sizeFor(samples));
    synthesis = lines == samples ? analysis : Fft.of(sizeFor(lines));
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
    return series(record, lines);
  }

  /** The series of the record's integral. Its mean and its trend are unknown, and left out. */
  public double[] integralOf(double[] record) {
    // With every other sample turned over, the cosine series is the sine series backwards.
    double[] alternating = Vectors.centred(record);
    for (int index = 1; index < samples; index += 2) {
      alternating[index] = -alternating[index];
    }
    double[] backwards = series(alternating, samples);
    double[] series = new double[lines];
    for (int line = 1; line < lines; line++) {
      series[line] = -backwards[samples - line] / omega(line);
    }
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
    int size = sizeFor(lines);
    double[] spectrum = new double[size + 2];
    spectrum[0] = size * series[0];
    Rotation turn = halfSample(lines);
    for (int line = 1; line <= Math.min(size / 2, lines - 1); line++) {
      turn.advance();
      double own = series[line] * size / 2;
      double folded = size == lines ? series[lines - line] * size / 2 : 0;
      spectrum[2 * line] = own * turn.cosine() + folded * turn.sine();
      spectrum[2 * line + 1] = own * turn.sine() - folded * turn.cosine();
    }
    double[] arranged = synthesis.inverse(spectrum);
    double[] values = new double[lines];
    for (int index = 0; index < lines; index++) {
      values[index] = arranged[size == lines ? place(index, lines) : index];
    }
    return values;
  }

  private double omega(int line) {
    return 2 * Math.PI * frequency(line);
  }

  /** Its first amplitudes. */
  private double[] series(double[] record, int count) {
    int size = sizeFor(samples);
    double[] spectrum = new double[size + 2];
    for (int index = 0; index < samples; index++) {
      if (size == samples) {
        spectrum[place(index, samples)] = record[index];
      } else {
        spectrum[index] = record[index];
        spectrum[size - 1 - index] = record[index];
      }
    }
    analysis.forwardInPlace(spectrum);
    double[] series = new double[samples];
    series[0] = spectrum[0] / size;
    Rotation turn = halfSample(samples);
    for (int line = 1; line <= Math.min(size / 2, samples - 1); line++) {
      turn.advance();
      double real = 2 * spectrum[2 * line] / size;
      double imaginary = 2 * spectrum[2 * line + 1] / size;
      if (size == samples) {
        series[samples - line] = real * turn.sine() - imaginary * turn.cosine();
      }
      series[line] = real * turn.cosine() + imaginary * turn.sine();
    }
    return Arrays.copyOf(series, count);
  }

  /** An even count needs no mirror image, once it is rearranged (Makhoul, 1980). */
  private static int sizeFor(int count) {
    return count % 2 == 0 ? count : 2 * count;
  }

  /** The even samples forwards, then the odd ones backwards. */
  private static int place(int index, int count) {
    return index % 2 == 0 ? index / 2 : count - 1 - index / 2;
  }

  /** The phase of half a sample, line by line: the mirror stands that far before the first. */
  private static Rotation halfSample(int samples) {
    return new Rotation(Math.PI / (2.0 * samples));
  }
}
