package io.windhover.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windhover.api.settings.SettingsException;
import io.windhover.settings.TurbineFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two unit masses on two unit springs. In these tests a slash ends a line. */
class SubstructuresTest {

  private static final String BANNER = "%%MatrixMarket matrix ";
  private static final String UPPER_SPRING = "coordinate real symmetric/2 2 3/1 1 1/2 1 -1/2 2 1";

  @TempDir Path folder;

  private LinearModel withUpperSpring(String text, String charset) throws IOException {
    Files.writeString(
        folder.resolve("upper.mtx"), text.replace("/", "\r\n"), Charset.forName(charset));
    Files.writeString(
        folder.resolve("lower.mtx"), BANNER + "coordinate real general\n2 2 1\n1 1 1");
    Files.writeString(folder.resolve("mass.mtx"), BANNER + "array integer symmetric\n2 2\n1\n0\n1");
    Path file =
        Files.writeString(
            folder.resolve("turbine.yaml"),
            """
            measurements: {tower: {kind: structure}}
            structure:
              substructures:
                - {name: Lower, stiffness: lower.mtx, mass: mass.mtx}
                - {name: Upper, stiffness: upper.mtx}
            """);
    assertThat(Tower.of(TurbineFile.read(file))).isEmpty();
    return Substructures.of(TurbineFile.read(file)).orElseThrow();
  }

  private static void assertClosedForm(LinearModel model) {
    assertThat(model.modes().eigenvalue(0)).isCloseTo((3 - Math.sqrt(5)) / 2, within(1e-12));
    assertThat(model.modes().eigenvalue(1)).isCloseTo((3 + Math.sqrt(5)) / 2, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        UPPER_SPRING,
        "Coordinate REAL Symmetric/% a comment// 2\t2  3 /1 1 1.0D+00/1 2 -.1e1/2 2 +1.//",
        "coordinate real general/2 2 5/1 1 0.5/1 1 0.5/2 1 -1/1 2 -1/2 2 1",
        "array real general/2 2/1/-1/-1/1",
        "array real symmetric/2 2/1/-1/1"
      })
  void readsEachForm(String text) throws IOException {
    assertClosedForm(withUpperSpring(BANNER + text, "UTF-8"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void readsEachEncoding(String charset, boolean marked) throws IOException {
    assertClosedForm(
        withUpperSpring((marked ? "\ufeff" : "") + BANNER + UPPER_SPRING + "/% Träger", charset));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate | upper.mtx:1: is no Matrix Market matrix",
        "coordinate complex symmetric/2 2 0 | upper.mtx:1: is \"coordinate complex symmetric\"",
        "coordinate real general/999999999 999999999 1 | upper.mtx:2: has 999999999 rows",
        "coordinate real general/2 3 0 | upper.mtx:2: the number of columns is 3",
        "coordinate real general/2 2 2/1 1 1 | upper.mtx:3: ends before",
        "coordinate real general/2 2 1/1 1 1/2 2 1 | upper.mtx:4: has more entries",
        "coordinate real general/2 2 1/0 1 1 | upper.mtx:3: the row is 0",
        "coordinate real general/2 2 1/1 1 1,5 | upper.mtx:3: \"1,5\" is not a number",
        "coordinate real general/2 2 1/1 1 1e999 | upper.mtx:3: \"1e999\" is not a number",
        "coordinate real general/2 2 1/1;1;1 | upper.mtx:3: should hold row, column, value",
        "coordinate real general/2 2 3/1 1 1/2 1 -1/2 2 1 | upper.mtx: row 2, column 1",
        "coordinate real general/2 2 1/2 2 -1 | upper.mtx: the diagonal of row 2",
        "coordinate real symmetric/2 2 2/2 1 -1/1 2 -1 | upper.mtx:4: mirrors an earlier entry",
        "coordinate real general/3 3 1/1 1 1 | turbine.yaml:5: structure.substructures[2].stiffness: has 3 rows",
        "coordinate real general/2 2 1/1 1 1 | do not hold every degree of freedom"
      })
  void refusesWithFileAndLine(String text, String message) {
    assertThatThrownBy(() -> withUpperSpring(BANNER + text, "UTF-8"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void sensitivitiesAgreeWithFiniteDifferences(int part) throws IOException {
    LinearModel model = withUpperSpring(BANNER + UPPER_SPRING, "UTF-8");
    Eigenmodes modes = model.modes();
    double[] factors = {1, 1, 1};
    factors[part] += 1e-6;
    double[] changed = model.modes(factors).shape(0);
    // What changes along the mode itself is only its scale.
    double own = modes.share(0, changed);

    double[] change = modes.shapeChange(0, model.forces(part, modes, 0), List.of(0));

    for (int degree = 0; degree < 2; degree++) {
      double difference = (changed[degree] / own - modes.shape(0)[degree]) / 1e-6;
      assertThat(change[degree]).isCloseTo(difference, within(1e-5));
    }
  }

  @Test
  void namesAMissingFile() {
    String yaml = "measurements: {a: {}}\nstructure: {substructures: {name: A, mass: none.mtx}}";
    TurbineFile turbine = TurbineFile.parse(folder.resolve("turbine.yaml").toString(), yaml);

    assertThatThrownBy(() -> Substructures.of(turbine))
        .hasMessageContainingAll("turbine.yaml:2", "no file " + folder.resolve("none.mtx"));
  }
}
