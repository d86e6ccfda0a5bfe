package io.windhover.mechanics;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A structure whose stiffness and mass are sums of parts, each of which can be scaled.
 *
 * @param stiffnesses the places that can lose stiffness
 */
public record LinearModel(List<Part> stiffnesses, List<Part> masses) {

  /** A matrix on all the degrees of freedom of the model. */
  public record Part(String name, SparseMatrix matrix) {}

  public LinearModel {
    stiffnesses = List.copyOf(stiffnesses);
    masses = List.copyOf(masses);
  }

  public int degrees() {
    return stiffnesses.get(0).matrix.size();
  }

  /** How many there are of both kinds. They are numbered from 0, the stiffnesses first. */
  public int parts() {
    return stiffnesses.size() + masses.size();
  }

  public Part part(int number) {
    return isMass(number) ? masses.get(number - stiffnesses.size()) : stiffnesses.get(number);
  }

  public boolean isMass(int number) {
    return number >= stiffnesses.size();
  }

  /** The modes as described. */
  public Eigenmodes modes() {
    return modes(IntStream.range(0, parts()).mapToDouble(part -> 1).toArray());
  }

  /**
   * The modes with a factor on each part.
   *
   * @throws IllegalArgumentException if the stiffness is not positive definite
   */
  public Eigenmodes modes(double[] factors) {
    return new Eigenmodes(sum(factors, false), sum(factors, true));
  }

  DMatrixRMaj sum(double[] factors, boolean ofMasses) {
    DMatrixRMaj sum = new DMatrixRMaj(degrees(), degrees());
    for (int number = 0; number < parts(); number++) {
      if (isMass(number) == ofMasses) {
        part(number).matrix.addTo(sum, factors[number]);
      }
    }
    return sum;
  }

  /** The forces with which one part, at its described size, resists a mode's motion. */
  public double[] forces(int number, Eigenmodes modes, int mode) {
    double[] forces = part(number).matrix.times(modes.shape(mode));
    for (int degree = 0; degree < forces.length && isMass(number); degree++) {
      forces[degree] *= -modes.eigenvalue(mode);
    }
    return forces;
  }
}
