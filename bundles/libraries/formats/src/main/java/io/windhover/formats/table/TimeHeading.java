package io.windhover.formats.table;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a heading says about a column of times. */
final class TimeHeading {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?:local|utc|unix|posix|epoch|elapsed|rel|relative|sample|pc)?(?:time|timestamp)|date(?:and)?time|timeelapsed|elapsed|seconds|epoch|unix"
              + "|(?:mess|uhr)?zeit|zeitstempel|datum(?:uhr)?zeit|tid|tijd|temps|tiempo|tempo|xvalue|horodatage|millis|micros|t)(?:utc|local)?(?:in)?(s|sec|seconds|ms|us|μs|ns)?");

  /** A LabVIEW chart exports a time for each plot. */
  private static final Pattern OF_A_PLOT = Pattern.compile("(?:Time|Zeit|Temps) - .+");

  private static final Pattern SHORT = Pattern.compile("t(s|sec|ms|us|μs|ns)?");
  private static final Map<String, Double> SECONDS_PER_UNIT =
      Map.ofEntries(
          Map.entry("s", 1.0),
          Map.entry("sec", 1.0),
          Map.entry("secs", 1.0),
          Map.entry("second", 1.0),
          Map.entry("seconds", 1.0),
          Map.entry("ms", 1e-3),
          Map.entry("msec", 1e-3),
          Map.entry("milliseconds", 1e-3),
          Map.entry("us", 1e-6),
          Map.entry("μs", 1e-6),
          Map.entry("microseconds", 1e-6),
          Map.entry("ns", 1e-9),
          Map.entry("min", 60.0),
          Map.entry("minutes", 60.0),
          Map.entry("h", 3600.0),
          Map.entry("hours", 3600.0),
          Map.entry("d", 86_400.0),
          Map.entry("days", 86_400.0));

  private TimeHeading() {}

  static boolean isName(String name) {
    return NAME.matcher(Heading.key(name)).matches() || isOfAPlot(name);
  }

  static boolean isOfAPlot(String name) {
    return OF_A_PLOT.matcher(name).matches();
  }

  /**
   * Whether a column of numbers with this heading is the time. A T may also be a temperature, and
   * seconds may be a duration, so those count only in the first column or together, and a bare T
   * only if it is {@code rising}.
   */
  static boolean countsTime(Heading heading, boolean first, boolean rising) {
    boolean inSeconds =
        Heading.key(heading.unit()).matches("[mμun]?s|sec(onds?)?")
            && !heading.unit().contains("/");
    if (SHORT.matcher(Heading.key(heading.name())).matches()) {
      return inSeconds
          || (first
              && ((heading.unit().isEmpty() && (rising || !heading.name().equals("T")))
                  || secondsPerUnit(heading).isPresent()));
    }
    return isName(heading.name()) || (first && inSeconds);
  }

  /** Whether it promises dates, so that numbers in it are no elapsed time. */
  static boolean isDate(Heading heading) {
    return Heading.key(heading.name()).matches("(date|datum).*");
  }

  /** From its unit, or from the end of its name as in {@code time_ms}. */
  static Optional<Double> secondsPerUnit(Heading heading) {
    // Arduino's clocks are named for their units.
    Matcher name =
        NAME.matcher(
            Heading.key(heading.name())
                .replaceFirst("^millis$", "tms")
                .replaceFirst("^micros$", "tus"));
    boolean suffixed =
        heading.unit().isEmpty()
            && name.matches()
            && heading.name().length() > 2
            && name.group(1) != null;
    return heading.unit().contains("/")
        ? Optional.empty()
        : Optional.ofNullable(
            SECONDS_PER_UNIT.get(suffixed ? name.group(1) : Heading.key(heading.unit())));
  }
}
