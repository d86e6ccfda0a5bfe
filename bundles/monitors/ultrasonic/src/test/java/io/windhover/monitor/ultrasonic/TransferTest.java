package io.windhover.monitor.ultrasonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class TransferTest {

  private static final int SAMPLES = 1 << 16;

  /** An echo of half the height, 20 samples late, in noise of a tenth of the drive's power. */
  @Test
  void gainAndCoherenceOfAnEchoInNoiseAreTheirClosedForms() {
    SplittableRandom random = new SplittableRandom(1);
    double[] drive = DoubleStream.generate(random::nextGaussian).limit(SAMPLES).toArray();
    double[] response = new double[SAMPLES];
    Arrays.setAll(
        response,
        at ->
            drive[at] + 0.5 * drive[Math.max(0, at - 20)] + Math.sqrt(0.1) * random.nextGaussian());

    Transfer transfer = Transfer.of(drive, response, 1000, 1024);

    double squares = 0;
    for (int bin = 2; bin < 512; bin++) {
      double cosine = Math.cos(2 * Math.PI * 20 * bin / 1024);
      double power = 1.25 + cosine;
      assertThat(transfer.real()[bin]).isCloseTo(1 + 0.5 * cosine, within(0.09));
      assertThat(transfer.coherence()[bin]).isCloseTo(power / (power + 0.1), within(0.13));
      squares += Math.pow(transfer.gain()[bin] - Math.sqrt(power), 2);
    }
    assertThat(squares / 510).isCloseTo(StatUtils.mean(transfer.variance()), withinPercentage(25));
  }

  @Property(tries = 20, seed = "1")
  void aStretchAndAGainAreNoChange(
      @ForAll @IntRange(min = -30, max = 30) int permille,
      @ForAll @DoubleRange(min = 0.1, max = 10) double gain) {
    double stretch = permille / 1000.0;

    Match match = Match.of(ripples(stretch, gain), new Reference(ripples(0, 1), 0));

    assertThat(match.stretch()).isCloseTo(stretch, within(1e-4));
    assertThat(match.change()).isLessThan(1e-3);
  }

  @Test
  void bandsAreThirdsOfAnOctaveWithNoGapBetween() {
    List<Band> bands = Band.within(10, 4096);

    assertThat(bands.get(0).centre()).isCloseTo(794, within(1.0));
    assertThat(bands.get(1)).isEqualTo(new Band(1000, 90, 113));
    assertThat(IntStream.range(1, bands.size()))
        .allMatch(at -> bands.get(at).from() == bands.get(at - 1).to());
  }

  private static Fingerprint ripples(double stretch, double gain) {
    double[] pattern =
        IntStream.range(0, 1024)
            .mapToDouble(bin -> bin * Math.exp(-stretch))
            .map(at -> gain * (3 + Math.sin(0.4 * at) + Math.sin(0.23 * at)))
            .toArray();
    int bands = Band.within(100, pattern.length).size();
    return new Fingerprint(100, pattern, new double[bands], new double[bands], Double.NaN);
  }
}
