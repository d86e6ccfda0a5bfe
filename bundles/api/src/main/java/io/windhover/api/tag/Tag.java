package io.windhover.api.tag;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The definition of a published value. Its name is the same in JSON, OPC UA and Modbus. */
public final class Tag {

  /** The longest name, in characters. */
  public static final int MAX_NAME = 255;

  /** What a tag holds, and so the class of its values. */
  public enum Type {
    /** A finite {@link Double}. */
    NUMBER,
    /** A {@link Long}. */
    COUNT,
    /** A {@link Boolean}. */
    FLAG,
    /** A {@link String}. */
    TEXT,
    /** A {@link String} from {@link Tag#choices()}. */
    CHOICE,
    /** A {@link Status} of the turbine, which counts towards {@code Turbine.Status}. */
    STATUS,
    /** A {@link Status} of the monitoring itself, which counts towards {@code Appliance.Status}. */
    HEALTH;

    public boolean holdsStatus() {
      return this == STATUS || this == HEALTH;
    }
  }

  private final String name;
  private final Type type;
  private final String unit;
  private final List<String> choices;
  private final String description;

  private Tag(String name, Type type, String unit, List<String> choices, String description) {
    if (name.isEmpty()
        || name.length() > MAX_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a tag's name needs 1 to " + MAX_NAME + " printable characters: " + name);
    }
    if (type.holdsStatus() && !name.endsWith(".Status")) {
      throw new IllegalArgumentException("the name of a status ends in .Status: " + name);
    }
    this.name = name;
    this.type = type;
    this.unit = unit;
    this.choices = List.copyOf(choices);
    this.description = description;
  }

  /** Any tag from its parts, as a store keeps them. */
  public static Tag of(
      String name, Type type, String unit, List<String> choices, String description) {
    return new Tag(name, type, unit, choices, description);
  }

  /** A number in that unit: {@code Hz}, {@code %}, {@code m/s2}, or empty for a pure number. */
  public static Tag number(String name, String unit, String description) {
    return of(name, Type.NUMBER, unit, List.of(), description);
  }

  public static Tag count(String name, String description) {
    return of(name, Type.COUNT, "", List.of(), description);
  }

  public static Tag flag(String name, String description) {
    return of(name, Type.FLAG, "", List.of(), description);
  }

  public static Tag text(String name, String description) {
    return of(name, Type.TEXT, "", List.of(), description);
  }

  /** One of a fixed list. A choice's position is its number on the wire, so only ever append. */
  public static Tag choice(String name, List<String> choices, String description) {
    return of(name, Type.CHOICE, "", choices, description);
  }

  /** A finding about the turbine, named {@code <subject>.Status}, with a {@link #reason()}. */
  public static Tag status(String name, String description) {
    return of(name, Type.STATUS, "", List.of(), description);
  }

  /** Like {@link #status}, but about the monitoring itself: a sensor, say. */
  public static Tag health(String name, String description) {
    return of(name, Type.HEALTH, "", List.of(), description);
  }

  /** The tag {@code <subject>.Reason} beside this status. */
  public Tag reason() {
    if (!type.holdsStatus()) {
      throw new IllegalStateException(name + " is no status");
    }
    return text(name.substring(0, name.lastIndexOf('.')) + ".Reason", "Why " + name + " is so");
  }

  /** Whether this tag can hold the value. */
  public boolean accepts(Object value) {
    return switch (type) {
      case NUMBER -> value instanceof Double number && Double.isFinite(number);
      case COUNT -> value instanceof Long;
      case FLAG -> value instanceof Boolean;
      case TEXT -> value instanceof String;
      case CHOICE -> value instanceof String choice && choices.contains(choice);
      case STATUS, HEALTH -> value instanceof Status;
    };
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public String unit() {
    return unit;
  }

  /** Empty unless the type is {@link Type#CHOICE}. */
  public List<String> choices() {
    return choices;
  }

  public String description() {
    return description;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tag that
        && name.equals(that.name)
        && type == that.type
        && unit.equals(that.unit)
        && choices.equals(that.choices)
        && description.equals(that.description);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type);
  }

  @Override
  public String toString() {
    return name;
  }
}
