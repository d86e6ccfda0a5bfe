package io.windhover.monitor.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Turbine;
import io.windhover.simulation.Simulation;
import io.windhover.simulation.sensors.Defect;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorsMonitorTest {

  private static final Turbine TURBINE = Towers.simulated(Towers.EIGHT, 8, 80);
  private static final IntFunction<Recording> HEALTHY =
      Towers.keeping(Towers.of(Simulation.of(TURBINE)));
  private static final Bench LEARNED = new Bench(TURBINE).assess(HEALTHY, 0, 8);
  private static final IntFunction<Recording> REVERSED =
      Case.of("n66", Defect.POLARITY).in(HEALTHY);

  @Test
  void keepsTheNumbersOfItsFaults() {
    assertThat(ChannelTags.of(TURBINE.measurements().get(0), "n66").fault().choices())
        .startsWith("NONE", "DEAD", "NOISE", "DRIFT", "BIAS", "GAIN", "POLARITY");
  }

  @ParameterizedTest
  @CsvSource({
    "DEAD, 0, DEAD",
    "DEAD, 0.01, DEAD",
    "STUCK, 0.5, STUCK",
    "CLIP, 1, CLIPPED",
    "SPIKES, 30, SPIKES"
  })
  void namesAPlainFaultInTheFirstRecording(Defect defect, double size, String name) {
    Bench bench = new Bench(TURBINE).assess(Case.of("e44", defect, size).in(HEALTHY), 0, 1);

    assertThat(bench.faults()).isEqualTo(Map.of("e44", name));
    assertThat(bench.status("e44")).isEqualTo(Status.OK);
    assertThat(bench.reason("n87")).contains("not checked until more has been learned");
  }

  @Test
  void namesTheFaultsOfARecordingThatTheyMadeUnfit() {
    Recording broken =
        recording(
            25,
            Signal.of("flat", Quantity.ACCELERATION, 500, at -> 1),
            Signal.of("holed", Quantity.ACCELERATION, 500, at -> at == 7 ? Double.NaN : at),
            Signal.of("speed", Quantity.ROTATION, 500, at -> 1));

    Bench bench = new Bench(Towers.plain(8)).assess(index -> broken, 0, 3);

    assertThat(bench.blamed()).isEqualTo(Map.of("flat", "DEAD", "holed", "GAPS"));
  }

  @Test
  void leavesAChannelOutAtOnceRaisesItsStatusLaterAndTakesItBack() {
    Bench bench = LEARNED.copy().assess(REVERSED, 8, 9);
    assertThat(bench.unfit()).containsExactly("n66");
    assertThat(bench.status("n66")).isEqualTo(Status.OK);

    assertThat(bench.assess(REVERSED, 9, 11).status("n66")).isEqualTo(Status.WARNING);
    assertThat(bench.assess(REVERSED, 11, 14).status("n66")).isEqualTo(Status.ALARM);
    assertThat(bench.reason("n66"))
        .containsPattern("n66 reads -[01]\\.\\d\\d times")
        .contains("Swap its signal wires");
    assertThat(bench.last().plots())
        .extracting(Plot::name)
        .containsExactly("Sensors.Matrix", "Sensors.n66.Reconstruction");

    assertThat(bench.assess(HEALTHY, 14, 19).unfit()).containsExactly("n66");
    assertThat(bench.reason("n66")).startsWith("It looks well now");
    assertThat(bench.assess(HEALTHY, 19, 20).unfit()).isEmpty();
    assertThat(bench.status("n66")).isEqualTo(Status.OK);
    assertThat(bench.faults()).isEmpty();
  }

  @Test
  void withoutScreeningAFaultStandsAndTheRestIsUnknown() {
    Bench bench = LEARNED.copy().assess(REVERSED, 8, 11).unscreened().assess(HEALTHY, 11, 19);

    assertThat(bench.status("n66")).isEqualTo(Status.WARNING);
    assertThat(bench.status("e66")).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void doesNotClearAFaultThatItCannotSee() {
    Bench bench = LEARNED.copy().assess(REVERSED, 8, 11);

    bench.assess(index -> still(Towers.EIGHT, 2000, index), 0, 8);

    assertThat(bench.blamed()).isEqualTo(Map.of("n66", "POLARITY"));
  }

  @Test
  void learnsNoFaultThatSetsInDuringLearning() {
    Bench bench =
        new Bench(Towers.plain(40))
            .assess(HEALTHY, 0, Baseline.AMPLE)
            .assess(REVERSED, Baseline.AMPLE, 44);
    assertThat(bench.blamed()).isEqualTo(Map.of("n66", "POLARITY"));

    assertThat(bench.assess(HEALTHY, 0, 6).unfit()).isEmpty();
  }

  @Test
  void saysThatAChannelWasOutDuringLearning() {
    Bench bench =
        new Bench(TURBINE)
            .assess(Case.of("n66", Defect.DEAD).in(HEALTHY), 0, 8)
            .assess(HEALTHY, 8, 14);

    assertThat(bench.unfit()).isEmpty();
    assertThat(bench.reason("n66")).contains("out during learning");
  }

  @Test
  void takesWhatItFindsAsHealthyWhenToldToLearnAgain() {
    Bench bench = LEARNED.copy().assess(REVERSED, 8, 14).relearning().assess(REVERSED, 0, 10);

    assertThat(bench.unfit()).isEmpty();
    assertThat(bench.assess(HEALTHY, 10, 11).unfit()).containsExactly("n66");
  }

  @Test
  void learnsAnotherRateOnceItHasLasted() {
    IntFunction<Recording> faster =
        index -> recording(50, HEALTHY.apply(index).signals().toArray(Signal[]::new));
    Bench bench = LEARNED.copy().assess(faster, 0, 1);
    assertThat(bench.reason("n66")).contains("unlike those learned");

    assertThat(bench.assess(faster, 1, 17).reason("n66")).isEqualTo("No fault found.");
  }

  @Test
  void saysWhatItCannotCheckWithFewChannelsOrSamples() {
    IntFunction<Recording> single = index -> recording(25, HEALTHY.apply(index).signals().get(0));

    assertThat(new Bench(Towers.plain(5)).assess(single, 0, 6).reason("n87"))
        .contains("without a second channel");
    assertThat(
            new Bench(Towers.plain(5))
                .assess(index -> still(List.of("a", "b"), 100, index), 0, 6)
                .reason("a"))
        .contains("100 samples is too short");
  }

  @Test
  void endsTheAlarmOfAChannelThatIsNoLongerRecorded() {
    Bench bench = new Bench(Towers.plain(8)).assess(Case.of("e22", Defect.DEAD).in(HEALTHY), 0, 3);
    assertThat(bench.status("e22")).isEqualTo(Status.WARNING);

    bench.assess(recording(25, HEALTHY.apply(3).signals().subList(0, 7).toArray(Signal[]::new)));

    assertThat(bench.status("e22")).isEqualTo(Status.OK);
  }

  @Test
  void survivesEqualChannelsAndPureTones() {
    Signal[] tones =
        Stream.of("a", "b", "c")
            .map(
                name -> Signal.of(name, Quantity.UNSPECIFIED, 999, at -> 1e20 * Math.sin(0.7 * at)))
            .toArray(Signal[]::new);
    Bench bench = new Bench(Towers.plain(5)).assess(index -> recording(25, tones), 0, 6);
    assertThat(bench.unfit()).isEmpty();

    assertThat(
            bench.assess(Case.of("b", Defect.GAIN).in(index -> recording(25, tones)), 0, 1).unfit())
        .containsExactly("b");
  }

  @Property(tries = 10, seed = "1")
  void findsNoFaultInWhiteNoise(
      @ForAll @IntRange(min = 1, max = 12) int channels,
      @ForAll @IntRange(min = 1, max = 1500) int samples) {
    List<String> names = IntStream.range(0, channels).mapToObj(at -> "c" + at).toList();
    Bench bench =
        new Bench(Towers.plain(8)).assess(index -> still(names, samples + 2, index), 0, 14);

    assertThat(bench.blamed()).isEmpty();
  }

  private static Recording still(List<String> channels, int samples, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return recording(
        25,
        channels.stream()
            .map(
                name ->
                    Signal.of(
                        name, Quantity.ACCELERATION, samples, at -> 2e-4 * random.nextGaussian()))
            .toArray(Signal[]::new));
  }

  private static Recording recording(double rate, Signal... signals) {
    return new Recording("tower", "test", Instant.EPOCH, rate, List.of(signals), Conditions.NONE);
  }
}
