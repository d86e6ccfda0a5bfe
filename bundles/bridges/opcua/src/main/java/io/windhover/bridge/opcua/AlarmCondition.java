package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Status;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/**
 * The condition {@code Alarm} beside one status, which shows its latest alarm. Not safe for
 * threads.
 */
final class AlarmCondition {

  private static final int SEVERITY_OF_WARNING = 500;
  private static final int SEVERITY_OF_ALARM = 900;

  private final EventNode event;
  private final NodeId source;
  private Alarm alarm;
  private int lastSeverity;

  AlarmCondition(EventNode event, NodeId source, Alarm first) {
    this.event = event;
    this.source = source;
    alarm = first;
    event.set("ConditionName", NodeIds.String, first.tag());
    event.set("ConditionClassId", NodeIds.NodeId, NodeIds.MaintenanceConditionClassType);
    event.set(
        "ConditionClassName",
        NodeIds.LocalizedText,
        LocalizedText.english("MaintenanceConditionClassType"));
    event.set("BranchId", NodeIds.NodeId, NodeId.NULL_VALUE);
    event.set("InputNode", NodeIds.NodeId, source);
    event.set("SuppressedOrShelved", NodeIds.Boolean, false);
    event.setState("EnabledState", true, "Enabled", first.raised());
    event.setStamped("Quality", NodeIds.StatusCode, StatusCode.GOOD, first.raised());
    Alarm.Acknowledgement noted = first.acknowledgement();
    show(
        noted == null
            ? changedState(first)
            : Collections.max(List.of(changedState(first), noted.time())));
  }

  EventNode event() {
    return event;
  }

  Alarm alarm() {
    return alarm;
  }

  void change(Alarm next) {
    Instant time = timeOfChangeTo(next);
    if (next.severity() != alarm.severity()) {
      lastSeverity = severity();
    }
    alarm = next;
    show(time);
  }

  /**
   * Whether the event was one of this alarm at its present severity, which is what is acknowledged.
   */
  boolean isMeantBy(ByteString eventId) {
    byte[] own = eventId().bytesOrEmpty();
    byte[] given = eventId.bytesOrEmpty();
    return given.length == own.length
        && Arrays.equals(own, 0, own.length - 1, given, 0, own.length - 1);
  }

  /** It follows from the alarm alone, so one that a client holds is still good after a restart. */
  private ByteString eventId() {
    return ByteString.of(
        ByteBuffer.allocate(2 * Long.BYTES + 2)
            .putLong(alarm.id())
            .putLong(alarm.raised().getEpochSecond())
            .put((byte) alarm.severity().code())
            .put((byte) ((alarm.isActive() ? 0 : 1) + (alarm.acknowledgement() == null ? 0 : 2)))
            .array());
  }

  private void show(Instant time) {
    Alarm.Acknowledgement noted = alarm.acknowledgement();
    Instant notedAt = noted == null ? alarm.raised() : noted.time();
    event.occur(eventId(), source, alarm.tag(), time, alarm.reason(), severity());
    event.set("Retain", NodeIds.Boolean, alarm.isOpen());
    event.setState(
        "ActiveState",
        alarm.isActive(),
        alarm.isActive() ? "Active" : "Inactive",
        changedState(alarm));
    event.setState(
        "AckedState", noted != null, noted != null ? "Acknowledged" : "Unacknowledged", notedAt);
    event.setStamped("LastSeverity", NodeIds.UInt16, ushort(lastSeverity), time);
    event.setStamped(
        "Comment",
        NodeIds.LocalizedText,
        LocalizedText.english(noted == null ? "" : noted.comment()),
        notedAt);
    event.set("ClientUserId", NodeIds.String, noted == null ? "" : noted.user());
  }

  private Instant timeOfChangeTo(Alarm next) {
    if (next.id() != alarm.id() || next.isActive() != alarm.isActive()) {
      return changedState(next);
    }
    // An alarm does not say when its severity rose.
    Alarm.Acknowledgement noted = next.acknowledgement();
    return noted == null ? Instant.now() : noted.time();
  }

  private static Instant changedState(Alarm alarm) {
    return Objects.requireNonNullElse(alarm.cleared(), alarm.raised());
  }

  private int severity() {
    return alarm.severity() == Status.ALARM ? SEVERITY_OF_ALARM : SEVERITY_OF_WARNING;
  }
}
