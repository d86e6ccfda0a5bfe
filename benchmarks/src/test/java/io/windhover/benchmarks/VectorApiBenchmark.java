package io.windhover.benchmarks;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whether the Vector API would pay. {@link RowSums} fails unless both ways give the same bits. */
class VectorApiBenchmark {

  @Test
  void againstThePlainLoop() throws Exception {
    String suite = getClass().getPackageName() + ".RowSums"; // Only JMH's JVMs can load it.
    for (String size : new String[] {"64", "192", "480"}) {
      double plain = Jmh.seconds(suite + ".plain", Map.of("size", size));
      double explicit = Jmh.seconds(suite + ".explicit", Map.of("size", size));
      System.out.printf(
          Locale.ROOT,
          "Product of size %3s: plain %.3f ms, Vector API %.3f ms, ratio %.2f%n",
          size,
          1000 * plain,
          1000 * explicit,
          explicit / plain);
    }
  }
}
