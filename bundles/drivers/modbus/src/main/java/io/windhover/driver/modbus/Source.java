package io.windhover.driver.modbus;

import io.windhover.api.settings.Settings;
import java.nio.ByteBuffer;
import java.util.OptionalDouble;

/**
 * Where and how a device keeps one value.
 *
 * @param address of its first register, counted from 0 as on the wire
 * @param invalid the raw value by which the device says that it has none
 */
record Source(Table table, int address, Type type, Order order, OptionalDouble invalid) {

  /** A kind of register, with the function that reads it. */
  enum Table {
    HOLDING(3),
    INPUT(4);

    private final int function;

    Table(int function) {
      this.function = function;
    }

    int function() {
      return function;
    }
  }

  enum Type {
    INT16,
    UINT16,
    INT32,
    UINT32,
    FLOAT32,
    FLOAT64;

    int registers() {
      return switch (this) {
        case INT16, UINT16 -> 1;
        case INT32, UINT32, FLOAT32 -> 2;
        case FLOAT64 -> 4;
      };
    }

    /** The value whose registers are the lowest of these bits. */
    double value(long bits) {
      return switch (this) {
        case INT16 -> (short) bits;
        case UINT16 -> (char) bits;
        case INT32 -> (int) bits;
        case UINT32 -> (double) Integer.toUnsignedLong((int) bits);
        case FLOAT32 -> Float.intBitsToFloat((int) bits);
        case FLOAT64 -> Double.longBitsToDouble(bits);
      };
    }
  }

  /** The order in which a value's bytes are sent. A is the most significant. */
  enum Order {
    ABCD(false, false),
    CDAB(true, false),
    BADC(false, true),
    DCBA(true, true);

    private final boolean lowWordFirst;
    private final boolean lowByteFirst;

    Order(boolean lowWordFirst, boolean lowByteFirst) {
      this.lowWordFirst = lowWordFirst;
      this.lowByteFirst = lowByteFirst;
    }
  }

  private static final int ADDRESSES = 0x1_0000;

  static Source read(Settings entry, Order usual) {
    Settings address = entry.get("address");
    Settings number = entry.get("number");
    if (address.isPresent() == number.isPresent()) {
      throw entry.error("needs either address (counted from 0) or number (counted from 1)");
    }
    Type type = entry.get("type").choice(Type.class);
    int last = ADDRESSES - type.registers();
    Settings invalid = entry.get("invalid");
    return new Source(
        entry.get("register").choice(Table.class),
        address.isPresent() ? address.integer(0, last) : number.integer(1, last + 1) - 1,
        type,
        entry.get("byteOrder").optional(order -> order.choice(Order.class)).orElse(usual),
        invalid.isPresent() ? OptionalDouble.of(mark(invalid, type)) : OptionalDouble.empty());
  }

  /** Data sheets give an integer's mark with either sign, such as 32768 for an int16's -32768. */
  private static double mark(Settings invalid, Type type) {
    if (type == Type.FLOAT32 || type == Type.FLOAT64) {
      return type == Type.FLOAT32 ? (float) invalid.number() : invalid.number();
    }
    double values = Math.pow(2, Short.SIZE * type.registers());
    double mark = invalid.number(-values / 2, values - 1);
    if (mark != Math.rint(mark)) {
      throw invalid.error(
          "must be the whole number that the device sends, before scale and offset");
    }
    return type.value((long) mark);
  }

  /** The address after its last register. */
  int end() {
    return address + type.registers();
  }

  /** The value among the registers that were read from {@code first} on; NaN if it is invalid. */
  double decode(byte[] registers, int first) {
    ByteBuffer sent = ByteBuffer.wrap(registers);
    long bits = 0;
    for (int i = 0; i < type.registers(); i++) {
      int at = order.lowWordFirst ? end() - 1 - i : address + i;
      char word = sent.getChar(2 * (at - first));
      bits = (bits << 16) | (order.lowByteFirst ? Character.reverseBytes(word) : word);
    }
    double value = type.value(bits);
    return invalid.stream().anyMatch(mark -> value == mark) ? Double.NaN : value;
  }
}
