package io.windhover.mechanics;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The undamped modes of a structure, numbered from 0 by rising frequency. Immutable.
 *
 * <p>With K = L L', they are the eigenvectors of inv(L) M inv(L)', whose eigenvalues are 1/w². This
 * way round the lowest modes stay accurate even if K is badly conditioned, and degrees of freedom
 * may be without mass.
 */
public final class Eigenmodes {

  /** A mode whose 1/w² is less than this share of the first's has no mass, but for rounding. */
  private static final double MASSLESS = 1e-14;

  private final DMatrixRMaj mass;
  private final DMatrixRMaj inverseFactor;
  private final double[] flexibilities;
  private final List<DMatrixRMaj> vectors;

  /** Overwrites the stiffness, and keeps the mass. */
  Eigenmodes(DMatrixRMaj stiffness, DMatrixRMaj mass) {
    this.mass = mass;
    inverseFactor = stiffness;
    require(DecompositionFactory_DDRM.chol(true).decompose(inverseFactor));
    TriangularSolver_DDRM.invertLower(inverseFactor.data, inverseFactor.numRows);
    DMatrixRMaj flexibility =
        CommonOps_DDRM.multTransB(
            CommonOps_DDRM.mult(inverseFactor, mass, null), inverseFactor, null);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(true, true);
    require(eigen.decompose(flexibility));
    List<Integer> order =
        IntStream.range(0, mass.numRows)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -eigen.getEigenvalue(index).real))
            .toList();
    flexibilities = order.stream().mapToDouble(index -> eigen.getEigenvalue(index).real).toArray();
    vectors = order.stream().map(eigen::getEigenVector).toList();
  }

  /** How many have a finite frequency. */
  public int count() {
    return (int)
        IntStream.range(0, flexibilities.length)
            .filter(mode -> flexibilities[mode] > MASSLESS * flexibilities[0])
            .count();
  }

  /** In Hz. */
  public double frequency(int mode) {
    return angularFrequency(mode) / (2 * Math.PI);
  }

  /** The square of the angular frequency. */
  public double eigenvalue(int mode) {
    return 1 / flexibilities[mode];
  }

  /** Of unit modal mass, and of either sign. */
  public double[] shape(int mode) {
    DMatrixRMaj shape = CommonOps_DDRM.multTransA(inverseFactor, vectors.get(mode), null);
    CommonOps_DDRM.scale(angularFrequency(mode), shape);
    return shape.data;
  }

  /** How much of one of these modes another shape holds: 1 for the mode itself. */
  public double share(int mode, double[] other) {
    return VectorVectorMult_DDRM.innerProdA(
        new DMatrixRMaj(shape(mode)), mass, new DMatrixRMaj(other));
  }

  /**
   * The first-order change in a mode's shape when a part is added that resists it with these
   * forces, by Fox and Kapoor's sum over the other modes.
   *
   * @param alike modes to leave out of the sum: this one, and any of nearly its frequency
   */
  public double[] shapeChange(int mode, double[] forces, Collection<Integer> alike) {
    DMatrixRMaj load = CommonOps_DDRM.mult(inverseFactor, new DMatrixRMaj(forces), null);
    DMatrixRMaj sum = load.createLike();
    for (int other = 0; other < vectors.size(); other++) {
      if (!alike.contains(other)) {
        double work = CommonOps_DDRM.dot(vectors.get(other), load);
        double detuning = flexibilities[other] / flexibilities[mode] - 1;
        CommonOps_DDRM.addEquals(sum, work / detuning, vectors.get(other));
      }
    }
    return CommonOps_DDRM.multTransA(inverseFactor, sum, null).data;
  }

  private double angularFrequency(int mode) {
    return 1 / Math.sqrt(flexibilities[mode]);
  }

  private static void require(boolean solved) {
    if (!solved) {
      throw new IllegalArgumentException(
          "the structure is not held, or its parts differ too much in stiffness to solve");
    }
  }
}
