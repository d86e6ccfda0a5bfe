package io.windhover.api.recording;

import io.windhover.api.turbine.Quantity;
import java.util.function.IntToDoubleFunction;

/**
 * The samples of one channel, in SI units; a gap is NaN. They are held in single precision, which
 * matches a 24-bit converter and halves memory and journal.
 */
public final class Signal {

  private final String name;
  private final Quantity quantity;
  private final float[] samples;

  private Signal(String name, Quantity quantity, float[] samples) {
    this.name = name;
    this.quantity = quantity;
    this.samples = samples;
  }

  public static Signal of(String name, Quantity quantity, double[] samples) {
    return of(name, quantity, samples.length, index -> samples[index]);
  }

  /** Asks {@code sample} once for each index, in order. */
  public static Signal of(String name, Quantity quantity, int length, IntToDoubleFunction sample) {
    float[] samples = new float[length];
    for (int index = 0; index < length; index++) {
      samples[index] = (float) sample.applyAsDouble(index);
    }
    return new Signal(name, quantity, samples);
  }

  /** The name of its channel. */
  public String name() {
    return name;
  }

  public Quantity quantity() {
    return quantity;
  }

  public int length() {
    return samples.length;
  }

  public double sample(int index) {
    return samples[index];
  }

  /** A fresh copy of the samples. */
  public double[] samples() {
    double[] copy = new double[samples.length];
    for (int index = 0; index < copy.length; index++) {
      copy[index] = samples[index];
    }
    return copy;
  }
}
