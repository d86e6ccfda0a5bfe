package io.windhover.mechanics;

import io.windhover.api.settings.SettingsException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Reads a real symmetric matrix from a Matrix Market file, in coordinate or array form. */
final class MatrixMarket {

  /** The modes are found by dense methods, which take seconds at this size. */
  private static final int MAX_SIZE = 500;

  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_LINE = 1024;

  /** How far mirrored entries may differ by rounding, as a share of their diagonal. */
  private static final double ROUNDING = 1e-4;

  private static final String BANNER = "%%MatrixMarket matrix coordinate real symmetric";
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern WHOLE = Pattern.compile("\\+?\\d{1,9}");

  /** Fortran writes a D for the exponent. */
  private static final Pattern REAL =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eEdD][-+]?\\d++)?");

  private final Path file;
  private final Iterator<String> lines;
  private int line;

  private MatrixMarket(Path file) {
    this.file = file;
    lines = text(file).lines().iterator();
  }

  /** Throws a {@link SettingsException} that names the file and the line. */
  static SparseMatrix read(Path file) {
    return new MatrixMarket(file).matrix();
  }

  private SparseMatrix matrix() {
    List<String> banner = banner();
    boolean listed = banner.get(2).equals("coordinate");
    boolean mirrored = banner.get(4).equals("symmetric");
    List<String> head = next(listed ? 3 : 2, listed ? "rows, columns, entries" : "rows, columns");
    int size = whole(head.get(0), 1, Integer.MAX_VALUE, "the number of rows");
    if (size > MAX_SIZE) {
      throw error(
          "has %d rows, and the limit is %d; condense the model first, as by Craig and Bampton's method",
          size, MAX_SIZE);
    }
    whole(head.get(1), size, size, "the number of columns");
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    if (listed) {
      readEntries(matrix, whole(head.get(2), 0, MAX_BYTES, "the number of entries"), mirrored);
    } else {
      readColumns(matrix, mirrored);
    }
    if (!fields().isEmpty()) {
      throw error("has more entries than its size line says");
    }
    return new SparseMatrix(symmetric(matrix));
  }

  private List<String> banner() {
    String first = "";
    while (first.isEmpty() && lines.hasNext()) {
      first = nextLine().toLowerCase(Locale.ROOT);
    }
    List<String> words = split(first);
    if (words.size() != 5
        || !words.get(0).matches("%%?matrixmarket")
        || !words.get(1).equals("matrix")) {
      throw error("is no Matrix Market matrix, which begins like \"%s\"", BANNER);
    }
    if (!words.get(2).matches("coordinate|array")
        || !words.get(3).matches("real|double|integer")
        || !words.get(4).matches("symmetric|general")) {
      throw error(
          "is \"%s\"; export it as coordinate or array, real, and symmetric or general",
          String.join(" ", words.subList(2, 5)));
    }
    return words;
  }

  /** Repeated entries add up, as element matrices do. */
  private void readEntries(DMatrixRMaj matrix, int count, boolean mirrored) {
    BitSet given = new BitSet();
    for (int entry = 0; entry < count; entry++) {
      List<String> fields = next(3, "row, column, value");
      int row = whole(fields.get(0), 1, matrix.numRows, "the row") - 1;
      int column = whole(fields.get(1), 1, matrix.numRows, "the column") - 1;
      double value = real(fields.get(2));
      matrix.add(row, column, value);
      if (mirrored && row != column) {
        if (given.get(matrix.getIndex(column, row))) {
          throw error("mirrors an earlier entry; give one triangle only, or call it general");
        }
        given.set(matrix.getIndex(row, column));
        matrix.add(column, row, value);
      }
    }
  }

  private void readColumns(DMatrixRMaj matrix, boolean mirrored) {
    for (int column = 0; column < matrix.numCols; column++) {
      for (int row = mirrored ? column : 0; row < matrix.numRows; row++) {
        matrix.set(row, column, real(next(1, "one value").get(0)));
        if (mirrored) {
          matrix.set(column, row, matrix.get(row, column));
        }
      }
    }
  }

  private DMatrixRMaj symmetric(DMatrixRMaj matrix) {
    double noise = 1e-12 * CommonOps_DDRM.elementMaxAbs(matrix);
    for (int row = 0; row < matrix.numRows; row++) {
      if (!(matrix.get(row, row) >= -noise && Double.isFinite(noise))) {
        throw fileError(
            "the diagonal of row %d is %g, which no stiffness or mass has",
            row + 1, matrix.get(row, row));
      }
      for (int column = 0; column < row; column++) {
        double lower = matrix.get(row, column);
        double upper = matrix.get(column, row);
        double scale = Math.sqrt(Math.abs(matrix.get(row, row) * matrix.get(column, column)));
        if (Math.abs(lower - upper) > ROUNDING * scale + noise) {
          throw fileError(
              "row %d, column %d is %g, but its mirror is %g; if the file holds one triangle, call it symmetric",
              row + 1, column + 1, lower, upper);
        }
        matrix.set(row, column, (lower + upper) / 2);
        matrix.set(column, row, (lower + upper) / 2);
      }
    }
    return matrix;
  }

  private List<String> next(int count, String expected) {
    List<String> fields = fields();
    if (fields.isEmpty()) {
      throw error("ends before all its entries are given; is it complete?");
    }
    if (fields.size() != count) {
      throw error("should hold %s, parted by spaces", expected);
    }
    return fields;
  }

  /** Of the next line that is neither blank nor a comment; none at the end. */
  private List<String> fields() {
    while (lines.hasNext()) {
      String text = nextLine();
      if (!text.isEmpty() && !text.startsWith("%")) {
        return split(text);
      }
    }
    return List.of();
  }

  private String nextLine() {
    line++;
    String text = lines.next();
    if (text.length() > MAX_LINE && (line == 1 || !text.startsWith("%"))) {
      throw error("is longer than the limit of %d characters", MAX_LINE);
    }
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  private static List<String> split(String text) {
    return SPACE.splitAsStream(text).toList();
  }

  private int whole(String text, int min, int max, String meaning) {
    if (!WHOLE.matcher(text).matches()) {
      throw error("%s is \"%.40s\", which is no whole number", meaning, text);
    }
    int number = Integer.parseInt(text);
    if (number < min || number > max) {
      String range = min == max ? "" + min : "from " + min + " to " + max;
      throw error("%s is %d, but must be %s", meaning, number, range);
    }
    return number;
  }

  private double real(String text) {
    double value =
        REAL.matcher(text).matches()
            ? Double.parseDouble(text.replace('d', 'e').replace('D', 'e'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error("\"%.40s\" is not a number; write it like 12.5 or 2.1e11", text);
    }
    return value;
  }

  private SettingsException error(String format, Object... values) {
    return refusal(file + ":" + Math.max(1, line), format, values);
  }

  private SettingsException fileError(String format, Object... values) {
    return refusal(file.toString(), format, values);
  }

  private static SettingsException refusal(String place, String format, Object... values) {
    String message = place + ": " + String.format(Locale.ROOT, format, values);
    return new SettingsException(message.replaceAll("\\p{Cc}", " "));
  }

  /** Only comments can hold anything but ASCII, so any code page will do. */
  private static String text(Path file) {
    try {
      byte[] bytes = bytes(file, Files.newInputStream(file));
      if (bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
        bytes = bytes(file, new GZIPInputStream(new ByteArrayInputStream(bytes)));
      }
      boolean marked = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
      String text = new String(bytes, marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      return text.replace("\ufeff", "").replace('\u2212', '-');
    } catch (AccessDeniedException e) {
      throw new SettingsException(file + ": no permission to read it");
    } catch (IOException e) {
      throw new SettingsException(file + ": cannot be read: " + e.getMessage());
    }
  }

  private static byte[] bytes(Path file, InputStream content) throws IOException {
    try (content) {
      byte[] bytes = content.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new SettingsException(file + ": larger than the limit of 16 MB");
      }
      return bytes;
    }
  }
}
