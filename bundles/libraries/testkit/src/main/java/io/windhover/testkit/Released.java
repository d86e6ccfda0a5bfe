package io.windhover.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;

/**
 * What the product offers of one kind, to hold against its list in {@code released/}. Each line is
 * one promise, so a change shows as a line that is gone.
 */
public final class Released {

  private final SortedSet<String> offered = new TreeSet<>();

  /** A file or folder within {@code released/}. */
  public static Path path(String name) {
    return Path.of(Objects.requireNonNull(System.getProperty("windhover.root")), "released", name);
  }

  /** Adds a line of these words, leaving out the empty ones. */
  public void add(Object... words) {
    offered.add(
        List.of(words).stream()
            .map(Object::toString)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  /**
   * Adds a line for each field of a JSON text with its type, or with its value if that is a
   * constant in capitals. A key that begins with a capital is a tag's name.
   */
  public void addFields(String subject, String json) {
    addFields(subject, "", new Yaml().load(json));
  }

  /** Fails unless the list has just these lines. With {@code -Drecord} it gains the new ones. */
  public void check(String list) throws IOException {
    check(path(list), Boolean.getBoolean("record"));
  }

  void check(Path file, boolean record) throws IOException {
    Set<String> promised = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
    String name = "released/" + file.getFileName();
    String added = lacking(promised, offered);
    String broken = lacking(offered, promised);
    if (!broken.isEmpty()) {
      fail(
          "This breaks the promise of %s. Keep these as they were:%n%s%s"
              .formatted(name, broken, added.isEmpty() ? "" : "New are:\n" + added));
    } else if (record) {
      Files.write(file, offered);
    } else if (!added.isEmpty()) {
      fail(
          "These are not in %s. To promise them for good, run mvn package -Dquick -Drecord%n%s"
              .formatted(name, added));
    }
  }

  private static String lacking(Set<String> in, Collection<String> lines) {
    return lines.stream()
        .filter(line -> !in.contains(line))
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining());
  }

  private void addFields(String subject, String field, @Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      object.forEach(
          (key, child) ->
              addFields(
                  subject, field + "." + key.toString().replaceAll("^[A-Z].*", "<tag>"), child));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> addFields(subject, field + "[]", item));
    } else if (value instanceof String text) {
      boolean constant = text.matches("[A-Z_]{2,}") && !field.endsWith("<tag>");
      add(subject, field, constant ? text : "text");
    } else {
      add(subject, field, value == null ? "null" : value instanceof Boolean ? "flag" : "number");
    }
  }
}
