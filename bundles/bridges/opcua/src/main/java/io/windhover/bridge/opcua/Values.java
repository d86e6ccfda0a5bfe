package io.windhover.bridge.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.api.tag.Tag;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** Tags and readings in the terms of OPC UA. */
final class Values {

  private static final List<String> STATUS_NAMES =
      Arrays.stream(Status.values())
          .sorted(Comparator.comparingInt(Status::code))
          .map(Status::name)
          .toList();

  private Values() {}

  /** A bad value is null, as OPC UA demands. */
  static DataValue of(Reading reading) {
    StatusCode status = status(reading.quality());
    Object value = reading.value();
    Instant time = reading.time();
    return new DataValue(
        value == null || status.isBad() ? Variant.NULL_VALUE : variant(reading.tag(), value),
        status,
        time == null ? null : new DateTime(time),
        DateTime.now());
  }

  static NodeId dataType(Tag.Type type) {
    return switch (type) {
      case NUMBER -> NodeIds.Double;
      case COUNT -> NodeIds.Int64;
      case FLAG -> NodeIds.Boolean;
      case TEXT -> NodeIds.String;
      case CHOICE, STATUS, HEALTH -> NodeIds.UInt32;
    };
  }

  static NodeId variableType(Tag.Type type) {
    return switch (type) {
      case NUMBER -> NodeIds.AnalogItemType;
      case COUNT, FLAG, TEXT -> NodeIds.DataItemType;
      case CHOICE, STATUS, HEALTH -> NodeIds.MultiStateDiscreteType;
    };
  }

  /** The names of a status's or a choice's values, by number; empty for other tags. */
  static List<String> states(Tag tag) {
    return tag.type().holdsStatus() ? STATUS_NAMES : tag.choices();
  }

  private static Variant variant(Tag tag, Object value) {
    if (value instanceof Status status) {
      return new Variant(uint(status.code()));
    }
    return new Variant(tag.type() == Tag.Type.CHOICE ? uint(tag.choices().indexOf(value)) : value);
  }

  private static StatusCode status(Quality quality) {
    return switch (quality) {
      case GOOD -> StatusCode.GOOD;
      case WAITING -> new StatusCode(StatusCodes.Bad_WaitingForInitialData);
      case UNKNOWN -> new StatusCode(StatusCodes.Bad_SensorFailure);
      case STALE -> new StatusCode(StatusCodes.Uncertain_NoCommunicationLastUsableValue);
      case OUT_OF_SERVICE -> new StatusCode(StatusCodes.Bad_OutOfService);
    };
  }
}
