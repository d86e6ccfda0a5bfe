package io.windhover.formats.source;

import java.util.ArrayList;
import java.util.List;

/** A list of numbers that grows in blocks, so that growing never needs twice its memory. */
public final class Doubles {
  private static final int FIRST_BLOCK = 64;
  private static final int LARGEST_BLOCK = 1 << 13;

  private final List<double[]> full = new ArrayList<>();
  private double[] block = new double[FIRST_BLOCK];
  private int used;
  private int size;

  public void add(double value) {
    if (used == block.length) {
      full.add(block);
      block = new double[Math.min(2 * block.length, LARGEST_BLOCK)];
      used = 0;
    }
    block[used++] = value;
    size++;
  }

  public int size() {
    return size;
  }

  /** Moves the numbers into an array, and leaves this list empty. */
  public double[] drain() {
    double[] values = new double[size];
    int at = 0;
    for (double[] each : full) {
      System.arraycopy(each, 0, values, at, each.length);
      at += each.length;
    }
    System.arraycopy(block, 0, values, at, used);
    full.clear();
    used = 0;
    size = 0;
    return values;
  }
}
