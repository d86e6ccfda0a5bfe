package io.windhover.bridge.opcua;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;

/**
 * How far a history read has come. It travels to the client as the continuation point, so the
 * server keeps nothing, and a read can go on after a restart.
 *
 * @param from the time of the next reading, or one before it in the direction of the read
 * @param skip the readings of that time which were returned already
 * @param toIncluded whether readings at {@code to} belong to the result
 * @param lacksFirst whether the next value is to say that there is no bound at {@code from}
 * @param lacksLast whether the last value is to say that there is no bound at {@code to}
 */
record HistoryCursor(
    Instant from, int skip, Instant to, boolean toIncluded, boolean lacksFirst, boolean lacksLast) {

  private static final int BYTES = 2 * Integer.BYTES + 2 * (Long.BYTES + Integer.BYTES) + 1;

  /** The cursor once these readings have been returned. */
  HistoryCursor after(List<Instant> times) {
    Instant last = times.isEmpty() ? from : times.get(times.size() - 1);
    int atLast = Collections.frequency(times, last) + (last.equals(from) ? skip : 0);
    return new HistoryCursor(last, atLast, to, toIncluded, false, lacksLast);
  }

  ByteString encode(String tag) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).putInt(tag.hashCode());
    bytes.putLong(from.getEpochSecond()).putInt(from.getNano()).putInt(skip);
    bytes.putLong(to.getEpochSecond()).putInt(to.getNano());
    return ByteString.of(bytes.put((byte) ((toIncluded ? 1 : 0) | (lacksLast ? 2 : 0))).array());
  }

  static HistoryCursor decode(ByteString point, String tag) throws UaException {
    ByteBuffer bytes = ByteBuffer.wrap(point.bytesOrEmpty());
    if (bytes.remaining() != BYTES || bytes.getInt() != tag.hashCode()) {
      throw new UaException(StatusCodes.Bad_ContinuationPointInvalid);
    }
    Instant from = time(bytes);
    int skip = Math.max(0, bytes.getInt());
    Instant to = time(bytes);
    byte flags = bytes.get();
    return new HistoryCursor(from, skip, to, (flags & 1) != 0, false, (flags & 2) != 0);
  }

  private static Instant time(ByteBuffer bytes) throws UaException {
    long seconds = bytes.getLong();
    if (seconds < RawHistory.EARLIEST.getEpochSecond()
        || seconds > RawHistory.LATEST.getEpochSecond()) {
      throw new UaException(StatusCodes.Bad_ContinuationPointInvalid);
    }
    return Instant.ofEpochSecond(seconds, bytes.getInt());
  }
}
