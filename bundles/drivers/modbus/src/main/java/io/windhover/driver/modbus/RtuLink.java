package io.windhover.driver.modbus;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Modbus RTU. A reply does not say which registers it holds, so a late one could pass for the
 * answer to the next request. A unit that has left a request unanswered is therefore asked nothing
 * but that request until it answers, and then nothing at all while a second answer may follow.
 */
final class RtuLink implements Link {

  private static final int CRC = 2;
  private static final int MAX_FRAME = 256;

  /** A unit that was silent for longer is taken to have been dead, not slow. */
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(5);

  private record Unanswered(Request request, Instant since) {}

  private final Wire wire;
  private final InstantSource clock;
  private final Map<Integer, Unanswered> unanswered = new HashMap<>();
  private final Map<Integer, Instant> quietUntil = new HashMap<>();

  RtuLink(Wire wire, InstantSource clock) {
    this.wire = wire;
    this.clock = clock;
  }

  @Override
  public byte[] read(Request request, Duration timeout) throws IOException, ModbusSlaveException {
    int unit = request.unitId();
    Unanswered earlier = unanswered.get(unit);
    if (earlier != null) {
      exchange(earlier.request(), timeout);
      Duration silence = Duration.between(earlier.since(), clock.instant());
      Duration delay = silence.compareTo(LONGEST_DELAY) < 0 ? silence : LONGEST_DELAY;
      quietUntil.put(unit, clock.instant().plus(delay).plus(timeout));
    }
    if (clock.instant().isBefore(quietUntil.getOrDefault(unit, Instant.MIN))) {
      throw new IOException("it answers again, or too late for the timeout");
    }
    return Messages.registers(exchange(request, timeout));
  }

  @Override
  public void close() {
    wire.close();
  }

  private byte[] exchange(Request request, Duration timeout) throws IOException {
    wire.send(withCrc(Messages.encode(request)));
    Instant sent = clock.instant();
    unanswered.putIfAbsent(request.unitId(), new Unanswered(request, sent));
    byte[] heard = new byte[0];
    while (clock.instant().isBefore(sent.plus(timeout))) {
      heard = tailWith(heard, wire.receive());
      Optional<byte[]> reply = findReply(request, heard);
      if (reply.isPresent()) {
        unanswered.remove(request.unitId());
        return reply.get();
      }
    }
    throw new IOException(
        Messages.noReply(request, timeout)
            + (heard.length == 0 ? "" : ", only other bytes; check baud, parity and wiring"));
  }

  /** Passes over noise, an adapter's echo, and the frames of other units. */
  private static Optional<byte[]> findReply(Request request, byte[] heard) {
    for (int start = 0; start < heard.length; start++) {
      int end = start + Messages.replyLength(request, heard, start);
      if (end > start && end + CRC <= heard.length) {
        byte[] reply = Arrays.copyOfRange(heard, start, end);
        if (Arrays.equals(withCrc(reply), Arrays.copyOfRange(heard, start, end + CRC))) {
          return Optional.of(reply);
        }
      }
    }
    return Optional.empty();
  }

  private static byte[] tailWith(byte[] earlier, byte[] more) {
    int kept = Math.min(earlier.length, MAX_FRAME);
    return ByteBuffer.allocate(kept + more.length)
        .put(earlier, earlier.length - kept, kept)
        .put(more)
        .array();
  }

  private static byte[] withCrc(byte[] message) {
    int[] crc = ModbusUtil.calculateCRC(message, 0, message.length);
    return ByteBuffer.allocate(message.length + CRC)
        .put(message)
        .put((byte) crc[0])
        .put((byte) crc[1])
        .array();
  }
}
