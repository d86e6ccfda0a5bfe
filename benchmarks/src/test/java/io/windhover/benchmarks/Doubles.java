package io.windhover.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of reference.py. */
final class Doubles {
  private Doubles() {}

  static double[] read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
    return values;
  }
}
