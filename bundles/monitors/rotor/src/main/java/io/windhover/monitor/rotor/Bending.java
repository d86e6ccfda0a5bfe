package io.windhover.monitor.rotor;

import io.windhover.mechanics.rotor.BladeMode;
import io.windhover.numerics.linear.Vectors;
import java.util.List;
import java.util.SortedMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How one blade bends in one direction, in m.
 *
 * @param first the generalised coordinate of the first mode, as that mode's motion at the tip. It
 *     is fitted alone, since a second mode would multiply the errors of the inner stations
 * @param tip the deflection there, with the second mode if the stations can tell it
 */
record Bending(double[] first, double[] tip) {

  /** Stations must lie this share of the blade's length apart to tell two modes. */
  private static final double APART = 0.25;

  /** By least squares, from the deflections at one or more spans. */
  static Bending of(SortedMap<Double, double[]> stations, List<BladeMode> modes, double length) {
    List<Double> spans = List.copyOf(stations.keySet());
    int used = stations.lastKey() - stations.firstKey() < APART * length ? 1 : 2;
    DMatrixRMaj shapes = new DMatrixRMaj(spans.size(), used);
    for (int row = 0; row < spans.size(); row++) {
      for (int column = 0; column < used; column++) {
        BladeMode mode = modes.get(column);
        shapes.set(row, column, mode.deflection(spans.get(row)) / mode.deflection(length));
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(used, spans.size());
    CommonOps_DDRM.pinv(shapes, inverse);
    DMatrixRMaj together = CommonOps_DDRM.sumCols(inverse, null);
    double squares = CommonOps_DDRM.multTransA(shapes, shapes, null).get(0, 0);
    List<double[]> deflections = List.copyOf(stations.values());
    Bending bending =
        new Bending(new double[deflections.get(0).length], new double[deflections.get(0).length]);
    for (int station = 0; station < spans.size(); station++) {
      Vectors.addTo(bending.first, shapes.get(station, 0) / squares, deflections.get(station));
      Vectors.addTo(bending.tip, together.get(station), deflections.get(station));
    }
    return bending;
  }

  Bending at(Turns turns) {
    return new Bending(turns.sample(first), turns.sample(tip));
  }
}
