package io.windhover.bridge.opcua;

import io.windhover.api.tag.History;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Tag;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Raw history reads, modelled on OPC UA part 11: the start is included and the end is not. */
final class RawHistory {

  static final Instant EARLIEST = Instant.parse("1601-01-01T00:00:00Z");
  static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  private static final Logger LOG = LoggerFactory.getLogger(RawHistory.class);

  /** So that an answer fits a message, even if all its values are long texts. */
  private static final int VALUES_PER_ANSWER = 2000;

  private final Slot<History> history;
  private final EncodingContext encoding;

  RawHistory(Slot<History> history, EncodingContext encoding) {
    this.history = history;
    this.encoding = encoding;
  }

  /** One tag's part of a request for {@code tags} of them. */
  HistoryReadResult read(
      Tag tag,
      HistoryReadDetails details,
      TimestampsToReturn timestamps,
      ByteString point,
      int tags)
      throws UaException {
    if (!(details instanceof ReadRawModifiedDetails raw) || raw.getIsReadModified()) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    if (timestamps != TimestampsToReturn.Source && timestamps != TimestampsToReturn.Both) {
      throw new UaException(StatusCodes.Bad_TimestampNotSupported);
    }
    long asked = raw.getNumValuesPerNode().longValue();
    int share = Math.max(1, VALUES_PER_ANSWER / tags);
    try {
      HistoryCursor cursor =
          point.isNullOrEmpty() ? begin(tag.name(), raw) : HistoryCursor.decode(point, tag.name());
      return page(tag, cursor, asked == 0 ? share : (int) Math.min(asked, share));
    } catch (IOException e) {
      LOG.warn("The history of {} could not be read: {}", tag, e.toString());
      throw new UaException(StatusCodes.Bad_DataUnavailable, e);
    }
  }

  /** With no start, a read runs backwards from the end; with no end, forwards from the start. */
  private HistoryCursor begin(String tag, ReadRawModifiedDetails raw)
      throws UaException, IOException {
    Optional<Instant> start = given(raw.getStartTime());
    Optional<Instant> end = given(raw.getEndTime());
    boolean open = start.isEmpty() || end.isEmpty();
    if ((start.isEmpty() && end.isEmpty())
        || (open && raw.getNumValuesPerNode().longValue() == 0)) {
      throw new UaException(StatusCodes.Bad_InvalidTimestampArgument);
    }
    Instant from = start.orElseGet(end::orElseThrow);
    Instant to = start.isEmpty() ? EARLIEST : end.orElse(LATEST);
    if (!raw.getReturnBounds()) {
      return new HistoryCursor(from, 0, to, from.equals(to), false, false);
    }
    boolean forwards = !to.isBefore(from);
    Optional<Instant> first = nearest(tag, from, forwards ? EARLIEST : LATEST);
    Optional<Instant> last =
        open ? Optional.of(to) : nearest(tag, to, forwards ? LATEST : EARLIEST);
    return new HistoryCursor(
        first.orElse(from), 0, last.orElse(to), true, first.isEmpty(), last.isEmpty());
  }

  private Optional<Instant> nearest(String tag, Instant at, Instant towards)
      throws UaException, IOException {
    return history.get().read(tag, at, towards, 0, 1).stream().findFirst().map(RawHistory::timeOf);
  }

  private HistoryReadResult page(Tag tag, HistoryCursor cursor, int size)
      throws UaException, IOException {
    List<DataValue> values = new ArrayList<>();
    if (cursor.lacksFirst()) {
      values.add(noBound(cursor.from()));
    }
    int room = size - values.size();
    // One more than fits tells whether there is more.
    List<Reading> found =
        history.get().read(tag.name(), cursor.from(), cursor.to(), cursor.skip(), room + 1).stream()
            .filter(reading -> cursor.toIncluded() || !timeOf(reading).equals(cursor.to()))
            .toList();
    List<Reading> taken = found.subList(0, Math.min(room, found.size()));
    taken.forEach(
        reading -> values.add(Values.of(reading).withServerTime(new DateTime(timeOf(reading)))));
    boolean more = found.size() > room || (cursor.lacksLast() && found.size() == room);
    if (cursor.lacksLast() && !more) {
      values.add(noBound(cursor.to()));
    }
    boolean empty =
        values.stream()
            .allMatch(value -> value.statusCode().value() == StatusCodes.Bad_BoundNotFound);
    return new HistoryReadResult(
        empty && !more && cursor.skip() == 0
            ? new StatusCode(StatusCodes.Good_NoData)
            : StatusCode.GOOD,
        more
            ? cursor.after(taken.stream().map(RawHistory::timeOf).toList()).encode(tag.name())
            : ByteString.NULL_VALUE,
        ExtensionObject.encode(encoding, new HistoryData(values.toArray(DataValue[]::new))));
  }

  private static DataValue noBound(Instant time) {
    return new DataValue(
        Variant.NULL_VALUE,
        new StatusCode(StatusCodes.Bad_BoundNotFound),
        new DateTime(time),
        new DateTime(time));
  }

  private static Optional<Instant> given(DateTime time) {
    return time.getUtcTime() <= 0
        ? Optional.empty()
        : Optional.of(Collections.min(List.of(time.getJavaInstant(), LATEST)));
  }

  private static Instant timeOf(Reading reading) {
    return Objects.requireNonNull(reading.time());
  }
}
