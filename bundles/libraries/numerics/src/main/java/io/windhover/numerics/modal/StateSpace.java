package io.windhover.numerics.modal;

import io.windhover.numerics.linear.Hessenberg;
import io.windhover.numerics.linear.Matrices;
import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.hipparchus.complex.Complex;

/** The model x(t+1) = A x(t), y(t) = C x(t). */
public record StateSpace(double[][] a, double[][] c) {

  /**
   * The least-squares model of an observability matrix [C; C A; C A²; ...]. The basis is made
   * orthonormal one state after the other, which is one QR decomposition; so the model of each
   * lower order is a {@link #corner} of this one.
   *
   * @param columns of that matrix, the most important first
   */
  public static StateSpace observedAs(double[][] columns, int channels) {
    int states = columns.length;
    int length = columns[0].length;
    int upper = length - channels;
    double[][] basis = Matrices.part(columns, 0, states, 0, length);
    for (int state = 0; state < states; state++) {
      double[] next = basis[state];
      for (int earlier = 0; earlier < state; earlier++) {
        Vectors.addTo(next, -Vectors.dot(next, basis[earlier], 0, upper), basis[earlier]);
      }
      Vectors.scale(next, 1 / Math.sqrt(Vectors.dot(next, next, 0, upper)));
    }
    double[][] observability = Matrices.transpose(basis);
    return new StateSpace(
        Matrices.product(
            Matrices.part(basis, 0, states, 0, upper),
            Matrices.part(observability, channels, length, 0, states)),
        Matrices.part(observability, 0, channels, 0, states));
  }

  /** The model of the first states alone. */
  public StateSpace corner(int order) {
    return new StateSpace(
        Matrices.part(a, 0, order, 0, order), Matrices.part(c, 0, c.length, 0, order));
  }

  /**
   * One of each conjugate pair, if its damping is wanted; only those get a shape. Where the
   * eigenvalues do not converge there are none, and the other orders outvote this one.
   */
  public List<Pole> poles(double rate, DoublePredicate wantedDamping) {
    Hessenberg eigen = new Hessenberg(a, c);
    List<Pole> poles = new ArrayList<>();
    for (Complex value : eigen.complexValues()) {
      double decay = -Math.log(Math.hypot(value.getReal(), value.getImaginary()));
      double step = Math.hypot(decay, Math.atan2(value.getImaginary(), value.getReal()));
      if (wantedDamping.test(decay / step)) {
        double[][] parts = eigen.output(value);
        Shape shape = new Shape(parts[0], parts[1]);
        poles.add(new Pole(a.length, step * rate / (2 * Math.PI), decay / step, shape));
      }
    }
    return poles;
  }
}
