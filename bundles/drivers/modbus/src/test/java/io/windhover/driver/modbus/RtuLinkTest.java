package io.windhover.driver.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** A serial line in made-up time. */
class RtuLinkTest {

  private static final Duration TIMEOUT = Duration.ofMillis(500);
  private static final Request REQUEST = new Request(0x11, Source.Table.INPUT, 8, 1);

  /** Each unit answers in order, with the unit and the address as the value. */
  private static final class Bus implements Wire, InstantSource {
    private final TreeMap<Long, byte[]> arrivals = new TreeMap<>();
    private final Map<Integer, Long> busyUntil = new HashMap<>();
    private final List<String> sent = new ArrayList<>();
    private Supplier<Long> delays = () -> 20L;
    private long millis;

    @Override
    public Instant instant() {
      return Instant.ofEpochMilli(millis);
    }

    @Override
    public void send(byte[] frame) {
      arrivals.headMap(millis).clear();
      sent.add(HexFormat.of().formatHex(frame));
      long delay = delays.get();
      if (delay >= 0) {
        long due = Math.max(millis + delay, busyUntil.getOrDefault((int) frame[0], 0L));
        while (arrivals.containsKey(due)) {
          due++;
        }
        busyUntil.put((int) frame[0], due);
        byte[] reply = {frame[0], frame[1], 2, frame[0], frame[3], 0, 0};
        int[] crc = ModbusUtil.calculateCRC(reply, 0, 5);
        reply[5] = (byte) crc[0];
        reply[6] = (byte) crc[1];
        arrivals.put(due, reply);
      }
    }

    @Override
    public byte[] receive() {
      millis += 10;
      boolean arrived = !arrivals.isEmpty() && arrivals.firstKey() <= millis;
      return arrived ? arrivals.pollFirstEntry().getValue() : new byte[0];
    }

    @Override
    public void close() {}

    void script(String... pieces) {
      delays = () -> -1L;
      for (int i = 0; i < pieces.length; i++) {
        arrivals.put(millis + 1 + i, HexFormat.of().parseHex(pieces[i]));
      }
    }
  }

  private final Bus bus = new Bus();
  private final RtuLink link = new RtuLink(bus, bus);

  @Test
  void findsTheReplyInPiecesAfterNoiseAndAnEcho() throws Exception {
    bus.script("00ff", "110400080001b298", "110402", "000af8", "f4");

    assertThat(link.read(REQUEST, TIMEOUT)).containsExactly(0, 10);
    assertThat(bus.sent).containsExactly("110400080001b298");
  }

  @Test
  void takesNoReplyWithAWrongChecksum() {
    bus.script("110402000bf8f4");

    assertThatThrownBy(() -> link.read(REQUEST, TIMEOUT)).hasMessageContaining("check baud");
  }

  @Test
  void passesOnAnException() {
    bus.script("018302c0f1");

    assertThatThrownBy(() -> link.read(new Request(1, Source.Table.HOLDING, 0, 1), TIMEOUT))
        .hasMessage("Illegal Data Address");
  }

  @Property(seed = "485")
  void aSlowSpellPutsNoValueInTheWrongPlace(
      @ForAll @LongRange(min = -1, max = 5000) long delay,
      @ForAll @IntRange(min = 1, max = 20) int slowRequests,
      @ForAll @IntRange(max = 700) int pause)
      throws ModbusSlaveException {
    Bus line = new Bus();
    RtuLink master = new RtuLink(line, line);
    line.delays = () -> line.sent.size() <= slowRequests ? delay : 20L;
    int goodInARow = 0;
    for (int i = 0; line.millis < 60_000; i++) {
      Request request = new Request(1 + i % 2, Source.Table.INPUT, i % 3, 1);
      try {
        assertThat(master.read(request, TIMEOUT))
            .containsExactly(request.unitId(), request.address());
        goodInARow++;
      } catch (IOException e) {
        goodInARow = 0;
      }
      line.millis += pause + 1;
    }
    assertThat(goodInARow).isGreaterThan(6);
  }
}
