package io.windhover.mechanics;

import io.windhover.api.settings.Settings;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.LinearModel.Part;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Reads {@code structure.substructures}: a tripod or a jacket, as a Matrix Market file a part. */
public final class Substructures {

  static final String KEY = "substructures";

  private static final int MAX_SUBSTRUCTURES = 100;

  /** A pivot under this share of its diagonal is only rounding. */
  private static final double LOOSE = 1e-12;

  private Substructures() {}

  /** The model, if it is described. A mistake in it or its files is a {@code SettingsException}. */
  public static Optional<LinearModel> of(Turbine turbine) {
    return turbine.settings().get("structure").get(KEY).optional(Substructures::read);
  }

  private static LinearModel read(Settings list) {
    List<Settings> items = list.list();
    if (items.size() > MAX_SUBSTRUCTURES) {
      throw list.error("has more than the limit of " + MAX_SUBSTRUCTURES + " items; join some");
    }
    Set<String> names = new HashSet<>();
    List<Part> all = new ArrayList<>();
    List<Part> stiffnesses = new ArrayList<>();
    List<Part> masses = new ArrayList<>();
    for (Settings item : items) {
      String name = item.get("name").name();
      if (!names.add(name.toLowerCase(Locale.ROOT))) {
        throw item.get("name").error(name + " names an earlier substructure too; rename one");
      }
      int before = all.size();
      item.get("stiffness").optional(file -> part(name, file, all)).ifPresent(stiffnesses::add);
      item.get("mass").optional(file -> part(name, file, all)).ifPresent(masses::add);
      if (all.size() == before) {
        throw item.error("needs the file of its stiffness, of its mass, or both");
      }
    }
    // A joint or a spring may well be exported with an empty mass matrix.
    stiffnesses.removeIf(part -> part.matrix().isZero());
    masses.removeIf(part -> part.matrix().isZero());
    if (stiffnesses.isEmpty() || masses.isEmpty()) {
      throw list.error(
          "needs stiffness and mass, such as \"- {name: LegA, stiffness: legA-k.mtx, mass: legA-m.mtx}\"");
    }
    LinearModel model = new LinearModel(stiffnesses, masses);
    if (!isHeld(model)) {
      throw list.error(
          "their stiffnesses together do not hold every degree of freedom; remove the rows of the supports, or add their springs");
    }
    return model;
  }

  /** Reads one file, and adds it to {@code all}. */
  private static Part part(String name, Settings file, List<Part> all) {
    Path path = file.path();
    if (!Files.isRegularFile(path)) {
      throw file.error("there is no file " + path + "; a path starts in the folder of this file");
    }
    Part part = new Part(name, MatrixMarket.read(path));
    all.add(part);
    int size = all.get(0).matrix().size();
    if (part.matrix().size() != size) {
      throw file.error(
          String.format(
              Locale.ROOT,
              "has %d rows, but the first matrix has %d; export each on all degrees of freedom of the whole structure",
              part.matrix().size(),
              size));
    }
    return part;
  }

  private static boolean isHeld(LinearModel model) {
    double[] factors = new double[model.parts()];
    Arrays.fill(factors, 1);
    DMatrixRMaj stiffness = model.sum(factors, false);
    DMatrixRMaj factor = stiffness.copy();
    boolean held = DecompositionFactory_DDRM.chol(true).decompose(factor);
    for (int row = 0; row < factor.numRows && held; row++) {
      held = factor.get(row, row) * factor.get(row, row) > LOOSE * stiffness.get(row, row);
    }
    return held;
  }
}
