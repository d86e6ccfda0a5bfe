package io.windhover.monitor.loads;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Settings as the state keeps them, to notice a change. A record's {@code toString} would not do:
 * it changes with the name of a class or field, and with the version of Java.
 */
final class Figures {

  private Figures() {}

  static String of(double... values) {
    return DoubleStream.of(values).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
  }
}
