package io.windhover.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list of numbers that grows in blocks, so that growing never needs twice its memory. */
final class Doubles {
  private static final int BLOCK = 1024;

  private final List<double[]> blocks = new ArrayList<>();
  private int size;

  void add(double value) {
    if (size % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    blocks.get(size / BLOCK)[size % BLOCK] = value;
    size++;
  }

  double get(int index) {
    return blocks.get(index / BLOCK)[index % BLOCK];
  }

  int size() {
    return size;
  }

  /** Moves the numbers into an array, and leaves this list empty. */
  double[] drain() {
    double[] values = new double[size];
    Arrays.setAll(values, this::get);
    blocks.clear();
    size = 0;
    return values;
  }
}
