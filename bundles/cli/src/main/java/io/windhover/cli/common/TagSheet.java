package io.windhover.cli.common;

import com.google.gson.JsonElement;
import io.windhover.api.tag.Quality;
import io.windhover.api.tag.Reading;
import io.windhover.bridge.control.StatusReport.Value;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Tags for people, whichever monitors they come from: statuses with reasons, then the values. */
public final class TagSheet {

  private static final String STATUS = ".Status";
  private static final String REASON = ".Reason";

  /** Tags with more parts to their name are detail, such as a mode's shape at one sensor. */
  private static final int MAX_DEPTH = 3;

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** The whole turbine first, and Modes.2 before Modes.10. */
  private static final Comparator<String> ORDER =
      Comparator.comparing((String name) -> !name.startsWith("Turbine."))
          .thenComparing(
              name -> NUMBER.matcher(name).replaceAll(n -> n.group().length() + n.group()));

  private final Map<String, Value> tags = new TreeMap<>(ORDER);

  public TagSheet(Map<String, Value> values) {
    tags.putAll(values);
  }

  public static TagSheet of(List<Reading> readings) {
    Map<String, Value> values = new TreeMap<>();
    readings.forEach(reading -> values.put(reading.tag().name(), Value.of(reading)));
    return new TagSheet(values);
  }

  /** Whatever has a status, such as {@code Structure}. */
  public List<String> subjects() {
    return tags.keySet().stream()
        .filter(name -> name.endsWith(STATUS))
        .map(name -> name.substring(0, name.length() - STATUS.length()))
        .toList();
  }

  public String status(String subject) {
    return text(subject + STATUS);
  }

  public String reason(String subject) {
    return text(subject + REASON);
  }

  /** Whether the subject's status has yet to see a recording. */
  public boolean isWaiting(String subject) {
    Value status = tags.get(subject + STATUS);
    return status == null || status.quality() == Quality.WAITING;
  }

  /** The tag's value without its unit; a dash if it has none. */
  public String text(String tag) {
    Value reading = tags.get(tag);
    JsonElement value = reading == null ? null : reading.value();
    if (value == null || value.isJsonNull()) {
      return "-";
    }
    return value.getAsJsonPrimitive().isNumber()
        ? Text.of(value.getAsDouble())
        : Text.printable(value.getAsString());
  }

  public void print(PrintWriter out) {
    Table statuses = new Table();
    subjects().forEach(subject -> statuses.row(subject, status(subject), reason(subject)));
    statuses.print(out, "Findings");

    Table values = new Table();
    tags.forEach(
        (name, value) -> {
          if (isHeadline(name) && !value.value().isJsonNull()) {
            String doubt = value.quality().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            values.row(
                name,
                (text(name) + " " + value.unit()).strip()
                    + (value.quality() == Quality.GOOD ? "" : " (" + doubt + ")"));
          }
        });
    values.print(out, "Values");
  }

  private static boolean isHeadline(String name) {
    return !name.endsWith(STATUS)
        && !name.endsWith(REASON)
        && name.chars().filter(character -> character == '.').count() < MAX_DEPTH;
  }
}
