package io.windhover.numerics.fatigue;

import java.util.Arrays;

/**
 * Rainflow counting as in ASTM E1049, section 5.4.4, over a history that comes in pieces. It has no
 * gate and no bins, and needs constant memory.
 *
 * <p>All that it remembers is the {@link #residue()}: the reversals that no cycle has used yet, and
 * the latest sample. Their ranges shrink from first to last.
 */
public final class Rainflow {

  /** Past so many ever smaller open ranges, the smallest is counted as closed. */
  static final int MAX_RESIDUE = 4096;

  private static final int BLOCK = 1024;

  /** Takes cycles as they are counted. */
  @FunctionalInterface
  public interface Cycles {
    /** {@code count} is 1, or 0.5 for a half cycle. */
    void add(double range, double mean, double count);
  }

  private double[] points;
  private int size;

  /** Goes on from a {@link #residue()}; an empty one starts a history. */
  public Rainflow(double... residue) {
    points = Arrays.copyOf(residue, residue.length + 16);
    size = residue.length;
  }

  /** Counts what these further samples complete. One that is NaN is passed over. */
  public void count(double[] samples, Cycles cycles) {
    if (samples.length == 0) {
      return;
    }
    push(samples[0], cycles);
    double[] turns = new double[BLOCK];
    int last = samples.length - 1;
    for (int start = 1; start < last; start += BLOCK) {
      int found = 0;
      // Where a signal turns is hard to predict, so this loop has no branch on it.
      for (int index = start, end = Math.min(last, start + BLOCK); index < end; index++) {
        double sample = samples[index];
        turns[found] = sample;
        found += (sample - samples[index - 1]) * (samples[index + 1] - sample) > 0 ? 0 : 1;
      }
      for (int index = 0; index < found; index++) {
        push(turns[index], cycles);
      }
    }
    push(samples[last], cycles);
  }

  /** Gives the half cycles that are still open, and leaves them so. */
  public void open(Cycles cycles) {
    for (int index = 1; index < size; index++) {
      give(index - 1, 0.5, cycles);
    }
  }

  public double[] residue() {
    return Arrays.copyOf(points, size);
  }

  private void push(double sample, Cycles cycles) {
    if (Double.isNaN(sample) || (size > 0 && sample == points[size - 1])) {
      return;
    }
    if (size > 1 && (sample > points[size - 1]) == (points[size - 1] > points[size - 2])) {
      size--;
    }
    while (size > 1 && (closes(sample) || size == MAX_RESIDUE)) {
      if (size == 2) {
        give(0, 0.5, cycles);
        points[0] = points[1];
        size = 1;
      } else {
        give(size - 2, 1, cycles);
        size -= 2;
      }
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
    }
    points[size++] = sample;
  }

  private boolean closes(double sample) {
    return Math.abs(sample - points[size - 1]) >= Math.abs(points[size - 1] - points[size - 2]);
  }

  private void give(int first, double count, Cycles cycles) {
    double from = points[first];
    double to = points[first + 1];
    cycles.add(Math.abs(to - from), (from + to) / 2, count);
  }
}
