package io.windhover.bridge.modbus;

import io.windhover.api.tag.Tag;
import io.windhover.bridge.modbus.Slot.Kind;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which tag is where. Slots follow each other without a gap, and are only ever appended.
 *
 * @param assigned the slots after the fixed ones
 */
record RegisterMap(FloatOrder order, List<Slot> assigned) {

  static final Slot HEARTBEAT =
      word(0, "Appliance.Heartbeat", "", "Rises by one each second; 0 follows 65535");
  static final Slot TURBINE = word(1, "Turbine.Status", Slot.STATUS_CODES, "The worst finding");
  static final Slot APPLIANCE =
      word(2, "Appliance.Status", Slot.STATUS_CODES, "The monitoring system's own health");
  static final Slot LAST_ADDRESS =
      word(3, "Modbus.LastAddress", "", "Where this map ends; it rises when tags are added");
  static final Slot PATTERN =
      new Slot(
          4, Kind.FIXED_FLOAT, "Modbus.Pattern", "", "", "Always 123.456, to try the byte order");
  static final float PATTERN_VALUE = 123.456f;

  private static final List<Slot> FIXED =
      List.of(HEARTBEAT, TURBINE, APPLIANCE, LAST_ADDRESS, PATTERN);
  private static final int ADDRESSES = 0x1_0000;

  /** A tag that comes back as another kind gets a new slot, so that nobody misreads the old one. */
  private record Key(String tag, Kind kind) {}

  RegisterMap {
    assigned = List.copyOf(assigned);
    int next = PATTERN.end();
    for (Slot slot : assigned) {
      if (slot.address() != next) {
        throw new IllegalArgumentException(slot.tag() + " is not at address " + next);
      }
      next = slot.end();
    }
  }

  static RegisterMap empty(FloatOrder order) {
    return new RegisterMap(order, List.of());
  }

  /** Every slot, by address. */
  List<Slot> slots() {
    return Stream.concat(FIXED.stream(), assigned.stream()).toList();
  }

  /** The address after the last register. */
  int end() {
    return assigned.isEmpty() ? PATTERN.end() : assigned.get(assigned.size() - 1).end();
  }

  /** Whether there may be no room for another tag. */
  boolean isFull() {
    return new Slot(end(), Kind.FLOAT, "", "", "", "").end() > ADDRESSES;
  }

  RegisterMap with(FloatOrder changed) {
    return new RegisterMap(changed, assigned);
  }

  /** Appends the tags that are new, as far as they fit, and describes the others afresh. */
  RegisterMap with(Collection<Tag> tags) {
    Map<Key, Slot> slots = new LinkedHashMap<>();
    assigned.forEach(slot -> slots.put(new Key(slot.tag(), slot.kind()), slot));
    int next = end();
    for (Tag tag : tags) {
      Optional<Kind> kind = Kind.of(tag);
      if (kind.isEmpty() || FIXED.stream().anyMatch(slot -> slot.tag().equals(tag.name()))) {
        continue;
      }
      Key key = new Key(tag.name(), kind.get());
      Slot known = slots.get(key);
      Slot slot = Slot.of(known == null ? next : known.address(), key.kind(), tag);
      if (slot.end() <= ADDRESSES) {
        slots.put(key, slot);
        next = Math.max(next, slot.end());
      }
    }
    return new RegisterMap(order, List.copyOf(slots.values()));
  }

  private static Slot word(int address, String tag, String codes, String description) {
    return new Slot(address, Kind.FIXED_WORD, tag, "", codes, description);
  }
}
