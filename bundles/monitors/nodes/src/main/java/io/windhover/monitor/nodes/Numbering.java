package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.decrement.Resonance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives a mode the same number in each recording, by its frequency. The first recording numbers
 * upward from 1, and a later mode gets the next number.
 *
 * @param frequencies in Hz, by number less one
 * @param misses recordings since each was last found
 */
record Numbering(double[] frequencies, double[] misses) {

  static final int MAX_MODES = 24;

  /** How far a mode may be from where it was, as a share. */
  private static final double TOLERANCE = 0.04;

  /** The share of the way by which a number's frequency follows its mode. */
  private static final double FOLLOWING = 0.3;

  /** Once all numbers are taken, one that was missed so often goes to a new mode. */
  private static final int FORGOTTEN = 100;

  /** A numbering, and the modes that it has just numbered. */
  record Step(Numbering next, SortedMap<Integer, Resonance> modes) {}

  private record Pair(int slot, Resonance mode, double distance) {}

  static Numbering in(Data state) {
    return state.has("frequencies")
        ? new Numbering(state.numbers("frequencies"), state.numbers("misses"))
        : new Numbering(new double[0], new double[0]);
  }

  Data into(Data state) {
    return state.with("frequencies", frequencies).with("misses", misses);
  }

  Step number(List<Resonance> modes) {
    SortedMap<Integer, Resonance> numbered = known(modes);
    double[] at = Arrays.copyOf(frequencies, MAX_MODES);
    double[] missed = Arrays.copyOf(Arrays.stream(misses).map(n -> n + 1).toArray(), MAX_MODES);
    numbered.forEach(
        (number, mode) -> {
          at[number - 1] += FOLLOWING * (mode.frequency() - at[number - 1]);
          missed[number - 1] = 0;
        });
    int size = frequencies.length;
    for (Resonance mode : modes.stream().filter(each -> !numbered.containsValue(each)).toList()) {
      int slot =
          size < MAX_MODES
              ? size++
              : IntStream.range(0, size).filter(n -> missed[n] >= FORGOTTEN).findFirst().orElse(-1);
      if (slot >= 0) {
        at[slot] = mode.frequency();
        missed[slot] = 0;
        numbered.put(slot + 1, mode);
      }
    }
    return new Step(new Numbering(Arrays.copyOf(at, size), Arrays.copyOf(missed, size)), numbered);
  }

  /** The closest pairs of number and mode go first. */
  private SortedMap<Integer, Resonance> known(List<Resonance> modes) {
    List<Pair> pairs = new ArrayList<>();
    for (int slot = 0; slot < frequencies.length; slot++) {
      for (Resonance mode : modes) {
        pairs.add(new Pair(slot, mode, Math.abs(mode.frequency() / frequencies[slot] - 1)));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    SortedMap<Integer, Resonance> numbered = new TreeMap<>();
    for (Pair pair : pairs) {
      if (pair.distance < TOLERANCE && !numbered.containsValue(pair.mode)) {
        numbered.putIfAbsent(pair.slot + 1, pair.mode);
      }
    }
    return numbered;
  }
}
