package io.windhover.monitor.localization;

import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.Eigenmodes;
import io.windhover.mechanics.LinearModel;
import io.windhover.mechanics.Substructures;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A tower of 90 m on three legs, as a space frame with lumped masses in Matrix Market files. It has
 * ten free nodes of six degrees of freedom: seven up the axis, and one in the middle of each leg.
 */
record Tripod(Turbine turbine) {

  private static final int DEGREES = 60;
  private static final int MODES = 8;
  private static final double MODULUS = 210e9;

  /** Two axes at four heights, and the degrees of freedom that they measure. */
  private static final int[] SENSORS = {1, 2, 13, 14, 25, 26, 37, 38};

  /** A point, and the index of its first degree of freedom; negative on the sea bed. */
  private record Node(int first, double x, double y, double z) {}

  private record Tube(String part, Node from, Node to, double diameter, double wall) {}

  static Tripod writtenTo(Path folder) throws IOException {
    Map<String, RealMatrix> stiffness = new LinkedHashMap<>();
    RealMatrix mass = MatrixUtils.createRealMatrix(DEGREES, DEGREES);
    for (Tube tube : tubes()) {
      add(tube, stiffness.computeIfAbsent(tube.part, part -> mass.scalarMultiply(0)), mass);
    }
    double[] top = {350e3, 350e3, 350e3, 4e7, 2.4e7, 2.4e7};
    IntStream.range(0, 6).forEach(axis -> mass.addToEntry(36 + axis, 36 + axis, top[axis]));
    StringBuilder yaml = new StringBuilder("structure:\n  substructures:\n");
    yaml.append("    - {name: All, mass: mass.mtx}\n");
    write(folder.resolve("mass.mtx"), mass);
    for (Map.Entry<String, RealMatrix> part : stiffness.entrySet()) {
      write(folder.resolve(part.getKey() + ".mtx"), part.getValue());
      yaml.append("    - {name: %1$s, stiffness: %1$s.mtx}\n".formatted(part.getKey()));
    }
    yaml.append("measurements:\n  tower:\n    channels:\n");
    Arrays.stream(SENSORS)
        .forEach(dof -> yaml.append("      - {name: d" + dof + ", dof: " + dof + "}\n"));
    return new Tripod(TurbineFile.read(Files.writeString(folder.resolve("turbine.yaml"), yaml)));
  }

  /** What stands there is 3 % softer than described, and has lost that share at one place. */
  Plant with(String place, double loss) {
    LinearModel model = Substructures.of(turbine).orElseThrow();
    double[] factors = new double[model.parts()];
    Arrays.setAll(
        factors,
        part ->
            model.isMass(part) ? 1 : 0.97 * (model.part(part).name().equals(place) ? 1 - loss : 1));
    Eigenmodes modes = model.modes(factors);
    // The sensors are on the axis, so they miss torsion and the vertical mode.
    int[] seen =
        IntStream.range(0, modes.count())
            .filter(mode -> Arrays.stream(sensed(modes, mode)).anyMatch(x -> Math.abs(x) > 2e-4))
            .limit(MODES)
            .toArray();
    return new Plant(
        Arrays.stream(SENSORS).mapToObj(dof -> "d" + dof).toList(),
        Arrays.stream(seen).mapToDouble(modes::frequency).toArray(),
        Arrays.stream(seen).mapToObj(mode -> sensed(modes, mode)).toArray(double[][]::new));
  }

  private static double[] sensed(Eigenmodes modes, int mode) {
    double[] shape = modes.shape(mode);
    return Arrays.stream(SENSORS).mapToDouble(dof -> shape[dof - 1]).toArray();
  }

  private static List<Tube> tubes() {
    List<Tube> tubes = new ArrayList<>();
    List<Node> axis =
        IntStream.range(0, 7).mapToObj(at -> new Node(6 * at, 0, 0, 30 + 15 * at)).toList();
    for (int at = 0; at < 6; at++) {
      String part = List.of("Lower", "Middle", "Upper").get(at / 2);
      tubes.add(new Tube(part, axis.get(at), axis.get(at + 1), 6 - 0.4 * at, 0.04 - 0.003 * at));
    }
    for (int leg = 0; leg < 3; leg++) {
      double x = 15 * Math.cos(2 * Math.PI * leg / 3);
      double y = 15 * Math.sin(2 * Math.PI * leg / 3);
      Node knee = new Node(42 + 6 * leg, x / 2, y / 2, 15);
      String part = "Leg" + "ABC".charAt(leg);
      tubes.add(new Tube(part, new Node(-6, x, y, 0), knee, 4, 0.05));
      tubes.add(new Tube(part, knee, axis.get(0), 4, 0.05));
    }
    return tubes;
  }

  /** A round tube is the same about any axis across it, so its direction is all that counts. */
  private static void add(Tube tube, RealMatrix stiffness, RealMatrix mass) {
    Node from = tube.from;
    Node to = tube.to;
    RealVector span =
        new ArrayRealVector(new double[] {to.x - from.x, to.y - from.y, to.z - from.z});
    double length = span.getNorm();
    double[] unit = span.unitVector().toArray();
    RealMatrix along = span.unitVector().outerProduct(span.unitVector());
    RealMatrix across = MatrixUtils.createRealIdentityMatrix(3).subtract(along);
    RealMatrix cross =
        MatrixUtils.createRealMatrix(
            new double[][] {
              {0, -unit[2], unit[1]}, {unit[2], 0, -unit[0]}, {-unit[1], unit[0], 0}
            });
    double area = Math.PI * tube.diameter * tube.wall;
    double bending = MODULUS * area * tube.diameter * tube.diameter / 8 / length;
    RealMatrix shift =
        along
            .scalarMultiply(MODULUS * area / length)
            .add(across.scalarMultiply(12 * bending / (length * length)));
    RealMatrix twist = along.scalarMultiply(bending / 1.3);
    RealMatrix coupling = cross.scalarMultiply(6 * bending / length);
    for (Node row : List.of(from, to)) {
      for (Node column : List.of(from, to)) {
        double rowSign = row.equals(from) ? -1 : 1;
        double columnSign = column.equals(from) ? -1 : 1;
        RealMatrix turn = across.scalarMultiply((row.equals(column) ? 4 : 2) * bending);
        put(stiffness, row.first, column.first, shift.scalarMultiply(rowSign * columnSign));
        put(stiffness, row.first, column.first + 3, coupling.scalarMultiply(rowSign));
        put(stiffness, row.first + 3, column.first, coupling.scalarMultiply(-columnSign));
        put(
            stiffness,
            row.first + 3,
            column.first + 3,
            turn.add(twist.scalarMultiply(rowSign * columnSign)));
      }
      put(mass, row.first, row.first, along.add(across).scalarMultiply(8500 * area * length / 2));
    }
  }

  private static void put(RealMatrix whole, int row, int column, RealMatrix block) {
    for (int entry = 0; entry < 9 && row >= 0 && column >= 0; entry++) {
      whole.addToEntry(row + entry / 3, column + entry % 3, block.getEntry(entry / 3, entry % 3));
    }
  }

  private static void write(Path file, RealMatrix matrix) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < DEGREES; row++) {
      for (int column = 0; column < DEGREES; column++) {
        if (matrix.getEntry(row, column) != 0) {
          lines.add((row + 1) + " " + (column + 1) + " " + matrix.getEntry(row, column));
        }
      }
    }
    lines.add(0, DEGREES + " " + DEGREES + " " + lines.size());
    lines.add(0, "%%MatrixMarket matrix coordinate real general");
    Files.write(file, lines);
  }
}
