package io.windhover.monitor.sensors;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.sensors.Defect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/figures/tower.md. */
class SensorsBenchmark {

  private static final long[] SEEDS = {9001, 9002};
  private static final int YEAR = 8760;
  private static final int PATIENCE = 20;

  @ParameterizedTest
  @ValueSource(ints = {600, 30})
  void simulatedTower(int learning) {
    Turbine turbine = Towers.simulated(Towers.EIGHT, learning, 600);
    Tally tally = new Tally();
    for (int run = 0; run < SEEDS.length; run++) {
      Simulation simulation = Simulation.of(turbine).withSeed(SEEDS[run] + learning);
      IntFunction<Recording> healthy = Towers.of(simulation);
      Bench bench = new Bench(turbine);
      tally.watch("learning", bench, healthy, IntStream.range(0, learning));
      tally.watch(
          "the year after", bench.copy(), healthy, spread(learning, learning == 600 ? 730 : 365));
      for (String damage :
          List.of("S1:10", "S1:30", "S3:20", "S5:30", "S8:30", "Foundation:30", "Foundation:60")) {
        tally.watch(
            damage, bench.copy(), Towers.of(simulation.withFault(damage)), spread(learning, 24));
      }
      for (int place = run; place < Towers.EIGHT.size(); place += 2) {
        IntFunction<Recording> kept = Towers.keeping(healthy);
        for (Case each : cases(Towers.EIGHT, place)) {
          tally.add(each, each.run(bench, kept, learning + 1000 * place, PATIENCE));
        }
      }
    }
    tally.print("Simulated tower, learning on " + learning);
  }

  @Test
  void measuredTower() throws IOException {
    Recording whole = Towers.measured();
    List<String> channels = whole.signals().stream().map(Signal::name).toList();
    IntFunction<Recording> pieces = Towers.pieces(whole, 1800, 300);
    Tally tally = new Tally();
    Bench bench = new Bench(Towers.plain(25));
    tally.watch("learning", bench, pieces, IntStream.range(0, 25));
    // The 31st piece is the first that shares no sample with those learned.
    tally.watch("the second half", bench.copy(), pieces, IntStream.range(30, 55));
    for (int place = 0; place < channels.size(); place++) {
      for (Case each : cases(channels, place)) {
        tally.add(each, each.run(bench, pieces, 30, PATIENCE));
      }
    }
    tally.print("Measured tower");
  }

  @Test
  void cantilever() {
    Beam beam = new Beam(1, 1);
    IntFunction<Recording> healthy = beam.recordings(1, 0.05);
    Tally tally = new Tally();
    Bench bench = new Bench(Towers.plain(100));
    tally.watch("learning", bench, healthy, IntStream.range(0, 100));
    tally.watch(
        "modulus -10 %",
        bench.copy(), new Beam(0.9, 1).recordings(1, 0.05), IntStream.range(100, 150));
    tally.watch(
        "excitation x 10", bench.copy(), beam.recordings(10, 0.05), IntStream.range(150, 200));
    tally.watch(
        "element 7 loses 30 %",
        bench.copy(), new Beam(1, 0.7).recordings(1, 0.05), IntStream.range(200, 250));
    Recording truth = beam.recordings(1, 0).apply(300);
    double rms = Math.sqrt(StatUtils.variance(truth.signal("s3").orElseThrow().samples()));
    for (double drift : new double[] {1, 10}) {
      Case noisy = Case.of("s3", Defect.NOISE, 5).and(Case.of("s3", Defect.DRIFT, drift * rms), "");
      Case fault = new Case("drift of " + drift + " RMS, SNR 5", noisy.faults(), noisy.expected());
      tally.add(fault, fault.run(bench, healthy, 300, PATIENCE));
      System.out.printf(
          Locale.ROOT,
          "%s: error variance cut by %.2f %%%n",
          fault.title(),
          100 * bench.errorCut(fault.in(healthy).apply(300), truth, "s3"));
    }
    tally.print("Cantilever");
  }

  @Test
  void time() {
    Turbine turbine = Towers.simulated(Towers.EIGHT, 200, 600);
    IntFunction<Recording> healthy = Towers.keeping(Towers.of(Simulation.of(turbine)));
    Bench bench = new Bench(turbine).assess(healthy, 0, 100);
    time("learning", bench, healthy);
    time("healthy", bench, healthy);
    time(
        "two faults",
        bench,
        Case.of("n66", Defect.GAIN).and(Case.of("e44", Defect.POLARITY), "").in(healthy));
  }

  private static void time(String title, Bench bench, IntFunction<Recording> recordings) {
    long before = bench.nanoseconds();
    bench.assess(recordings, 0, 100);
    System.out.printf(
        Locale.ROOT, "%s: %.1f ms of CPU%n", title, (bench.nanoseconds() - before) / 1e8);
  }

  private static List<Case> cases(List<String> channels, int place) {
    String channel = channels.get(place);
    return Stream.concat(
            Case.around(channels, place).stream(),
            Stream.of(
                Case.mirrored(channels, place),
                Case.of(channel, Defect.GAIN, 0.85),
                Case.of(channel, Defect.NOISE, 10)))
        .toList();
  }

  /** So many recordings over a year, at all hours of the day. */
  private static IntStream spread(int first, int count) {
    return IntStream.range(0, count).map(at -> first + at * (YEAR / count) + at % (YEAR / count));
  }

  private static final class Tally {
    private final Map<String, List<Case.Outcome>> outcomes = new LinkedHashMap<>();
    private final Map<String, List<Look>> looks = new LinkedHashMap<>();

    private record Look(boolean suspect, boolean blamed, double index) {}

    void add(Case fault, Case.Outcome outcome) {
      outcomes.computeIfAbsent(fault.title(), title -> new ArrayList<>()).add(outcome);
    }

    void watch(String title, Bench bench, IntFunction<Recording> recordings, IntStream indices) {
      List<Look> all = looks.computeIfAbsent(title, any -> new ArrayList<>());
      indices
          .mapToObj(recordings)
          .map(bench::assess)
          .forEach(
              now ->
                  all.add(
                      new Look(!now.unfit().isEmpty(), !now.blamed().isEmpty(), now.worstIndex())));
    }

    void print(String title) {
      System.out.println("== " + title);
      looks.forEach(
          (name, all) ->
              System.out.printf(
                  Locale.ROOT,
                  "%-45s %d recordings, %d with a suspect, %d with a status, index up to %.2f%n",
                  name,
                  all.size(),
                  all.stream().filter(Look::suspect).count(),
                  all.stream().filter(Look::blamed).count(),
                  all.stream().mapToDouble(Look::index).max().orElseThrow()));
      outcomes.forEach(
          (name, all) ->
              System.out.printf(
                  Locale.ROOT,
                  "%-45s of %d: %d isolated, %d named, %d with an innocent blamed; delay up to %d%n",
                  name,
                  all.size(),
                  all.stream().filter(each -> each.delay() > 0).count(),
                  all.stream().filter(Case.Outcome::named).count(),
                  all.stream().filter(Case.Outcome::innocent).count(),
                  all.stream().mapToInt(Case.Outcome::delay).max().orElseThrow()));
    }
  }
}
