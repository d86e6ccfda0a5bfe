package io.windhover.bridge.modbus;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The tags as they stand, read through a map. One read sees one batch of changes whole, or not at
 * all.
 */
final class Registers {

  private static final int NO_CODE = 0xffff;

  private final Map<String, Reading> readings = new TreeMap<>();
  private final NavigableMap<Integer, Slot> slots = new TreeMap<>();
  private RegisterMap map;

  Registers(RegisterMap map) {
    this.map = map;
    use(map);
  }

  synchronized void use(RegisterMap changed) {
    map = changed;
    slots.clear();
    changed.slots().forEach(slot -> slots.put(slot.address(), slot));
  }

  /** Returns whether a tag is new or defined anew. */
  synchronized boolean update(List<Reading> changed) {
    boolean redefined = false;
    for (Reading reading : changed) {
      Reading before = readings.put(reading.tag().name(), reading);
      redefined |= before == null || !before.tag().equals(reading.tag());
    }
    return redefined;
  }

  /** By name. */
  synchronized List<Tag> tags() {
    return readings.values().stream().map(Reading::tag).toList();
  }

  /** The registers from an address on; empty if one of them lies beyond the map. */
  synchronized Optional<int[]> read(int address, int count) {
    int end = address + count;
    if (end > map.end()) {
      return Optional.empty();
    }
    int first = Objects.requireNonNull(slots.floorKey(address));
    return Optional.of(
        slots.subMap(first, end).values().stream()
            .flatMapToInt(this::encode)
            .skip(address - first)
            .limit(count)
            .toArray());
  }

  private IntStream encode(Slot slot) {
    Optional<Reading> named = Optional.ofNullable(readings.get(slot.tag()));
    Optional<Reading> own =
        named.filter(reading -> Slot.Kind.of(reading.tag()).equals(Optional.of(slot.kind())));
    Quality absent = named.isEmpty() ? Quality.WAITING : Quality.OUT_OF_SERVICE;
    int quality = code(own.map(Reading::quality).orElse(absent));
    Optional<Reading> usable = own.filter(Registers::isUsable);
    return switch (slot.kind()) {
      case FIXED_WORD -> IntStream.of(fixedWord(slot, named));
      case FIXED_FLOAT -> words(RegisterMap.PATTERN_VALUE);
      case STATUS -> IntStream.of(status(own), quality);
      case CODE -> IntStream.of(usable.map(Registers::choice).orElse(NO_CODE), quality);
      case FLOAT -> IntStream.concat(words(number(usable)), IntStream.of(quality, 0));
    };
  }

  private int fixedWord(Slot slot, Optional<Reading> reading) {
    if (slot.equals(RegisterMap.LAST_ADDRESS)) {
      return map.end() - 1;
    }
    return slot.equals(RegisterMap.HEARTBEAT)
        ? value(reading, Long.class).orElse(0L).intValue() & 0xffff
        : status(reading);
  }

  private IntStream words(float value) {
    int bits = map.order().arrange(value);
    return IntStream.of(bits >>> 16, bits & 0xffff);
  }

  /** A stale value is the last that was known. Any other bad one must not be mistaken for data. */
  private static boolean isUsable(Reading reading) {
    return reading.value() != null
        && (reading.quality() == Quality.GOOD || reading.quality() == Quality.STALE);
  }

  private static int status(Optional<Reading> reading) {
    return value(reading, Status.class).orElse(Status.UNKNOWN).code();
  }

  private static int choice(Reading reading) {
    return Slot.choices(reading.tag()).indexOf(String.valueOf(reading.value()));
  }

  /** What is too large for a float becomes the largest one, not infinity. */
  private static float number(Optional<Reading> reading) {
    float value = value(reading, Number.class).map(Number::floatValue).orElse(Float.NaN);
    return Float.isInfinite(value) ? Math.copySign(Float.MAX_VALUE, value) : value;
  }

  private static <T> Optional<T> value(Optional<Reading> reading, Class<T> type) {
    return reading.map(Reading::value).filter(type::isInstance).map(type::cast);
  }

  private static int code(Quality quality) {
    return switch (quality) {
      case GOOD -> 0;
      case WAITING -> 1;
      case UNKNOWN -> 2;
      case STALE -> 3;
      case OUT_OF_SERVICE -> 4;
    };
  }
}
