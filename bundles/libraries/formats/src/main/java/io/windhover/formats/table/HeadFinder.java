package io.windhover.formats.table;

import io.windhover.formats.table.Opening.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds where a table's data begins, and which rows above that name the columns and their units.
 * The later rows of the opening show which columns hold values; a header has words there.
 */
final class HeadFinder {
  private static final int ROWS_THAT_VOTE = 12;
  private static final int ROWS_TO_TRUST_NUMBERING = 20;
  private static final int MAX_HEADER_ROWS = 4;

  /**
   * So many rows of values may stand among the titles, such as a date or a small table of settings.
   */
  private static final int MAX_VALUES_IN_TITLES = 3;

  private static final Pattern FRACTION = Pattern.compile("\\p{Nd}[.,\uff0e]\\p{Nd}{2}");
  private static final int NONE = -1;
  private static final Line NO_LINE = new Line(0, List.of(), false);

  private final List<Line> lines;
  private final boolean spaced;
  private final boolean ragged;
  private final int[] valueColumns;
  private final int width;

  /**
   * Looks at lines, of which there is at least one.
   *
   * @param spaced whether runs of spaces part the cells
   * @param ragged whether a row ends with its last value
   */
  HeadFinder(List<Line> lines, boolean spaced, boolean ragged) {
    this.lines = lines;
    this.spaced = spaced;
    this.ragged = ragged;
    List<Line> voters = lastWithValues(lines);
    width = voters.stream().mapToInt(Line::width).max().orElse(0);
    valueColumns =
        IntStream.range(0, width).filter(column -> holdsValues(voters, column)).toArray();
  }

  TableHead find() {
    if (lines.get(0).cell(0).equals("TOA5") && lines.size() > 1) {
      // Station, names, units and processing; a row of empty cells is not among the lines.
      int data = next(1, line -> line.index() >= lines.get(0).index() + 4);
      boolean hasUnits = data > 2 && lines.get(2).index() == lines.get(1).index() + 1;
      return head("TOA5", 1, hasUnits ? lines.get(2) : NO_LINE, data);
    }
    int body = firstBody();
    int names = previous(body, this::isNames);
    if (body < lines.size() && isIndexedNumbering(body)) {
      return head("", body, NO_LINE, body + 1);
    }
    if (names == NONE) {
      return withoutNames(body);
    }
    int data =
        next(
            names + 1,
            line ->
                line.hasValue()
                    || (line.isAllGaps() && !line.filled().stream().allMatch("-"::equals)));
    for (int at = Math.max(0, data - MAX_HEADER_ROWS); at + 1 < data; at++) {
      if (areNamesAndUnits(lines.get(at), lines.get(at + 1))) {
        return head("", at, lines.get(at + 1), data);
      }
    }
    return isSpoiltSample(names)
        ? head("", names - 1, NO_LINE, names)
        : head("", names, NO_LINE, data);
  }

  private boolean areNamesAndUnits(Line names, Line units) {
    boolean named =
        isNames(names)
            || (isPartlyNumbered(names) && units.filled().stream().allMatch(Heading::isUnit));
    return named && !units.hasValue() && isUnits(units, names);
  }

  /** In a single column a bad first sample looks like a heading, and the heading like a title. */
  private boolean isSpoiltSample(int at) {
    if (width > 1
        || at == 0
        || lines.get(at).index() > lines.get(at - 1).index() + 1
        || !isNames(lines.get(at - 1))) {
      return false;
    }
    Heading own = Heading.of(lines.get(at).cell(0));
    return own.unit().isEmpty()
        && (FRACTION.matcher(own.text()).find()
            || Heading.isUnit(Heading.of(lines.get(at - 1).cell(0)).unit()));
  }

  private int firstBody() {
    int first = next(0, this::isBody);
    int values = 0;
    for (int at = first; at < lines.size() && values <= MAX_VALUES_IN_TITLES; at++) {
      values += isBody(lines.get(at)) ? 1 : 0;
      if (beginsAnotherTable(at, first) && next(at, this::isBody) < lines.size()) {
        return next(at, this::isBody);
      }
    }
    return first;
  }

  /**
   * Whether a line after the first values is a header, and neither a repeated one nor spoilt data.
   */
  private boolean beginsAnotherTable(int at, int firstBody) {
    Line line = lines.get(at);
    if (!isNames(line)
        || line.filled().size() < 2
        || Set.copyOf(line.filled()).size() < line.filled().size()) {
      return false;
    }
    boolean setApart =
        previous(firstBody, this::isNames) == NONE
            || line.index() > lines.get(at - 1).index() + 1
            || hasTimeName(line);
    return setApart && previous(at, earlier -> earlier.filled().equals(line.filled())) == NONE;
  }

  private TableHead withoutNames(int body) {
    if (body == lines.size() && width == 0) {
      int first = next(0, line -> !line.comment());
      return first < lines.size() && !lines.get(first).isAllGaps()
          ? head("", first, NO_LINE, first + 1)
          : head("", NONE, NO_LINE, first);
    }
    if (body > 0 && isPartlyNumbered(lines.get(body - 1))) {
      return head("", body - 1, NO_LINE, body);
    }
    int data = body;
    while (data > 0 && isSpoiltData(lines.get(data - 1))) {
      data--;
    }
    return head("", NONE, NO_LINE, data < lines.size() && isNumbering(data) ? data + 1 : data);
  }

  private TableHead head(String format, int names, Line units, int data) {
    List<Line> rows =
        lines.subList(data, lines.size()).stream().filter(line -> !line.comment()).toList();
    List<Heading> headings =
        names == NONE
            ? Headings.unnamed(rows, ragged)
            : Headings.of(
                names == 0 ? NO_LINE : lines.get(names - 1), lines.get(names), units, rows, spaced);
    int above = data < lines.size() ? lines.get(data).index() : lines.get(data - 1).index() + 1;
    return new TableHead(format, headings, lines.subList(0, data), above, rows);
  }

  private boolean isBody(Line line) {
    return line.hasValue()
        && (ragged || line.cells().size() > lastValueColumn())
        && words(line) == 0;
  }

  /** A comment counts only if it is a header as NumPy writes it, and a title has too few cells. */
  private boolean isNames(Line line) {
    if (width == 0
        || words(line) == 0
        || line.cells().stream().anyMatch(Cells::isValue)
        || line.cell(0).matches("(?is)sep=.*|.*:|`+\\w*")) {
      return false;
    }
    if (spaced && isProse(line)) {
      return false;
    }
    if (line.comment()) {
      int cells = spaced ? line.filled().size() : line.width();
      return width > 1 && (spaced ? cells == width : cells >= width);
    }
    return words(line) > 1
        || Cells.isWord(line.cell(lastValueColumn()))
        || (line.filled().size() > 1 && line.width() > lastValueColumn());
  }

  /** Spaces part the words of a title too, but seldom into as many as there are columns. */
  private boolean isProse(Line line) {
    int words = line.filled().size();
    return (words > width || words < width - 1)
        && !hasTimeName(line)
        && line.cells().stream().noneMatch(cell -> Heading.isUnit(Heading.of(cell).unit()));
  }

  /** Such as "time, 1, 2": names may be whole numbers, but never fractions or times. */
  private boolean isPartlyNumbered(Line line) {
    return !line.comment()
        && line.width() >= width
        && Cells.isWord(line.cell(0))
        && !line.cell(0).endsWith(":")
        && line.filled().stream().allMatch(cell -> Cells.isWhole(cell) || Cells.isWord(cell));
  }

  /** It must be refused or kept as a gap, and not passed over as a title. */
  private boolean isSpoiltData(Line line) {
    return line.isAllGaps()
        || (line.hasValue()
            && line.width() == width
            && !line.cell(0).matches("\\p{L}\\D*[ :=]\\D*"));
  }

  /** What pandas writes for an array with its index: an empty cell and 0, 1, 2, above row 0. */
  private boolean isIndexedNumbering(int at) {
    Line line = lines.get(at);
    return at + 1 < lines.size()
        && line.cell(0).isEmpty()
        && lines.get(at + 1).cell(0).equals("0")
        && countsFrom(0, line.filled());
  }

  private static boolean countsFrom(int first, List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(column -> cells.get(column).equals(String.valueOf(first + column)));
  }

  /** A header of 0, 1, 2 or 1, 2, 3 above rows of fractions, as pandas writes for an array. */
  private boolean isNumbering(int at) {
    List<String> cells = lines.get(at).filled();
    return cells.size() > 1
        && (countsFrom(0, cells) || countsFrom(1, cells))
        && lines.size() - at > ROWS_TO_TRUST_NUMBERING
        && lines.stream().skip(at + 1L).allMatch(line -> line.cell(width - 1).matches(".*[.,].*"));
  }

  private static boolean isUnits(Line line, Line above) {
    List<String> cells = line.filled();
    long known =
        cells.stream()
            .filter(cell -> Heading.isUnit(cell) || cell.matches("\\[.*]|\\(.*\\)"))
            .count();
    if (hasTimeName(line) && 2 * known < cells.size() + 1) {
      return false;
    }
    boolean aboveIsWhole =
        above.width() >= line.width() && Set.copyOf(above.filled()).size() == above.width();
    boolean repeats = Set.copyOf(cells).size() < cells.size();
    return 2 * known > cells.size()
        || (aboveIsWhole && (known > 0 || repeats || hasTimeName(above)));
  }

  private static boolean hasTimeName(Line line) {
    return line.cells().stream().anyMatch(cell -> TimeHeading.isName(Heading.of(cell).name()));
  }

  private long words(Line line) {
    return IntStream.of(valueColumns).filter(column -> Cells.isWord(line.cell(column))).count();
  }

  private int lastValueColumn() {
    return valueColumns.length == 0 ? 0 : valueColumns[valueColumns.length - 1];
  }

  /** The first such line from one on; the number of lines if there is none. */
  private int next(int from, Predicate<Line> test) {
    return IntStream.range(from, lines.size())
        .filter(at -> test.test(lines.get(at)))
        .findFirst()
        .orElse(lines.size());
  }

  private int previous(int before, Predicate<Line> test) {
    return IntStream.iterate(before - 1, at -> at >= 0, at -> at - 1)
        .filter(at -> test.test(lines.get(at)))
        .findFirst()
        .orElse(NONE);
  }

  private static List<Line> lastWithValues(List<Line> lines) {
    List<Line> found = new ArrayList<>();
    for (int at = lines.size() - 1; at >= 0 && found.size() < 2 * ROWS_THAT_VOTE; at--) {
      if (lines.get(at).hasValue()) {
        found.add(0, lines.get(at));
      }
    }
    return Opening.lastOf(found, ROWS_THAT_VOTE);
  }

  private static boolean holdsValues(List<Line> voters, int column) {
    long values = voters.stream().filter(line -> Cells.isValue(line.cell(column))).count();
    return values > 0
        && values >= voters.stream().filter(line -> Cells.isWord(line.cell(column))).count();
  }
}
