package io.windhover.numerics.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;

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

    List<Pole> poles = Pole.of(turn, new double[][] {{1, 0}, {0, 1}}, 10);

    assertThat(poles).hasSize(1);
    assertThat(poles.get(0).frequency()).isCloseTo(frequency, within(1e-9));
    assertThat(poles.get(0).damping()).isCloseTo(damping, within(1e-9));
    Shape secondLagsByAQuarter = new Shape(new double[] {1, 0}, new double[] {0, -1});
    assertThat(poles.get(0).shape().mac(secondLagsByAQuarter)).isCloseTo(1, within(1e-9));
  }

  @Property(seed = "1")
  void theNearestRealShapeIgnoresScaleAndPhase(
      @ForAll @DoubleRange(min = -4, max = 4) double phase) {
    Shape real = new Shape(new double[] {1, -4, 2}, new double[3]);
    Shape turned = Shape.zero(3).plus(real, new Complex(2, phase).exp());

    assertThat(turned.nearestReal()).containsExactly(new double[] {-0.25, 1, -0.5}, within(1e-12));
  }
}
