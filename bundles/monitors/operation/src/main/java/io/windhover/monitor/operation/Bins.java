package io.windhover.monitor.operation;

import io.windhover.api.monitor.Data;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Numbered rows of sums in the state. Each is an entry of its own, so that few are written. */
record Bins(String prefix, int width) {

  /** Zeros if nothing was added to it. */
  double[] get(Data state, int bin) {
    return state.has(prefix + bin) ? state.numbers(prefix + bin) : new double[width];
  }

  Data add(Data state, int bin, double... terms) {
    return set(state, bin, MathArrays.ebeAdd(get(state, bin), terms));
  }

  Data set(Data state, int bin, double... sums) {
    return state.with(prefix + bin, sums);
  }

  /** From bin 0 to the highest in use. */
  List<double[]> all(Data state) {
    int highest =
        state.names().stream()
            .filter(name -> name.startsWith(prefix))
            .mapToInt(name -> Integer.parseInt(name.substring(prefix.length())))
            .max()
            .orElse(-1);
    return IntStream.rangeClosed(0, highest).mapToObj(bin -> get(state, bin)).toList();
  }
}
