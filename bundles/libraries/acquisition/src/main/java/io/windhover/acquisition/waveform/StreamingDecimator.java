package io.windhover.acquisition.waveform;

import io.windhover.numerics.signal.Decimator;
import java.util.Arrays;

/** Decimates blocks of any size to the very samples that {@link Decimator} makes of the whole. */
final class StreamingDecimator {
  private final Decimator decimator;
  private final int factor;
  private final int window;

  /** Of each channel, the input from the start of the next output's window. */
  private final double[][] pending;

  private int count;

  StreamingDecimator(int channels, int factor) {
    this.factor = factor;
    decimator = new Decimator(factor);
    window = (int) Decimator.inputFor(1, factor);
    pending = new double[channels][window];
  }

  /** The output that this block completes, which may be none. */
  double[][] accept(double[][] block) {
    if (factor == 1) {
      return block;
    }
    int added = block[0].length;
    int total = count + added;
    double[][] output = new double[block.length][0];
    for (int channel = 0; channel < block.length; channel++) {
      double[] input = total < window ? pending[channel] : Arrays.copyOf(pending[channel], total);
      System.arraycopy(block[channel], 0, input, count, added);
      if (total >= window) {
        output[channel] = decimator.apply(input);
        int used = output[channel].length * factor;
        System.arraycopy(input, used, pending[channel], 0, total - used);
      }
    }
    count = total - output[0].length * factor;
    return output;
  }

  /** By how many input samples the next output lies before the next input. */
  int lag() {
    return count - window / 2;
  }

  /** Forgets the input so far, so that no output mixes it with what follows. */
  void reset() {
    count = 0;
  }
}
