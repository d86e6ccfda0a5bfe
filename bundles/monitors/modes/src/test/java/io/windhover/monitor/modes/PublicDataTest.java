package io.windhover.monitor.modes;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Conditions;
import io.windhover.numerics.modal.Method;
import io.windhover.numerics.modal.Shape;
import io.windhover.testkit.MonitorRig;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicDataTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 16.1})
  void towerShowsItsBendingModesAndNoRotorLine(double rpm) {
    MonitorRig rig = Rigs.byDefault();
    Conditions conditions = Conditions.NONE.with(Condition.ROTOR_SPEED, rpm);
    double[] found = Rigs.frequencies(rig, PublicData.tower().withConditions(conditions));

    assertThat(rig.number("Modes.1.Frequency")).isBetween(0.36, 0.39);
    assertThat(Arrays.stream(found)).anyMatch(frequency -> frequency > 1.4 && frequency < 1.6);
    for (int multiple = 1; multiple <= 16; multiple++) {
      assertThat(Rigs.near(found, multiple * PublicData.BLADE_PASSING, 0.02)).isZero();
    }
    assertThat(rig.text("Modes.Reason")).contains("0.27, 0.80", "1.61, 2.41");
  }

  @ParameterizedTest
  @EnumSource
  void weimarFrameShowsThePublishedModes(Method method) {
    double[] found = Rigs.frequencies(Rigs.with(method), PublicData.weimar());

    assertThat(Arrays.stream(PublicData.WEIMAR)).allMatch(f -> Rigs.near(found, f, 0.01) > 0);
    assertThat(Arrays.stream(found).filter(frequency -> frequency < 10)).hasSizeBetween(8, 9);
  }

  @Test
  void weimarFrameIsAsLightlyDampedAsPublished() {
    MonitorRig rig = Rigs.byDefault();
    rig.assess(PublicData.weimar());

    assertThat(Arrays.stream(Rigs.figures(rig, "Damping")).limit(8))
        .hasSize(8)
        .allMatch(damping -> damping > 0.1 && damping < 0.25);
  }

  @ParameterizedTest
  @EnumSource
  void shearFrameShowsAllFiveModesAndShapes(Method method) throws IOException {
    MonitorRig rig = Rigs.with(method);
    double[] found = Rigs.frequencies(rig, PublicData.koma());

    assertThat(found).hasSize(5);
    double[][] shapes = PublicData.komaShapes();
    for (int mode = 0; mode < 5; mode++) {
      assertThat(found[mode] / PublicData.KOMA_RECORDED[mode]).isBetween(0.99, 1.01);
      String prefix = "Modes." + (mode + 1) + ".Shape.f";
      double[] shape =
          IntStream.rangeClosed(1, 5).mapToDouble(at -> rig.number(prefix + at)).toArray();
      assertThat(new Shape(shape, new double[5]).mac(new Shape(shapes[mode], new double[5])))
          .isGreaterThan(0.98);
    }
  }
}
