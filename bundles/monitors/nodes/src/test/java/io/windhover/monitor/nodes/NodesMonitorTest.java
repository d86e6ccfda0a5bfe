package io.windhover.monitor.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.monitor.Plan;
import io.windhover.api.monitor.Screening;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Turbine;
import io.windhover.formats.WavWriter;
import io.windhover.numerics.decrement.RandomDecrement;
import io.windhover.numerics.modal.Shape;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.SharedData;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodesMonitorTest {

  private static final String READY = "references: [ch1, ch2], signatures: {seconds: 600}";

  @Test
  void runsOnlyWhereItIsAskedFor() {
    Turbine turbine = Turbines.tower();

    assertThat(new NodesMonitor().plan(turbine, turbine.measurements().get(0)))
        .isInstanceOf(Plan.Skip.class);
    assertThatThrownBy(() -> Rigs.with("signatures: {seconds: 600}"))
        .hasMessageContaining("nodes.references")
        .hasMessageContaining("triggers on");
  }

  @Test
  void findsThePublishedModesOfTheWeimarFrameAndNoOther() {
    double[] found = Rigs.frequencies("", Rigs.weimar());

    assertThat(Rigs.near(found, 0.005, Rigs.WEIMAR)).isEqualTo(8);
    assertThat(Arrays.stream(found).filter(hertz -> hertz < 10)).hasSize(8);
  }

  /** The hum wanders as the mains does, and is as strong as the frame's own vibration. */
  @Test
  void leavesOutMainsHum() {
    double[][] channels = Rigs.samples(Rigs.weimar());
    for (double[] channel : channels) {
      double height = Math.sqrt(2 * StatUtils.variance(channel));
      Arrays.setAll(
          channel,
          at -> {
            double phase = 2 * Math.PI * 50 * at / 256 + 2 * Math.sin(at / 256.0 / 10);
            // Sampling folds the third harmonic down to 106 Hz.
            return channel[at] + height * (Math.sin(phase) + 0.3 * Math.sin(3 * phase));
          });
    }
    MonitorRig rig = Rigs.with("maxFrequency: 128, references: [ch4, ch5]");

    rig.assess(Rigs.recording(256, channels));

    double[] found = Rigs.figures(rig, "Frequency");
    assertThat(Rigs.near(found, 0.02, Rigs.WEIMAR)).isGreaterThanOrEqualTo(6);
    assertThat(Rigs.near(found, 0.05, 50, 106)).isZero();
    assertThat(rig.text("Nodes.tower.Reason")).containsPattern("forced lines at .*(49.9|50.0)");
  }

  @Test
  void findsTheModesAndShapesOfTheShearFrame() throws IOException {
    MonitorRig rig = Rigs.with("");
    List<Plot> plots = rig.assess(Rigs.koma()).plots();

    double[] found = Rigs.figures(rig, "Frequency");
    assertThat(found).hasSize(5);
    assertThat(Rigs.near(found, 0.035, 0.1812, 0.5289, 0.8338, 1.0711, 1.2217)).isEqualTo(5);
    List<String> rows = Files.readAllLines(SharedData.path("koma-shear-frame/shapes.csv"));
    for (int mode = 0; mode < 5; mode++) {
      List<Double> plotted = ((Layer.Series) plots.get(2).layers().get(mode)).y();
      Shape shape = new Shape(new double[5], new double[5]);
      Shape truth = new Shape(new double[5], new double[5]);
      for (int storey = 0; storey < 5; storey++) {
        shape.real()[storey] = plotted.get(storey);
        truth.real()[storey] = Double.parseDouble(rows.get(storey + 1).split(",", -1)[mode]);
      }
      assertThat(shape.mac(truth)).isGreaterThan(0.98);
    }
  }

  @Test
  void leavesOutTheRotorLinesOfAnOffshoreTower() {
    double[] found = Rigs.frequencies("", Rigs.offshore());

    assertThat(found[0]).isBetween(0.36, 0.39);
    assertThat(Rigs.near(found, 0.02, 0.803, 1.606, 2.409, 3.212, 4.015)).isZero();
  }

  @Property(tries = 10, seed = "1")
  void findsNoModeInWhiteNoise(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int channels) {
    MonitorRig rig = Rigs.with("");

    rig.assess(Rigs.recording(25, Rigs.noise(seed, channels, 6000, 0)));

    assertThat(rig.number("Nodes.tower.Count")).isZero();
  }

  @Test
  void aNodesFileGivesTheSameModesAsTheRawRecording(@TempDir Path folder) throws IOException {
    double[][] raw = Rigs.twoModes(1, 25, 600, 0.01);
    Path file = folder.resolve("node.wav");
    WavWriter.write(file, handedOver(raw));
    MonitorRig rig = Rigs.with(READY);

    rig.given(Screening.MONITOR, new Screening(false, "a transient", List.of()).toData())
        .assess(Rigs.read(file, ""));

    assertThat(Rigs.figures(rig, "Frequency"))
        .containsExactly(new double[] {1, 3.3}, within(0.02))
        .containsExactly(Rigs.frequencies("", Rigs.recording(25, raw)), within(1e-4));
    assertThat(Rigs.figures(rig, "Damping")).containsExactly(new double[] {1, 1}, within(0.5));
  }

  @Test
  void saysWhyAFileHoldsNoSignatures() {
    double[][] raw = Rigs.twoModes(1, 25, 600, 0.01);

    assertThat(refusal(READY, Rigs.recording(25, raw))).contains("not its signatures");
    assertThat(refusal(READY.replace("ch1, ch2", "ch2, ch1"), handedOver(raw)))
        .contains("order of the references");
    assertThat(refusal(READY, Rigs.recording(25, Rigs.noise(1, 2, 999, 0)))).contains("999 rows");
    assertThat(refusal(READY, Rigs.recording(25, new double[2][512]))).contains("no reference");
    assertThat(refusal("", Rigs.recording(25, Rigs.noise(1, 2, 200, 0)))).contains("too short");
    assertThat(refusal("", Rigs.recording(25, new double[2][2000]))).contains("no reference");
  }

  @Test
  void aChannelWithAGapIsLeftOut() {
    double[][] raw = Rigs.twoModes(1, 25, 600, 0.01);
    double[][] columns = Rigs.samples(handedOver(raw));
    columns[1][7] = Double.NaN;
    raw[0][7] = Double.NaN;

    assertThat(Rigs.frequencies("", Rigs.recording(25, raw))).hasSize(2);
    assertThat(Rigs.frequencies(READY, Rigs.recording(25, columns))).hasSize(2);
  }

  @Test
  void aModeKeepsItsNumberWhileALowerOneIsAbsent() {
    MonitorRig rig = Rigs.with("");
    rig.assess(Rigs.recording(25, Rigs.twoModes(1, 25, 600, 0.01)));
    rig.restart();

    rig.assess(Rigs.recording(25, Rigs.mode(2, 15_000, 25, 3.25, 0.01)));

    assertThat(rig.number("Nodes.tower.1.Frequency")).isNaN();
    assertThat(rig.number("Nodes.tower.2.Frequency")).isCloseTo(3.25, within(0.02));
  }

  private static Recording handedOver(double[][] raw) {
    return Rigs.recording(25, RandomDecrement.of(raw, 25, new int[] {0, 1}, 2048).columns());
  }

  private static String refusal(String keys, Recording recording) {
    MonitorRig rig = Rigs.with(keys);
    rig.assess(recording);
    assertThat(rig.number("Nodes.tower.Count")).isNaN();
    return rig.text("Nodes.tower.Reason");
  }
}
