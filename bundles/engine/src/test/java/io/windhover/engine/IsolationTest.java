package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.windhover.api.monitor.Assessor;
import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Monitor;
import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import io.windhover.api.turbine.Turbine;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A monitor that hangs or grows without bound costs its own results, and nobody else's. */
class IsolationTest {

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void aMonitorThatHangsIsGivenUpOnThatRecordingAndGoesOn() throws IOException {
    bench.patience = new Patience(Duration.ofMinutes(1), Duration.ofMillis(500));
    Semaphore released = new Semaphore(0);
    Assessor hangsOnTwo =
        (input, result) -> {
          if (Recordings.numberOf(input.recording()) == 2) {
            released.acquireUninterruptibly();
          }
        };
    bench.start(Probe.named("a").andThen(hangsOnTwo), Probe.named("b", "a"));
    bench.submit(1, 2);

    bench.awaitValue("b.Seen", "1 2?");
    bench.awaitValue("a.Reason", "The monitor a hung on 2.csv: given up after 0 s");
    assertThat(bench.text("Appliance.Status")).isEqualTo("WARNING");

    released.release();
    bench.submit(3);
    bench.awaitValue("a.Seen", "1 3");
    assertThat(bench.text("Appliance.Status")).isEqualTo("OK");
  }

  @Test
  void oneThatAlwaysHangsHoldsThreeThreadsAndNoMore() throws Exception {
    bench.patience = new Patience(Duration.ofMinutes(1), Duration.ofMillis(50));
    Semaphore released = new Semaphore(0);
    bench.start(Probe.named("a").andThen((input, result) -> released.acquireUninterruptibly()));
    bench.submit(1, 2, 3, 4, 5);

    bench.awaitValue(
        "a.Reason", "The monitor a hangs on the recording after 2; restart the appliance");
    await().until(() -> released.getQueueLength() == 3);
    Thread.sleep(200);
    bench.engine.refresh();
    assertThat(bench.engine.examiner().cursor("a")).isEqualTo(2);

    released.release(5);
    await().until(() -> bench.engine.examiner().cursor("a") == 5);
  }

  @Test
  void anErrorInAPlanKeepsOnlyThatMonitorFromStarting() throws IOException {
    record Bottomless(String name) implements Monitor {
      @Override
      public Plan plan(Turbine turbine, Measurement measurement) {
        throw new StackOverflowError();
      }
    }
    bench.start(new Bottomless("a"), Probe.named("b"));
    bench.submit(1);

    bench.awaitValue("b.Seen", "1");
    assertThat(bench.engine.examiner().failure("a"))
        .contains("The monitor a cannot start: java.lang.StackOverflowError");
  }

  @Test
  void aPlanThatHangsIsGivenUp() {
    record Stuck(String name, Semaphore released) implements Monitor {
      @Override
      public Plan plan(Turbine turbine, Measurement measurement) {
        released.acquireUninterruptibly();
        return Plan.skip("too late");
      }
    }
    Stuck stuck = new Stuck("a", new Semaphore(0));

    assertThatThrownBy(() -> Plans.of(stuck, bench.turbine, Duration.ofMillis(10)))
        .hasMessageStartingWith("the monitor a made no plan")
        .hasCauseInstanceOf(TimeoutException.class);
    stuck.released.release();
  }

  @Test
  void aResultPastItsLimitsIsDroppedWhole() throws IOException {
    double[] many = new double[600_000];
    Axis axis = Axis.linear("", "");
    Map<String, Consumer<Result>> excesses =
        Map.of(
            "bytes of state", result -> result.save(Data.EMPTY.with("all", new double[6_100_000])),
            "bytes to share", result -> result.share(Data.EMPTY.with("all", many)),
            "characters in a name", result -> result.save(Data.EMPTY.with("n".repeat(501), 1L)),
            "numbers in plots",
                result ->
                    result.plot(new Plot("P", "", axis, axis, List.of(Layer.line("", many, many)))),
            "more than 5000 tags",
                result ->
                    IntStream.range(0, 5000).forEach(n -> result.set(Tag.flag("F" + n, ""), true)));
    bench.start(Probe.named("b"));
    long number = 0;
    for (Map.Entry<String, Consumer<Result>> excess : excesses.entrySet()) {
      bench.add(Probe.named("a").andThen((input, result) -> excess.getValue().accept(result)));
      bench.submit((int) ++number);

      bench.awaitValue("Appliance.Recordings", number);
      assertThat(bench.text("Appliance.Reason")).contains("The monitor a", excess.getKey());
    }
    assertThat(bench.reading("a.Seen").value()).isNull();
    assertThat(bench.text("b.Seen")).isEqualTo("1 2 3 4 5");
  }

  @Test
  void onlySoManyWorkAtOnceAsTheHeapAllowsAndInTheirTurn() {
    Workload workload = new Workload(256_000_000);
    assertThat(IntStream.range(0, 5).filter(monitor -> workload.admits(monitor, 500_000)))
        .containsExactly(0, 1, 2, 3);
    assertThat(workload.admits("large", 20_000_000)).isFalse();

    IntStream.range(0, 4).forEach(workload::leave);
    assertThat(workload.admits("large", 20_000_000)).as("before its turn").isFalse();
    assertThat(workload.admits(4, 500_000)).isTrue();
    assertThat(workload.admits("large", 20_000_000)).as("beside another").isFalse();
    workload.leave(4);
    assertThat(workload.admits("large", 20_000_000)).isTrue();
  }

  @Test
  void aNewestRecordingWhoseFileIsGoneEndsTheBacklogWithAnAlarm() throws IOException {
    bench.start();
    bench.submit(1, 2);
    Files.delete(bench.data.resolve("journal/000000000002.rec"));

    bench.start(Probe.named("a"));

    bench.awaitValue("Appliance.Recordings", 2L);
    assertThat(bench.engine.open())
        .singleElement()
        .matches(alarm -> alarm.reason().contains("passed over recording 2"));
  }
}
