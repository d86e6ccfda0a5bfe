package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;
import io.windhover.numerics.signal.Spectrum;
import java.util.Arrays;
import java.util.List;

/**
 * The neighbourhood of one order, shifted to zero and thinned to one complex sample in two cycles.
 * A place in it is a ratio to that order, and is good from 0.9 to 1.1.
 */
final class Baseband {

  /** With fewer, a line cannot be told from the floor around it. */
  static final int MIN_CYCLES = 30;

  private final double order;
  private final double turnsPerSample;
  private final double[] values;

  /** Averages under triangles, whose nulls fall on the offset and on the line's harmonics. */
  Baseband(OrderSignal signal, double order) {
    this.order = order;
    int step = (int) Math.round(2 * signal.perTurn() / order);
    turnsPerSample = step / signal.perTurn();
    double[] samples = signal.samples();
    double[] cosines = new double[step];
    double[] sines = new double[step];
    double advance = -2 * Math.PI * order / signal.perTurn();
    for (int tap = 0; tap < step; tap++) {
      cosines[tap] = Math.cos(advance * tap) / step / step;
      sines[tap] = Math.sin(advance * tap) / step / step;
    }
    values = new double[2 * (samples.length / step - 1)];
    // Each stretch lies under the falling side of one triangle, and the rising side of the next.
    for (int stretch = 0; stretch <= length(); stretch++) {
      int start = stretch * step;
      double real = 0;
      double imaginary = 0;
      double fallingReal = 0;
      double fallingImaginary = 0;
      for (int tap = 0; tap < step; tap++) {
        real += cosines[tap] * samples[start + tap];
        imaginary += sines[tap] * samples[start + tap];
        fallingReal += real;
        fallingImaginary += imaginary;
      }
      double cosine = Math.cos(advance * start);
      double sine = Math.sin(advance * start);
      add(stretch - 1, fallingReal, fallingImaginary, cosine, sine);
      add(stretch, step * real - fallingReal, step * imaginary - fallingImaginary, cosine, sine);
    }
  }

  /** Adds a value, turned by an angle, to a sample if there is that one. */
  private void add(int index, double real, double imaginary, double cosine, double sine) {
    if (index >= 0 && index < length()) {
      values[2 * index] += real * cosine - imaginary * sine;
      values[2 * index + 1] += real * sine + imaginary * cosine;
    }
  }

  static boolean isPossible(OrderSignal signal, double order) {
    return order * signal.turns() >= MIN_CYCLES && order < 0.9 * signal.highestOrder();
  }

  /** Those of the orders that are possible. */
  static List<Baseband> all(OrderSignal signal, double[] orders) {
    return Arrays.stream(orders)
        .filter(order -> isPossible(signal, order))
        .mapToObj(order -> new Baseband(signal, order))
        .toList();
  }

  double order() {
    return order;
  }

  int length() {
    return values.length / 2;
  }

  /** The fractional index of the sample at that angle. */
  double indexAt(double turns) {
    return turns / turnsPerSample - 1;
  }

  /** The spectrum of the whole. */
  Lines lines() {
    return lines(length() / 2, Spectrum.hann(length()), Fft.sizeFor(3 * length()));
  }

  /** The spectrum under a window around one sample, padded to {@code size} bins. */
  Lines lines(int centre, double[] window, int size) {
    double[] spectrum = new double[2 * size];
    int start = centre - window.length / 2;
    for (int tap = Math.max(0, -start); tap < Math.min(window.length, length() - start); tap++) {
      // The alternating sign moves the order itself to the middle bin.
      double weight = tap % 2 == 0 ? window[tap] : -window[tap];
      spectrum[2 * tap] = weight * values[2 * (start + tap)];
      spectrum[2 * tap + 1] = weight * values[2 * (start + tap) + 1];
    }
    Fft.complex(size).forward(spectrum);
    return new Lines(Fft.powers(spectrum, size), order * turnsPerSample * size, window.length);
  }

  /** The mean under a window around each sample, in no set scale. */
  double[] smoothed(double[] window) {
    double[] smooth = new double[values.length];
    for (int index = 0; index < length(); index++) {
      int start = index - window.length / 2;
      for (int tap = Math.max(0, -start); tap < Math.min(window.length, length() - start); tap++) {
        smooth[2 * index] += window[tap] * values[2 * (start + tap)];
        smooth[2 * index + 1] += window[tap] * values[2 * (start + tap) + 1];
      }
    }
    return smooth;
  }

  /** A spectrum under a Hann window of so many samples. */
  record Lines(double[] powers, double binsPerRatio, int window) {

    double power(double ratio) {
      int bin = (int) Math.round((ratio - 1) * binsPerRatio) + powers.length / 2;
      return powers[Math.max(0, Math.min(powers.length - 1, bin))];
    }

    double floor() {
      return NoiseFloor.level(powers, powers.length / 4, 3 * powers.length / 4);
    }

    /** Of the strongest line within the window's resolution. */
    double amplitude(double ratio) {
      int reach = powers.length / window;
      double peak = 0;
      for (int bin = -reach; bin <= reach; bin++) {
        peak = Math.max(peak, power(ratio + bin / binsPerRatio));
      }
      double offset = Math.PI * Math.abs(ratio - 1) * binsPerRatio / powers.length;
      double droop = offset == 0 ? 1 : Math.pow(Math.sin(offset) / offset, 2);
      return 4 * Math.sqrt(peak) / window / droop;
    }
  }
}
