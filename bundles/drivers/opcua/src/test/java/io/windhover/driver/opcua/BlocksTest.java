package io.windhover.driver.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.windhover.acquisition.waveform.Feed;
import io.windhover.driver.opcua.Blocks.Update;
import io.windhover.driver.opcua.ControllerSettings.Buffered;
import io.windhover.settings.TurbineFile;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.FakeIntake;
import io.windhover.testkit.Turbines;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Blocks of 2 samples last a second, and a recording takes two of them. */
class BlocksTest {
  private static final String APART = "channels: [{name: x, source: s=X}, {name: y, source: s=Y}]";
  private static final String TOGETHER = "channels: [{name: x}, {name: y, source: 3}]";

  private final FakeIntake intake = new FakeIntake();
  private FakeAppliance appliance;
  private Feed feed;
  private Blocks blocks;
  private Instant now = Instant.EPOCH;

  private void subscribe(String channels, String keys) {
    TurbineFile turbine =
        Turbines.of(
            "measurements: {m: {rate: 2, recording: {seconds: 2}, %s,".formatted(channels)
                + " opcua: {endpoint: 'opc.tcp://127.0.0.1', %s}}}".formatted(keys));
    appliance = new FakeAppliance(turbine, Path.of("unused"));
    Buffered settings = ControllerSettings.read(turbine).waveforms().get(0);
    feed = new Feed(settings.waveform(), "plc", appliance, intake, () -> now);
    blocks = new Blocks(settings, feed, () -> now);
    for (int node = 0; node < settings.arrays().size(); node++) {
      send(array(node, -1, 98, 99));
    }
    settings.counter().ifPresent(unused -> send(count(-1, 0)));
  }

  @AfterEach
  void close() {
    feed.close();
  }

  private static Update array(int node, double seconds, Number... values) {
    return new Update(node, Instant.ofEpochMilli(Math.round(1000 * seconds)), values, "");
  }

  private static Update count(double seconds, int count) {
    return new Update(2, Instant.ofEpochMilli(Math.round(1000 * seconds)), ushort(count), "");
  }

  private void send(Update... updates) {
    blocks.accept(List.of(updates));
  }

  private void sendBlock(double seconds, int first) {
    send(array(0, seconds, first, first + 1));
    send(array(1, seconds + 0.1, -first, -first - 1));
  }

  private void awaitHealth(String text) {
    Awaitility.await()
        .untilAsserted(
            () -> assertThat(appliance.health()).anyMatch(part -> part.reason().contains(text)));
  }

  private List<String> recorded() {
    feed.close();
    return intake.recordings().stream()
        .flatMap(recording -> recording.signals().stream())
        .map(signal -> Arrays.toString(signal.samples()).replace(".0", ""))
        .toList();
  }

  @Test
  void pairsQueuedChangesEvenIfTheirTimesAreAllAlike() {
    subscribe(APART, "counter: s=N");
    send(
        count(0, 65_535),
        count(0, 0),
        array(0, 0, 1, 2),
        array(0, 0, 3, 4),
        array(1, 0, 5, 6),
        array(1, 0, 7, 8));
    assertThat(recorded()).containsExactly("[1, 2, 3, 4]", "[5, 6, 7, 8]");
  }

  @Test
  void seesAGapByTheCounter() {
    subscribe(APART, "counter: s=N");
    int second = 0;
    for (int count : new int[] {1, 3, 4}) {
      sendBlock(second, 2 * count);
      send(count(second++, count));
    }
    awaitHealth("Gaps: 1");
    assertThat(recorded()).containsExactly("[6, 7, 8, 9]", "[-6, -7, -8, -9]");
  }

  @Test
  void seesAGapByTheTimeWithoutACounter() {
    subscribe(APART, "");
    sendBlock(0, 1);
    sendBlock(2, 5);
    sendBlock(3.3, 7);
    awaitHealth("Gaps: 1");
    assertThat(recorded()).containsExactly("[5, 6, 7, 8]", "[-5, -6, -7, -8]");
  }

  @Test
  void dropsABlockThatLacksAChannel() {
    subscribe(APART, "");
    sendBlock(0, 1);
    send(array(0, 1, 3, 4));
    send(array(1, 2, -5, -6), array(0, 2, 5, 6));
    sendBlock(3, 7);
    awaitHealth("Gaps: 1");
    assertThat(recorded()).containsExactly("[5, 6, 7, 8]", "[-5, -6, -7, -8]");
  }

  @Test
  void aDeadChannelHoldsUpNoOther() {
    subscribe(APART, "");
    send(array(0, 0, 1, 2), array(1, 0, 0, 0));
    send(array(0, 1, 3, 4));
    now = now.plusSeconds(3);
    blocks.settle();
    assertThat(recorded()).containsExactly("[1, 2, 3, 4]", "[0, 0, 0, 0]");
  }

  @Test
  void splitsAnInterleavedBuffer() {
    subscribe(TOGETHER, "buffer: s=B, columns: 3");
    send(array(0, 0, 1, 0, 5, 2, 0, 6), array(0, 1, 3, 0, 7, 4, 0, 8));
    send(array(0, 2, 1, 2, 3, 4));
    awaitHealth("s=B holds 4 values, which is no multiple of 3 columns");
    assertThat(recorded()).containsExactly("[1, 2, 3, 4]", "[5, 6, 7, 8]");
  }

  @Test
  void snapshotsStandAloneAndTheTimeBetweenIsNoGap() {
    subscribe(APART, "continuous: false");
    send(array(0, 0, 1, 2, 3, 4, 5), array(1, 0, 1, 2, 3, 4, 0));
    send(array(0, 600, 6, 7, 8, 9), array(1, 600, 9, 8, 7, 6));
    sendBlock(1200, 1);
    awaitHealth("holds 2 values, but a recording needs 4. Gaps: 0");
    assertThat(recorded())
        .containsExactly("[1, 2, 3, 4]", "[1, 2, 3, 4]", "[6, 7, 8, 9]", "[9, 8, 7, 6]");
  }

  @Test
  void namesWhatIsWrongWithABuffer() {
    subscribe(APART, "");
    sendBlock(0, 1);
    send(new Update(0, now, new Float[] {3f, 4f}, "Bad_SensorFailure"), array(1, 1, 3, 4));
    awaitHealth("s=X is Bad_SensorFailure. Gaps: 1");
    send(array(0, 2, 1, 2), array(1, 2, 1, 2, 3));
    awaitHealth("s=Y and s=X differ in length");
    send(new Update(0, now, 5.0, ""));
    awaitHealth("s=X is no array of numbers");
    assertThat(recorded()).isEmpty();
  }
}
