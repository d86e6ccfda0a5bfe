package io.windhover.numerics.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class PoleTest {
  @Property(seed = "1")
  void aDampedRotationHasItsClosedForm(
      @ForAll @DoubleRange(min = 0.1, max = 4.5) double frequency,
      @ForAll @DoubleRange(max = 0.14) double damping) {
    double step = 2 * Math.PI * frequency / 10;
    Complex value = new Complex(-damping, Math.sqrt(1 - damping * damping)).multiply(step).exp();
    double[][] turn = {
      {value.getReal(), -value.getImaginary()}, {value.getImaginary(), value.getReal()}
    };

    List<Pole> poles =
        new StateSpace(turn, new double[][] {{1, 0}, {0, 1}}).poles(10, Pole::isPlausible);

    assertThat(poles).hasSize(1);
    assertThat(poles.get(0).frequency()).isCloseTo(frequency, within(1e-9));
    assertThat(poles.get(0).damping()).isCloseTo(damping, within(1e-9));
    Shape secondLagsByAQuarter = new Shape(new double[] {1, 0}, new double[] {0, -1});
    assertThat(poles.get(0).shape().mac(secondLagsByAQuarter)).isCloseTo(1, within(1e-9));
  }

  @Test
  void freeDecaysGiveTheirPolesAndShapesBack() {
    double[] frequencies = {0.3, 1.1, 4.0};
    double[] ratios = {2, -0.5, 0.1};
    double[][] columns = new double[6][40];
    for (int mode = 0; mode < 3; mode++) {
      Complex step =
          new Complex(-0.02, Math.sqrt(1 - 0.02 * 0.02))
              .multiply(0.2 * Math.PI * frequencies[mode]);
      for (int at = 0; at < 40; at++) {
        Complex value = step.multiply(at / 2).exp().multiply(at % 2 == 0 ? 1 : ratios[mode]);
        columns[2 * mode][at] = value.getReal();
        columns[2 * mode + 1][at] = value.getImaginary();
      }
    }
    StateSpace model = StateSpace.observedAs(columns, 2);

    for (int modes = 1; modes <= 3; modes++) {
      List<Pole> poles = new ArrayList<>(model.corner(2 * modes).poles(10, damping -> true));
      poles.sort(Comparator.comparingDouble(Pole::frequency));
      assertThat(poles).hasSize(modes);
      for (int mode = 0; mode < modes; mode++) {
        Shape shape = new Shape(new double[] {1, ratios[mode]}, new double[2]);
        assertThat(poles.get(mode).frequency()).isCloseTo(frequencies[mode], within(1e-9));
        assertThat(poles.get(mode).damping()).isCloseTo(0.02, within(1e-9));
        assertThat(poles.get(mode).shape().mac(shape)).isCloseTo(1, within(1e-9));
      }
    }
    assertThat(model.poles(10, damping -> damping > 0.03)).isEmpty();
  }

  @Property(seed = "1")
  void theNearestRealShapeIgnoresScaleAndPhase(
      @ForAll @DoubleRange(min = -4, max = 4) double phase) {
    Shape real = new Shape(new double[] {1, -4, 2}, new double[3]);
    Shape turned = Shape.zero(3).plus(real, new Complex(2, phase).exp());

    assertThat(turned.nearestReal()).containsExactly(new double[] {-0.25, 1, -0.5}, within(1e-12));
  }
}
