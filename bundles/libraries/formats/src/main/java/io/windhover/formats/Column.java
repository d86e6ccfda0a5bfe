package io.windhover.formats;

import java.util.OptionalDouble;

/**
 * One channel of a file.
 *
 * @param name as in the file, or {@code ch1}, {@code ch2} and so on where it has no names
 * @param unit as stored; empty if the file gives none
 * @param rate samples per second, if the file says
 * @param values in that unit, with NaN for a gap; not a copy
 */
public record Column(String name, String unit, OptionalDouble rate, double[] values) {
  private static final int MAX_NAME = 64;

  /** Its name as a channel's, which becomes a part of tag names. */
  public String channelName() {
    String fit = name.strip().replaceAll("[^\\p{L}\\p{N}_-]+", "_");
    return fit.isEmpty() ? "_" : fit.substring(0, Math.min(fit.length(), MAX_NAME));
  }

  /** The name of a column that has none. */
  public static String nameAt(int index) {
    return "ch" + (index + 1);
  }
}
