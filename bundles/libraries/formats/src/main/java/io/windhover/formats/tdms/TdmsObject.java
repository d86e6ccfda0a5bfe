package io.windhover.formats.tdms;

import io.windhover.formats.FormatException;
import io.windhover.formats.time.Timestamp;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file, a group or a channel, as the segments so far have described it. */
final class TdmsObject {
  static final String INCREMENT = "wf_increment";
  private static final String START = "wf_start_time";

  /** Loggers stamp each block from a clock that wanders by up to so many seconds. */
  private static final double CLOCK_JITTER = 0.1;

  private final String path;
  private final List<String> names;
  private final @Nullable TdmsObject parent;
  private final Map<String, Object> properties = new HashMap<>();
  private @Nullable TdmsIndex index;
  private long samples;

  TdmsObject(String path, List<String> names, @Nullable TdmsObject parent) {
    this.path = path;
    this.names = names;
    this.parent = parent;
  }

  String path() {
    return path;
  }

  String name() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  /** {@code group/channel}. */
  String fullName() {
    return String.join("/", names);
  }

  /** The layout of its samples in the latest segment that gave one. */
  @Nullable TdmsIndex index() {
    return index;
  }

  void setIndex(TdmsIndex index) {
    this.index = index;
  }

  long samples() {
    return samples;
  }

  void addSamples(long count) {
    samples += count;
  }

  int propertyCount() {
    return properties.size();
  }

  /** Whether the samples so far and those after this property still make one even series. */
  boolean isContinuedBy(String key, Object value) {
    Object earlier = properties.get(key);
    if (samples == 0 || earlier == null || earlier.equals(value)) {
      return true;
    }
    if (key.equals(START) && earlier instanceof Instant first && value instanceof Instant next) {
      double step = number(INCREMENT, 0);
      double jump = Timestamp.secondsBetween(first, next) - (double) samples * step;
      return Math.abs(jump) <= Math.max(step / 2, CLOCK_JITTER);
    }
    return !key.equals(INCREMENT) && !key.equals("unit_string") && !key.startsWith("NI_Scale[");
  }

  /** Sets a property, except that the start stays that of the first sample. */
  void set(String key, Object value) {
    if (samples > 0 && key.startsWith("wf_start_")) {
      return;
    }
    properties.put(key, value);
  }

  /** The property of this object or of one above it; empty if there is none. */
  String text(String key) {
    return property(key) instanceof String text ? text.strip() : "";
  }

  double number(String key, double fallback) {
    return property(key) instanceof Double number ? number : fallback;
  }

  /** Empty also for a relative time, which LabVIEW counts from 1904. */
  Optional<Instant> start() {
    double offset = number("wf_start_offset", 0);
    return property(START) instanceof Instant start && start.isAfter(Instant.EPOCH)
        ? Optional.of(start.plusNanos(Math.round(offset * 1e9)))
        : Optional.empty();
  }

  private @Nullable Object property(String key) {
    Object own = properties.get(key);
    return own != null || parent == null ? own : parent.property(key);
  }

  @Override
  public String toString() {
    return "channel " + FormatException.quote(fullName());
  }
}
