package io.windhover.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorFailureTest {

  private static final Simulation HEALTHY = Simulations.with("seconds: 120");
  private static final double[] TRUE = Simulations.samples(HEALTHY, 1, "n75");
  private static final double RMS = Math.sqrt(StatUtils.populationVariance(TRUE));

  @Test
  void setsInAtItsRecordingOnItsChannelAlone() {
    Simulation faulty = HEALTHY.withFault("n75:gain:0.7@2");

    assertThat(Simulations.samples(faulty, 0, "n75"))
        .isEqualTo(Simulations.samples(HEALTHY, 0, "n75"));
    assertThat(Simulations.samples(faulty, 1, "e75"))
        .isEqualTo(Simulations.samples(HEALTHY, 1, "e75"));
    assertThat(Simulations.samples(faulty, 1, "n75")[9]).isCloseTo(0.7 * TRUE[9], within(1e-7));
    assertThat(faulty.describeFaults(0)).isEmpty();
    assertThat(faulty.describeFaults(1))
        .singleElement()
        .asString()
        .startsWith("sensor n75 has a wrong gain since recording 2");
    assertThat(faulty.truth(0).sensorFaults()).isEqualTo(Map.of("n75.gain", 0.0));
    assertThat(faulty.truth(1).sensorFaults()).isEqualTo(Map.of("n75.gain", 1.0));
  }

  @Test
  void hasTheSizeThatItIsGiven() {
    assertThat(Math.sqrt(StatUtils.variance(error("noise:4"))))
        .isCloseTo(RMS / 4, withinPercentage(5));
    assertThat(StatUtils.mean(error("bias:-0.2"))).isCloseTo(-0.2, within(1e-6));
    assertThat(StatUtils.mean(error("bias:0.2@1+4"))).isCloseTo(0.1, within(1e-6));
    assertThat(error("drift:0.2")[TRUE.length / 2]).isCloseTo(0.1, within(1e-6));
    assertThat(StatUtils.max(error("spikes"))).isCloseTo(20 * RMS, withinPercentage(1));
    assertThat(StatUtils.max(with("clip:1"))).isCloseTo(RMS, withinPercentage(2));
    assertThat(Math.sqrt(StatUtils.variance(with("dead"))))
        .isCloseTo(RMS / 100, withinPercentage(5));
    assertThat(Arrays.copyOfRange(with("stuck"), 1500, 3000)).containsOnly(TRUE[1500]);
    assertThat(with("polarity")[9]).isEqualTo(-TRUE[9]);
    assertThat(StatUtils.variance(with("loose:0.1"))).isLessThan(RMS * RMS / 4);
    assertThat(with("swap:e50")).isEqualTo(Simulations.samples(HEALTHY, 1, "e50"));
  }

  @Test
  void isTheSameFromTheFile() {
    Simulation configured =
        Simulations.with(
            "seconds: 120, faults: [{channel: n75, fault: swap, with: e50}, {channel: n75, fault: noise, size: 3, from: 2}]");

    assertThat(Simulations.samples(configured, 1, "n75"))
        .isEqualTo(
            Simulations.samples(
                HEALTHY.withFault("n75:swap:e50").withFault("n75:noise:3@2"), 1, "n75"));
  }

  @ParameterizedTest
  @CsvSource({
    "n76:gain, no channel n76 is simulated; use one of n100",
    "n75:gain:0, the size must be a number from 0.0001",
    "n75:noise:loud, the size must be a number",
    "n75:swap, name the channel that it is swapped with",
    "n75:dead@0, recordings are counted from 1"
  })
  void saysHowToMendAWrongOne(String spec, String remedy) {
    assertThatThrownBy(() -> HEALTHY.withFault(spec)).hasMessageContaining(remedy);
  }

  @Test
  void listsTheKindsForAnUnknownOne() {
    assertThatThrownBy(() -> Simulations.with("faults: [{channel: n75, fault: wet}]"))
        .hasMessageContaining("is one of dead, stuck");
  }

  private static double[] with(String fault) {
    return Simulations.samples(HEALTHY.withFault("n75:" + fault), 1, "n75");
  }

  private static double[] error(String fault) {
    double[] faulty = with(fault);
    return IntStream.range(0, TRUE.length).mapToDouble(at -> faulty[at] - TRUE[at]).toArray();
  }
}
