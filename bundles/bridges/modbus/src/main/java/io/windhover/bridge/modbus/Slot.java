package io.windhover.bridge.modbus;

import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The registers that one tag has been given, with what a SCADA engineer must know of it.
 *
 * @param address of the first, counted from 0 as on the wire
 * @param codes what the numbers of a status or choice mean
 */
record Slot(int address, Kind kind, String tag, String unit, String codes, String description) {

  /**
   * How a value lies in its registers. The stored map holds these names, and relies on the sizes.
   */
  enum Kind {
    /** One of the fixed registers, which have no quality. */
    FIXED_WORD(1, 0),
    FIXED_FLOAT(2, 0),
    STATUS(2, 1),
    CODE(2, 1),
    /** The spare fourth register keeps every float at an even address. */
    FLOAT(4, 2);

    private final int size;
    private final int qualityOffset;

    Kind(int size, int qualityOffset) {
      this.size = size;
      this.qualityOffset = qualityOffset;
    }

    /** Empty for text, which is not published. */
    static Optional<Kind> of(Tag tag) {
      return switch (tag.type()) {
        case NUMBER, COUNT -> Optional.of(FLOAT);
        case STATUS, HEALTH -> Optional.of(STATUS);
        case CHOICE, FLAG -> Optional.of(CODE);
        case TEXT -> Optional.empty();
      };
    }

    boolean isFloat() {
      return this == FLOAT || this == FIXED_FLOAT;
    }
  }

  static final String STATUS_CODES =
      Arrays.stream(Status.values())
          .map(status -> status.code() + " " + status)
          .collect(Collectors.joining("; "));

  static Slot of(int address, Kind kind, Tag tag) {
    String codes = kind == Kind.STATUS ? STATUS_CODES : numbered(choices(tag));
    return new Slot(address, kind, tag.name(), tag.unit(), codes, tag.description());
  }

  /** The texts of the values of a choice or flag, in the order of their codes. */
  static List<String> choices(Tag tag) {
    return tag.type() == Tag.Type.FLAG ? List.of("false", "true") : tag.choices();
  }

  /** The address after its last register. */
  int end() {
    return address + kind.size;
  }

  Optional<Integer> qualityAddress() {
    return kind.qualityOffset == 0 ? Optional.empty() : Optional.of(address + kind.qualityOffset);
  }

  private static String numbered(List<String> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(code -> code + " " + choices.get(code))
        .collect(Collectors.joining("; "));
  }
}
