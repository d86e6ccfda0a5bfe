package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Data;
import io.windhover.numerics.decrement.Resonance;
import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The families of a column's modes, and where their profiles have changed. */
record Hints(Column column, List<Family> families) {

  private static final int MAX_FAMILIES = 16;

  /** An index of 1, in healthy deviations of a single recording. */
  private static final double LIMIT = 2;

  /** Empty if none were saved for these heights. */
  static Optional<Hints> in(Data state, Column column) {
    return state.has("heights") && Arrays.equals(state.numbers("heights"), column.heights())
        ? Optional.of(new Hints(column, state.list("families").stream().map(Family::from).toList()))
        : Optional.empty();
  }

  Data into(Data state) {
    return state
        .with("heights", column.heights())
        .withList("families", families.stream().map(Family::toData).toList());
  }

  /** After a recording with these modes on the named channels. */
  Hints next(List<Resonance> modes, List<String> names, boolean learning) {
    List<Family> next = new ArrayList<>(families.stream().map(Family::aged).toList());
    for (Resonance mode : modes) {
      column
          .profile(mode.shape(), names)
          .ifPresent(profile -> add(next, mode.frequency(), profile, learning));
    }
    return new Hints(column, next);
  }

  boolean isHeard() {
    return families.stream().anyMatch(Family::isHeard);
  }

  /** For each place, the RMS over the families, scaled so that 1 is the limit. */
  double[] of(ShapeIndex index) {
    List<double[]> squares =
        families.stream()
            .filter(Family::isHeard)
            .map(family -> family.deviations(index, column.heights()))
            .map(deviations -> Arrays.stream(deviations).map(x -> x * x).toArray())
            .toList();
    return Arrays.stream(Vectors.mean(squares)).map(mean -> Math.sqrt(mean) / LIMIT).toArray();
  }

  /** The height in metres that the indices together point at, if two are over their limit. */
  OptionalDouble height() {
    List<double[]> indices = Arrays.stream(ShapeIndex.values()).map(this::of).toList();
    if (indices.stream().filter(index -> StatUtils.max(index) > 1).count() < 2) {
      return OptionalDouble.empty();
    }
    double[] mean = Vectors.mean(indices);
    int place =
        IntStream.range(0, mean.length)
            .boxed()
            .max(Comparator.comparingDouble(at -> mean[at]))
            .orElseThrow();
    return OptionalDouble.of(column.heights()[place]);
  }

  private void add(List<Family> all, double hertz, double[] profile, boolean learning) {
    for (int at = 0; at < all.size(); at++) {
      Family family = all.get(at);
      if (family.admits(hertz, profile)) {
        all.set(
            at,
            learning
                ? family.learning(hertz, profile, column.heights())
                : family.watching(profile));
        return;
      }
    }
    if (learning) {
      if (all.size() == MAX_FAMILIES) {
        all.remove(Collections.min(all, Comparator.comparingLong(Family::count)));
      }
      all.add(Family.of(hertz, profile));
    }
  }
}
