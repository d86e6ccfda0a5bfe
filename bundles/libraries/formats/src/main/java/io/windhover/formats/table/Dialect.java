package io.windhover.formats;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** How the lines of a text table divide into cells. */
enum Dialect {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Runs of spaces. */
  SPACES('\t'),
  /** A single column, whose commas are decimal ones. */
  UNDIVIDED('\t');

  static final int MAX_LINE = 1 << 18;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD =
      Pattern.compile("\"[^\"]*+\"|\\S++(?: ++[\\[(][^\\])]*+[\\])])?");
  private static final Pattern SPLIT_NUMBER =
      Pattern.compile("[-+]?\\d++(,\\d++([eE][-+]?\\d++)?)?");
  private static final Pattern ONLY_A_FRACTION = Pattern.compile("-0,.*|.*,0\\d.*|.*[eE].*");

  private final char separator;

  Dialect(char separator) {
    this.separator = separator;
  }

  /** Decides from the first lines of a file. */
  static Dialect of(Path file, String opening) throws FormatException {
    List<String> lines =
        opening
            .lines()
            .map(line -> QUOTED.matcher(line).replaceAll("0"))
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    for (Dialect dialect : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      if (isMost(lines, line -> line.indexOf(dialect.separator) >= 0)) {
        return dialect == COMMA && hasDecimalCommas(file, lines) ? UNDIVIDED : dialect;
      }
    }
    return isMost(
            lines.subList(Math.min(1, lines.size()), lines.size()),
            line -> line.strip().contains(" "))
        ? SPACES
        : UNDIVIDED;
  }

  CsvReader<CsvRecord> open(Reader text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(this != SPACES)
        .quoteCharacter(this == SPACES ? '\0' : '"')
        .maxBufferSize(MAX_LINE)
        .ofCsvRecord(text);
  }

  List<String> cells(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (String field : record.getFields()) {
      if (this == SPACES) {
        WORD.matcher(field.replaceFirst("^# +", "#"))
            .results()
            .forEach(word -> cells.add(Cells.clean(word.group().replace("\"", ""))));
      } else {
        cells.add(Cells.clean(field));
      }
    }
    return cells;
  }

  private static boolean isMost(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }

  /** Whether lines such as {@code 12,5} are one number each, and not two. */
  private static boolean hasDecimalCommas(Path file, List<String> lines) throws FormatException {
    Predicate<String> split = line -> SPLIT_NUMBER.matcher(line.strip()).matches();
    if (!lines.stream().skip(1).allMatch(split.or(Cells::isGap))) {
      return false;
    }
    if (!split.test(lines.get(0))) {
      return !lines.get(0).contains(",");
    }
    if (lines.stream().anyMatch(ONLY_A_FRACTION.asMatchPredicate())) {
      return true;
    }
    throw new FormatException(
        file,
        FormatException.quote(lines.get(0))
            + " may be one number or two; add a line that names the columns");
  }
}
