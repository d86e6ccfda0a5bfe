package io.windhover.mechanics.rotor;

import io.windhover.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A blade that bends in one direction: a cantilever of equal cells, each with a lumped mass. */
public final class BladeBeam {

  private static final int CELLS = 60;
  private static final int ITERATIONS = 16;

  /** The two directions in which a blade bends. */
  public enum Direction {
    /** Across the chord, downwind at zero pitch. */
    FLAP(6.7),
    /** Along the chord, towards the trailing edge. */
    EDGE(3.9);

    /** The logarithm of the bending stiffness falls by so much from root to tip. */
    private final double taper;

    Direction(double taper) {
      this.taper = taper;
    }
  }

  private final double cell;
  private final double hubRadius;
  private final double[] masses;
  private final double[] stiffnesses;

  /**
   * Both functions take metres from the root.
   *
   * @param mass in kg/m
   * @param stiffness in N·m²
   */
  public BladeBeam(
      double length, double hubRadius, DoubleUnaryOperator mass, DoubleUnaryOperator stiffness) {
    this(
        length / CELLS,
        hubRadius,
        cells(at -> length / CELLS * mass.applyAsDouble((at + 0.5) * length / CELLS)),
        cells(at -> stiffness.applyAsDouble((at + 0.5) * length / CELLS)));
  }

  private BladeBeam(double cell, double hubRadius, double[] masses, double[] stiffnesses) {
    this.cell = cell;
    this.hubRadius = hubRadius;
    this.masses = masses;
    this.stiffnesses = stiffnesses;
  }

  /** A blade that tapers as usual, with the design's mass and first frequency. */
  public static BladeBeam of(RotorDesign design, Direction direction) {
    double length = design.bladeLength();
    BladeBeam shape =
        new BladeBeam(
            length,
            design.hubRadius(),
            span -> 1 - 0.9 * span / length + 0.7 * Math.exp(-span / (0.06 * length)),
            span -> Math.exp(-direction.taper * span / length));
    double heavier = design.bladeMass() / Arrays.stream(shape.masses).sum();
    double hertz = direction == Direction.FLAP ? design.flapFrequency() : design.edgeFrequency();
    double stiffer = heavier * Math.pow(2 * Math.PI * hertz, 2) / shape.modes(1).get(0).stiffness();
    return shape.scaled(span -> heavier, span -> stiffer);
  }

  /** With factors on mass and stiffness, each by the metres from the root. */
  public BladeBeam scaled(DoubleUnaryOperator mass, DoubleUnaryOperator stiffness) {
    return new BladeBeam(
        cell,
        hubRadius,
        cells(at -> masses[at] * mass.applyAsDouble(span(at))),
        cells(at -> stiffnesses[at] * stiffness.applyAsDouble(span(at))));
  }

  /** With so many kg/m more on the outer half. */
  public BladeBeam iced(double ice) {
    return new BladeBeam(
        cell, hubRadius, cells(at -> masses[at] + (at < CELLS / 2 ? 0 : ice * cell)), stiffnesses);
  }

  /** The blade's first moment of mass about the rotor's axis, in kg·m. */
  public double massMoment() {
    return Vectors.dot(masses, cells(at -> hubRadius + span(at)));
  }

  /** The lowest modes, by Stodola's iteration. */
  public List<BladeMode> modes(int count) {
    List<BladeMode> modes = new ArrayList<>();
    List<double[]> found = new ArrayList<>();
    while (modes.size() < count) {
      double[] shape = cells(at -> 1);
      double[] slopes = new double[CELLS + 1];
      double growth = 1;
      for (int round = 0; round < ITERATIONS; round++) {
        for (double[] lower : found) {
          Vectors.addTo(shape, -Vectors.dot(weighted(shape), lower), lower);
        }
        slopes = slopesUnder(weighted(shape));
        double[] bent = centres(slopes);
        double norm = Math.sqrt(Vectors.dot(weighted(bent), bent));
        shape = cells(at -> bent[at] / norm);
        growth = norm;
      }
      found.add(shape);
      double scale = 1 / growth;
      modes.add(mode(scale, shape, Arrays.stream(slopes).map(slope -> scale * slope).toArray()));
    }
    return modes;
  }

  private BladeMode mode(double stiffness, double[] shape, double[] slopes) {
    double[] levers = cells(at -> hubRadius + span(at));
    double tension = 0;
    double stiffening = 0;
    for (int at = CELLS - 1; at >= 0; at--) {
      double pull = masses[at] * levers[at];
      stiffening += (tension + pull / 2) * Math.pow((slopes[at] + slopes[at + 1]) / 2, 2) * cell;
      tension += pull;
    }
    return new BladeMode(
        stiffness,
        stiffening,
        Vectors.dot(masses, shape),
        Vectors.dot(weighted(shape), levers),
        cell,
        slopes);
  }

  /** The slope at each end of a cell under a force on the centre of each. */
  private double[] slopesUnder(double[] forces) {
    double[] moments = new double[CELLS];
    double shear = 0;
    double moment = 0;
    for (int at = CELLS - 1; at >= 0; at--) {
      moment += shear * cell;
      moments[at] = moment + forces[at] * cell / 8;
      shear += forces[at];
    }
    double[] slopes = new double[CELLS + 1];
    for (int at = 0; at < CELLS; at++) {
      slopes[at + 1] = slopes[at] + cell * moments[at] / stiffnesses[at];
    }
    return slopes;
  }

  private double[] centres(double[] slopes) {
    double[] deflections = new double[CELLS];
    double inner = 0;
    for (int at = 0; at < CELLS; at++) {
      deflections[at] = inner + cell * (3 * slopes[at] + slopes[at + 1]) / 8;
      inner += cell * (slopes[at] + slopes[at + 1]) / 2;
    }
    return deflections;
  }

  private double[] weighted(double[] shape) {
    return cells(at -> masses[at] * shape[at]);
  }

  private double span(int at) {
    return (at + 0.5) * cell;
  }

  private static double[] cells(IntToDoubleFunction value) {
    return IntStream.range(0, CELLS).mapToDouble(value).toArray();
  }
}
