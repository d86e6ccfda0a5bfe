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
  static String nameAt(int index) {
    return "ch" + (index + 1);
  }
}
