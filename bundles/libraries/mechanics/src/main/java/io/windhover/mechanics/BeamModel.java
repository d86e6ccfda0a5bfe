package io.windhover.mechanics;

import io.windhover.mechanics.LinearModel.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A finite-element model of a tower bending in one plane: Euler-Bernoulli elements with consistent
 * mass, a rigid body on top, and a foot that cannot shift but may tilt against a spring. Shear and
 * the softening by weight are left out. Immutable.
 */
public final class BeamModel {

  /** The name of the rotary inertia among the masses of {@link #inParts}. */
  public static final String TOP_INERTIA = "top inertia";

  static final String TOP_MASS = "top";
  static final String WALLS = "tower";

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
    Eigenmodes modes = new Eigenmodes(stiffness(factors), mass);
    return IntStream.range(0, count).mapToObj(index -> mode(modes, index, factors)).toList();
  }

  /** The same model with a part for each place, and for the tower's and the top's masses. */
  public LinearModel inParts() {
    List<Part> stiffnesses = new ArrayList<>();
    for (String place : tower.places()) {
      DMatrixRMaj part = assembleStiffness(other -> other.equals(place) ? 1 : 0);
      stiffnesses.add(new Part(place, new SparseMatrix(part)));
    }
    int size = mass.numRows;
    DMatrixRMaj topMass = mass.createLike();
    topMass.set(size - 2, size - 2, tower.topMass());
    DMatrixRMaj topInertia = mass.createLike();
    topInertia.set(size - 1, size - 1, tower.topInertia());
    DMatrixRMaj walls = mass.copy();
    CommonOps_DDRM.subtractEquals(walls, CommonOps_DDRM.add(topMass, topInertia, null));
    return new LinearModel(
        stiffnesses,
        Stream.of(
                new Part(WALLS, new SparseMatrix(walls)),
                new Part(TOP_MASS, new SparseMatrix(topMass)),
                new Part(TOP_INERTIA, new SparseMatrix(topInertia)))
            .filter(part -> !part.matrix().isZero())
            .toList());
  }

  /** What each degree of freedom of {@link #inParts} adds to the displacement at that height. */
  public double[] weightsAt(double height) {
    double[] weights = new double[mass.numRows];
    for (int degree = 0; degree < weights.length; degree++) {
      double[] nodal = new double[held + weights.length];
      nodal[held + degree] = 1;
      weights[degree] = new BendingMode(0, elements, nodal, Map.of()).displacement(height);
    }
    return weights;
  }

  /** The static deflection under a horizontal force of 1 N at that height. */
  public BendingMode underForce(double height) {
    return deflection(weightsAt(height));
  }

  /** The static deflection under a moment of 1 N·m on the top. */
  public BendingMode underTopMoment() {
    double[] load = new double[mass.numRows];
    load[load.length - 1] = 1;
    return deflection(load);
  }

  private BendingMode deflection(double[] load) {
    DMatrixRMaj free = new DMatrixRMaj(load.length, 1);
    CommonOps_DDRM.solve(stiffness(Map.of()), new DMatrixRMaj(load), free);
    double[] nodal = new double[held + load.length];
    System.arraycopy(free.data, 0, nodal, held, load.length);
    return new BendingMode(0, elements, nodal, Map.of());
  }

  private BendingMode mode(Eigenmodes modes, int index, Map<String, Double> factors) {
    double[] shape = modes.shape(index);
    double[] nodal = new double[held + shape.length];
    double sign = Math.copySign(1, shape[2 - held]);
    for (int degree = held; degree < nodal.length; degree++) {
      nodal[degree] = sign * shape[degree - held];
    }
    return new BendingMode(modes.frequency(index), elements, nodal, factors);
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
    return assembleStiffness(place -> factors.getOrDefault(place, 1.0));
  }

  private DMatrixRMaj assembleStiffness(ToDoubleFunction<String> factors) {
    DMatrixRMaj stiffness = mass.createLike();
    for (int index = 0; index < elements.size(); index++) {
      double factor = factors.applyAsDouble(elements.get(index).segment().name());
      assemble(stiffness, index, elementStiffness.get(index), factor);
    }
    double foundation = factors.applyAsDouble(Tower.FOUNDATION);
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
}
