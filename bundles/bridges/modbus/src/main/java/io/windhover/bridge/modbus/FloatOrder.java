package io.windhover.bridge.modbus;

/** The order in which the four bytes of a float are sent. A is the most significant. */
enum FloatOrder {
  ABCD,
  CDAB,
  BADC,
  DCBA;

  /** The float's bits, arranged so that they are sent from the top down. */
  int arrange(float value) {
    int bits = Float.floatToIntBits(value);
    return switch (this) {
      case ABCD -> bits;
      case CDAB -> Integer.rotateLeft(bits, 16);
      case BADC -> Integer.rotateLeft(Integer.reverseBytes(bits), 16);
      case DCBA -> Integer.reverseBytes(bits);
    };
  }
}
