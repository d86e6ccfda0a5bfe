package io.windhover.formats.table;

import io.windhover.formats.FileSettings;
import io.windhover.formats.FileSettings.DecimalMark;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Lines;
import io.windhover.formats.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what divides the lines of a text table into cells. */
final class Dialect {
  /** Of two that fit equally well, the earlier is taken. */
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', TextRows.SPACES};

  private static final int LINES_THAT_VOTE = 12;
  private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([\\t -~])\"?[;,\\s]*");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** What is left of numbers that were parted at the wrong place. */
  private static final Pattern DEBRIS = Pattern.compile("[-+.,;|:\\d\\seE]*");

  private static final Pattern TWO_WHOLES = Pattern.compile("[-+]?\\d++(,\\d++([eE][-+]?\\d++)?)?");
  private static final Pattern ONLY_A_FRACTION = Pattern.compile("-0,.*|.*,0\\d.*|.*[eE].*");

  private final Source source;
  private final List<String> lines = new ArrayList<>();

  private Dialect(Source source) throws IOException {
    this.source = source;
    try (Lines text = new Lines(source)) {
      int run = 0;
      for (int size = 0;
          run < Opening.RUN && text.number() < Opening.ROWS && size < Opening.BYTES && text.next();
          size += text.end() - text.start()) {
        String line = text.text();
        if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("%")) {
          lines.add(line);
          run = line.charAt(0) <= '9' ? run + 1 : 0;
        }
      }
    }
  }

  /** A character, {@link TextRows#SPACES} or {@link TextRows#NONE}. */
  static char separator(Source source) throws IOException {
    return new Dialect(source).separator();
  }

  private char separator() throws FormatException {
    Matcher hint = HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (hint.matches()) {
      return hint.group(1).charAt(0);
    }
    List<String> voters =
        Opening.lastOf(
            lines.stream().filter(line -> DIGIT.matcher(line).find()).toList(), LINES_THAT_VOTE);
    char best = best(voters, true);
    if (best == TextRows.NONE
        && voters.stream().noneMatch(line -> Cells.isNumber(Cells.clean(line).replace("\"", "")))) {
      // There are no sound samples; still, the refusal should point at the right cell.
      best = best(voters.isEmpty() ? lines : voters, false);
    }
    // The few lines that voted may be cut short, or hold whole numbers only.
    boolean commas =
        best == ','
            || (best == TextRows.NONE && lines.stream().anyMatch(line -> line.contains(",")));
    return commas ? (isOneColumn(voters.size()) ? TextRows.NONE : ',') : best;
  }

  /** Later lines weigh more, since titles stand at the top. */
  private char best(List<String> voters, boolean strictly) throws FormatException {
    char best = TextRows.NONE;
    int most = 0;
    for (char separator : SEPARATORS) {
      int votes = 0;
      for (int at = 0; at < voters.size(); at++) {
        List<String> cells = cells(voters.get(at), separator);
        votes += cells.size() > 1 && (!strictly || isSound(cells)) ? voters.size() + at : 0;
      }
      // Spaces also part the words of a remark, so they must do far better than a real separator.
      if (separator == TextRows.SPACES
          ? votes > 2 * most && 2 * votes > voters.size() * voters.size()
          : votes > most) {
        best = separator;
        most = votes;
      }
    }
    return best;
  }

  private static boolean isSound(List<String> cells) {
    return cells.stream().anyMatch(Cells::isValue)
        && cells.stream()
            .noneMatch(
                cell ->
                    DEBRIS.matcher(cell).matches()
                        && DIGIT.matcher(cell).find()
                        && !Cells.isValue(cell)
                        && !cell.matches("[-.:\\deE]*"));
  }

  /** Whether lines such as {@code 12,5} are one number each, and not two. */
  private boolean isOneColumn(int voters) throws FormatException {
    int first = lines.size();
    while (first > 0 && !Cells.isWord(Cells.clean(lines.get(first - 1)))) {
      first--;
    }
    List<String> numbers =
        lines.stream().skip(first).map(Cells::clean).filter(cell -> !Cells.isGap(cell)).toList();
    if (numbers.size() < Math.max(1, voters) || !numbers.stream().allMatch(Cells::isNumber)) {
      return false;
    }
    if (first > 0 && cells(lines.get(first - 1), ',').size() == 1) {
      return true;
    }
    boolean ragged = first == 0 && numbers.stream().anyMatch(number -> !number.contains(","));
    return ragged
        || (numbers.stream().allMatch(TWO_WHOLES.asMatchPredicate())
            && areFractions(numbers, first > 0));
  }

  /** Of lines that are digits, a comma and digits, and perhaps stand below a line with a comma. */
  private boolean areFractions(List<String> numbers, boolean headed) throws FormatException {
    boolean onlyFractions = numbers.stream().anyMatch(ONLY_A_FRACTION.asMatchPredicate());
    if (onlyFractions != headed) {
      return onlyFractions;
    }
    FileSettings settings = source.settings();
    return DecimalMark.COMMA
        == settings
            .decimal()
            .orElseThrow(
                () ->
                    source.error(
                        FormatException.quote(numbers.get(0))
                            + " may be one number or two; "
                            + settings.set("decimal")
                            + " to comma or point"));
  }

  private List<String> cells(String line, char separator) throws FormatException {
    byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
    Row row = new Row(source);
    row.begin(bytes, 1, false);
    TextRows.split(row, 0, bytes.length, separator, true);
    return row.texts();
  }
}
