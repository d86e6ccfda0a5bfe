package io.windhover.api.monitor;

import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor makes of one recording. The engine commits all of it or none. A tag that is not
 * set keeps its last reading, with that reading's time.
 */
public final class Result {

  private final Instant time;
  private final Map<String, Reading> readings = new LinkedHashMap<>();
  private final Map<String, Plot> plots = new LinkedHashMap<>();
  private @Nullable Data state;
  private @Nullable Data shared;

  /** An empty result for a recording of that time. */
  public Result(Instant time) {
    this.time = time;
  }

  /** Sets a number; one that is not finite is unknown. */
  public Result set(Tag tag, double value) {
    return put(tag, Double.isFinite(value) ? value : null);
  }

  /** Sets a count, or a number that happens to be whole. */
  public Result set(Tag tag, long value) {
    return tag.type() == Tag.Type.NUMBER ? set(tag, (double) value) : put(tag, value);
  }

  public Result set(Tag tag, boolean value) {
    return put(tag, value);
  }

  /** Sets a text or a choice. */
  public Result set(Tag tag, String value) {
    return put(tag, value);
  }

  /** Sets a status and the reason beside it, in words for someone who must decide on a trip. */
  public Result set(Tag tag, Status status, String reason) {
    return put(tag, status).put(tag.reason(), reason);
  }

  /** Says that this recording cannot tell the value of a tag that is no status. */
  public Result unknown(Tag tag) {
    return put(tag, null);
  }

  /** Replaces the plot of that name. */
  public Result plot(Plot plot) {
    plots.put(plot.name(), plot);
    return this;
  }

  /**
   * Replaces the state. Only top-level entries that changed are written, so keep what is large and
   * settled apart from what changes with each recording.
   */
  public Result save(Data next) {
    state = next;
    return this;
  }

  /** Hands data about this recording to the monitors that follow this one. Keep it small. */
  public Result share(Data data) {
    shared = data;
    return this;
  }

  public List<Reading> readings() {
    return List.copyOf(readings.values());
  }

  public List<Plot> plots() {
    return List.copyOf(plots.values());
  }

  public Optional<Data> state() {
    return Optional.ofNullable(state);
  }

  public Optional<Data> shared() {
    return Optional.ofNullable(shared);
  }

  private Result put(Tag tag, @Nullable Object value) {
    readings.put(tag.name(), Reading.of(tag, value, time));
    return this;
  }
}
