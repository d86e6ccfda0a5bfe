package io.windhover.formats.uff;

import io.windhover.formats.Column;
import io.windhover.formats.FormatException;
import io.windhover.formats.source.Source;
import io.windhover.formats.time.Rates;
import io.windhover.formats.time.SampleClock;
import io.windhover.formats.time.Timestamp;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The eleven lines that head a data set 58.
 *
 * @param title its first line of identification
 * @param point the response's entity, node and direction
 * @param kind what it is, such as "a spectrum"; empty for a time history
 * @param wide whether its numbers have double precision
 * @param interval seconds between samples; empty if each sample comes with its time
 */
record UffFunction(
    String title,
    Optional<Timestamp> stamp,
    String point,
    String kind,
    long count,
    boolean wide,
    Optional<BigDecimal> interval,
    Axis abscissa,
    Axis ordinate) {

  private static final int IDENTIFYING_LINES = 5;
  private static final int TIME_RESPONSE = 1;
  private static final int TIME = 17;
  private static final int FREQUENCY = 18;
  private static final Pattern SAMPLING =
      Pattern.compile(
          " *([2456]) *(\\d{1,10}) +([01]) *("
              + UffValues.NUMBER
              + ") *("
              + UffValues.NUMBER
              + ").*");
  private static final List<String> DIRECTIONS = List.of("", "X", "Y", "Z", "RX", "RY", "RZ");
  private static final Map<Integer, String> KINDS =
      Map.of(
          2,
          "an auto spectrum",
          3,
          "a cross spectrum",
          4,
          "a spectrum (a frequency response function)",
          5,
          "a spectrum (a transmissibility)",
          6,
          "a spectrum (a coherence)",
          7,
          "an autocorrelation",
          8,
          "a cross correlation",
          9,
          "a spectrum (a power spectral density)",
          12,
          "a spectrum");

  /** By the code of set 164. */
  private static final Map<String, String> LENGTHS =
      Map.of(
          "1", "m", "2", "ft", "3", "m", "4", "ft", "5", "mm", "6", "cm", "7", "in", "8", "mm",
          "10", "mm");

  /** By the code of a displacement, a velocity and an acceleration. */
  private static final Map<Integer, String> PER_TIME = Map.of(8, "", 11, "/s", 12, "/s2");

  /** {@code type} is the format's code for the quantity. */
  record Axis(int type, String unit) {
    static Axis of(String line) {
      return new Axis(whole(line, 0, 10), field(line, 46, line.length()));
    }
  }

  static UffFunction read(UffValues in) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < IDENTIFYING_LINES; line++) {
      lines.add(field(in.line(), 0, Integer.MAX_VALUE));
    }
    String place = in.line();
    Matcher sampling = SAMPLING.matcher(in.line());
    if (!sampling.matches() || Long.parseLong(sampling.group(2)) == 0) {
      throw in.error("should give the type, the count and the spacing of a function's values");
    }
    Axis abscissa = Axis.of(in.line());
    Axis ordinate = Axis.of(in.line());
    in.line(); // The denominator's axis.
    in.line(); // The third axis.
    int numberType = Integer.parseInt(sampling.group(1));
    return new UffFunction(
        lines.get(0),
        Timestamp.parse(lines.get(2)),
        point(place),
        kind(whole(place, 0, 5), numberType > 4, abscissa),
        Long.parseLong(sampling.group(2)),
        numberType == 4,
        Optional.of(sampling.group(5))
            .filter(step -> sampling.group(3).equals("1"))
            .map(step -> new BigDecimal(step.replaceAll("[dD]", "E").replace(',', '.'))),
        abscissa,
        ordinate);
  }

  /** How many numbers follow, times included. */
  long numbers() {
    return interval.isPresent() ? count : 2 * count;
  }

  /** Its samples, not yet named. {@code line} is the last of its heading. */
  Column column(Source source, double[] numbers, String unitSystem, long line)
      throws FormatException {
    String length = LENGTHS.get(unitSystem);
    String perTime = PER_TIME.get(ordinate.type);
    String unit =
        ordinate.unit.isEmpty() && length != null && perTime != null
            ? length + perTime
            : ordinate.unit;
    int exponent = abscissa.unit.matches("ms(ec)?") ? -3 : 0;
    if (interval.isPresent()) {
      return new Column(
          "",
          unit,
          Rates.ofInterval(interval.get().scaleByPowerOfTen(exponent), source.settings().rate()),
          numbers);
    }
    double[] times =
        IntStream.range(0, (int) count)
            .mapToDouble(at -> numbers[2 * at] * Math.pow(10, exponent))
            .toArray();
    double[] samples =
        IntStream.range(0, (int) count).mapToDouble(at -> numbers[2 * at + 1]).toArray();
    return new Column(
        "",
        unit,
        SampleClock.evenRate(source, times, at -> "value " + (at + 1) + " after line " + line),
        samples);
  }

  /** Many writers leave the function's type at 0, so its axis has a say too. */
  private static String kind(int type, boolean complex, Axis abscissa) {
    boolean seconds = abscissa.unit.matches("(?i)m?s|m?sec|seconds?");
    if (type > TIME_RESPONSE) {
      return KINDS.getOrDefault(type, "a function of type " + type);
    }
    if (complex || abscissa.type == FREQUENCY || abscissa.unit.equalsIgnoreCase("Hz")) {
      return "a spectrum";
    }
    boolean overTime =
        seconds
            || (abscissa.unit.isEmpty()
                && (abscissa.type == TIME || (type == TIME_RESPONSE && abscissa.type <= 1)));
    return overTime
        ? ""
        : "a function over "
            + FormatException.quote(abscissa.unit)
            + " (axis type "
            + abscissa.type
            + ")";
  }

  private static String point(String line) {
    int node = whole(line, 41, 51);
    int direction = whole(line, 51, 55);
    String axis =
        direction == 0 || Math.abs(direction) >= DIRECTIONS.size()
            ? ""
            : (direction < 0 ? "-" : "") + DIRECTIONS.get(Math.abs(direction));
    return Stream.of(field(line, 31, 41), node == 0 ? "" : Integer.toString(node), axis)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Empty also for the word NONE, which the format asks for in its place. */
  private static String field(String line, int from, int to) {
    String text = line.substring(Math.min(from, line.length()), Math.min(to, line.length())).trim();
    return text.equalsIgnoreCase("NONE") ? "" : text;
  }

  private static int whole(String line, int from, int to) {
    String text = field(line, from, to).replaceFirst(" .*", "");
    return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
