package io.windhover.mechanics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A finite-element model of a tower bending in one plane: Euler-Bernoulli elements with consistent
 * mass, a rigid body on top, and a foot that cannot shift but may tilt against a spring. Shear and
 * the softening by weight are left out. Immutable.
 */
public final class BeamModel {

  private static final int MAX_ELEMENTS = 400;

  private final Tower tower;
  private final List<Element> elements;
  private final List<DMatrixRMaj> elementStiffness;

  /** So many first degrees of freedom are held: the foot's displacement, and maybe its slope. */
  private final int held;

  private final DMatrixRMaj mass;

  private BeamModel(Tower tower, List<Element> elements) {
    this.tower = tower;
    this.elements = List.copyOf(elements);
    elementStiffness = elements.stream().map(Element::stiffness).toList();
    held = tower.foundationStiffness().isPresent() ? 1 : 2;
    int size = 2 * (elements.size() + 1) - held;
    mass = new DMatrixRMaj(size, size);
    for (int index = 0; index < elements.size(); index++) {
      assemble(mass, index, elements.get(index).mass(), 1);
    }
    mass.add(size - 2, size - 2, tower.topMass());
    mass.add(size - 1, size - 1, tower.topInertia());
  }

  /** A model of about so many elements of like length; each segment gets at least one. */
  public static BeamModel of(Tower tower, int elements) {
    if (elements < 1 || elements > MAX_ELEMENTS) {
      throw new IllegalArgumentException(
          "a model has 1 to " + MAX_ELEMENTS + " elements, not " + elements);
    }
    List<Element> mesh = new ArrayList<>();
    double foot = 0;
    for (Segment segment : tower.segments()) {
      long count = Math.max(1, Math.round(elements * segment.length() / tower.height()));
      double length = segment.length() / (double) count;
      for (int index = 0; index < count; index++) {
        mesh.add(new Element(segment, foot + index * length, length, index / (double) count));
      }
      foot += segment.length();
    }
    return new BeamModel(tower, mesh);
  }

  /** The lowest modes of the tower as described. */
  public List<BendingMode> modes(int count) {
    return modes(count, Map.of());
  }

  /**
   * The lowest modes, by rising frequency.
   *
   * @param factors on the stiffness of any of the {@link Tower#places()}: 0.8 is a loss of 20 %
   */
  public List<BendingMode> modes(int count, Map<String, Double> factors) {
    if (count > mass.numRows) {
      throw new IllegalArgumentException(
          "this mesh has only " + mass.numRows + " modes; use more elements for " + count);
    }
    // With K = L L', the lowest modes are the largest eigenvalues 1/w² of inv(L) M inv(L)'. They
    // stay accurate this way round even if a short element makes K badly conditioned.
    DMatrixRMaj inverse = stiffness(factors);
    require(DecompositionFactory_DDRM.chol(true).decompose(inverse));
    TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
    DMatrixRMaj flexibility =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(inverse, mass, null), inverse, null);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(true, true);
    require(eigen.decompose(flexibility));
    return IntStream.range(0, mass.numRows)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -eigen.getEigenvalue(index).real))
        .limit(count)
        .map(
            index ->
                mode(
                    1 / Math.sqrt(eigen.getEigenvalue(index).real),
                    CommonOps_DDRM.multTransA(inverse, eigen.getEigenVector(index), null)))
        .toList();
  }

  /** {@code shape} has unit modal stiffness, and so a modal mass of 1/w². */
  private BendingMode mode(double angularFrequency, DMatrixRMaj shape) {
    double[] nodal = new double[held + shape.numRows];
    double scale = Math.copySign(angularFrequency, shape.get(2 - held));
    for (int degree = held; degree < nodal.length; degree++) {
      nodal[degree] = scale * shape.get(degree - held);
    }
    return new BendingMode(angularFrequency / (2 * Math.PI), elements, nodal);
  }

  private DMatrixRMaj stiffness(Map<String, Double> factors) {
    List<String> places = tower.places();
    factors.forEach(
        (place, factor) -> {
          if (!places.contains(place) || !(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException(
                place + " x " + factor + " is not a factor above zero on one of " + places);
          }
        });
    DMatrixRMaj stiffness = mass.createLike();
    for (int index = 0; index < elements.size(); index++) {
      double factor = factors.getOrDefault(elements.get(index).segment().name(), 1.0);
      assemble(stiffness, index, elementStiffness.get(index), factor);
    }
    double foundation = factors.getOrDefault(Tower.FOUNDATION, 1.0);
    tower.foundationStiffness().ifPresent(spring -> stiffness.add(0, 0, foundation * spring));
    return stiffness;
  }

  private void assemble(DMatrixRMaj whole, int element, DMatrixRMaj part, double factor) {
    int offset = 2 * element - held;
    int first = Math.max(0, -offset);
    for (int row = first; row < Element.DEGREES; row++) {
      for (int column = first; column < Element.DEGREES; column++) {
        whole.add(offset + row, offset + column, factor * part.get(row, column));
      }
    }
  }

  private static void require(boolean solved) {
    if (!solved) {
      throw new IllegalArgumentException("the tower's parts differ too much in stiffness to solve");
    }
  }
}
