package io.windhover.acquisition.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windhover.acquisition.waveform.Cutter.Cut;
import io.windhover.acquisition.waveform.Cutting.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** At 10 Hz, with a first channel that numbers the samples and a second to trigger on. */
class CutterTest {
  private static final double START = 1_800_000_003;

  private final List<Cut> cuts = new ArrayList<>();
  private int sent;

  private Cutter cutter(Optional<Double> every, Optional<Trigger> trigger) {
    return new Cutter(new Cutting(10, 20, every, trigger), 2, cuts::add);
  }

  private Cutter triggered(long pause) {
    return cutter(Optional.empty(), Optional.of(new Trigger(1, 5, 8, pause)));
  }

  private void send(Cutter cutter, int samples, double level, double delay) {
    double[][] block = {
      IntStream.range(sent, sent + samples).asDoubleStream().toArray(), new double[samples]
    };
    Arrays.fill(block[1], level);
    sent += samples;
    cutter.accept(block, START + sent / 10.0 + delay);
  }

  private void send(Cutter cutter, int samples) {
    send(cutter, samples, 0, 0);
  }

  private void assertCutsStartAt(int... firsts) {
    assertThat(cuts.stream().mapToInt(cut -> (int) cut.samples()[0][0]).toArray())
        .containsExactly(firsts);
    for (Cut cut : cuts) {
      float[] numbers = cut.samples()[0];
      assertThat(numbers).hasSize(20).isSorted().doesNotHaveDuplicates().endsWith(numbers[0] + 19);
      assertThat(cut.time()).isCloseTo(START + numbers[0] / 10.0, within(1e-5));
    }
  }

  @Property(seed = "1")
  void continuousCuttingUsesEachSampleOnce(@ForAll long seed) {
    cuts.clear();
    sent = 0;
    Cutter cutter = cutter(Optional.empty(), Optional.empty());
    Random random = new Random(seed);
    while (sent < 100) {
      send(cutter, Math.min(100 - sent, 1 + random.nextInt(50)));
    }
    assertCutsStartAt(0, 20, 40, 60, 80);
  }

  @Test
  void takesTheTimeFromTheBlockThatWasDelayedLeast() {
    Cutter cutter = cutter(Optional.empty(), Optional.empty());
    send(cutter, 7, 0, 0.6);
    send(cutter, 7, 0, 0);
    send(cutter, 6, 0, 3);
    assertCutsStartAt(0);
  }

  @Test
  void schedulesAtOnceAndThenByTheClock() {
    send(cutter(Optional.of(10.0), Optional.empty()), 300);
    assertCutsStartAt(0, 70, 170, 270);
  }

  @Test
  void keepsItsScheduleWhenTheClockIsSetBack() {
    Cutter cutter = cutter(Optional.of(10.0), Optional.empty());
    send(cutter, 30);
    send(cutter, 170, 0, -86_400);
    assertThat(cuts).extracting(cut -> cut.samples()[0][0]).containsExactly(0f, 30f, 70f, 170f);
  }

  @Test
  void beginsAScheduledRecordingAgainAfterAGap() {
    Cutter cutter = cutter(Optional.of(10.0), Optional.empty());
    send(cutter, 15);
    cutter.breakOff();
    sent += 5;
    send(cutter, 45);
    assertCutsStartAt(20);
  }

  @Test
  void triggersWithTheTimeBeforeAndThenPauses() {
    Cutter cutter = triggered(30);
    for (int quiet : new int[] {53, 25, 25}) {
      send(cutter, quiet);
      send(cutter, 1, -5, 0);
    }
    send(cutter, 20);
    assertCutsStartAt(53 - 8, 105 - 8);
  }

  @Test
  void aLevelThatStaysHighTriggersOnce() {
    Cutter cutter = triggered(0);
    send(cutter, 10);
    send(cutter, 200, 9, 0);
    assertCutsStartAt(2);
  }

  @Test
  void aTriggerDoesNotReachBackOverAGap() {
    Cutter cutter = triggered(0);
    send(cutter, 30);
    cutter.breakOff();
    sent += 10;
    send(cutter, 3);
    send(cutter, 30, 9, 0);
    assertCutsStartAt(40);
  }

  @Test
  void takesOneRecordingOnRequest() {
    Cutter cutter = triggered(0);
    send(cutter, 33);
    cutter.request();
    send(cutter, 100);
    assertCutsStartAt(33);
  }
}
