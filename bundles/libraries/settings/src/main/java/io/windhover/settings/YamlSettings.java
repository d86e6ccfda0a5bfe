package io.windhover.settings;

import io.windhover.api.settings.Settings;
import io.windhover.api.settings.SettingsException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A place in a YAML file that remembers which of its keys were asked for. Children are made on
 * demand, so aliases that nest or loop cost nothing.
 */
final class YamlSettings implements Settings {

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_-]{1,64}");

  private static final Pattern CURLY_QUOTED = Pattern.compile("^[“„‘‚](.+)[”“’‘]$");

  private final String file;
  private final Consumer<String> onAsked;
  private final @Nullable YamlSettings parent;
  private final String step;
  private final int line;
  private final @Nullable Node node;
  private final Set<String> asked = Collections.synchronizedSet(new TreeSet<>());
  private @Nullable Map<String, YamlSettings> children;
  private @Nullable List<YamlSettings> items;

  private YamlSettings(
      String file,
      Consumer<String> onAsked,
      @Nullable YamlSettings parent,
      String step,
      int line,
      @Nullable Node node) {
    this.file = file;
    this.onAsked = onAsked;
    this.parent = parent;
    this.step = step;
    this.line = line;
    this.node = node;
  }

  static YamlSettings parse(String file, String text, Consumer<String> onAsked) {
    return new YamlSettings(file, onAsked, null, "", 1, YamlTree.parse(file, text));
  }

  @Override
  public boolean isPresent() {
    return node != null;
  }

  @Override
  public YamlSettings get(String key) {
    asked.add(key);
    onAsked.accept(parent == null ? key : keyPath() + "." + key);
    YamlSettings child = children().get(key);
    return child != null ? child : new YamlSettings(file, onAsked, this, key, line, null);
  }

  @Override
  public Settings or(Object fallback) {
    String text = fallback instanceof Enum<?> constant ? camelCase(constant) : fallback.toString();
    onAsked.accept(keyPath() + " defaults to " + text);
    if (isPresent()) {
      return this;
    }
    Node scalar = new ScalarNode(Tag.STR, text, null, null, ScalarStyle.PLAIN);
    return new YamlSettings(file, onAsked, parent, step, line, scalar);
  }

  @Override
  public synchronized List<Settings> list() {
    if (!(node instanceof SequenceNode sequence)) {
      return isEmpty() ? List.of() : List.of(this);
    }
    if (items == null) {
      List<YamlSettings> made = new ArrayList<>();
      for (Node item : sequence.getValue()) {
        made.add(
            new YamlSettings(
                file, onAsked, this, "[" + (made.size() + 1) + "]", lineOf(item), item));
      }
      items = made;
    }
    return List.copyOf(items);
  }

  @Override
  public Map<String, Settings> entries() {
    asked.addAll(children().keySet());
    return Collections.unmodifiableMap(children());
  }

  @Override
  public String text() {
    if (node == null) {
      throw missing();
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw error("must be a single value, not a list or a section");
    }
    if (isEmpty() || scalar.getValue().isBlank()) {
      throw error("has no value; give one, or remove the key");
    }
    // A word processor's quotes are none to YAML, and macOS may store accents apart.
    String text = CURLY_QUOTED.matcher(scalar.getValue().strip()).replaceFirst("$1");
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  @Override
  public String name() {
    return checkedName(text(), this);
  }

  /** The name, if it is fit for tags; the error points at {@code place} otherwise. */
  static String checkedName(String name, Settings place) {
    if (!NAME.matcher(name).matches()) {
      throw place.error(
          "\"" + name + "\" becomes part of tag names; use up to 64 letters, digits, _ and -");
    }
    return name;
  }

  @Override
  public Path path() {
    try {
      return Path.of(file).resolveSibling(text());
    } catch (InvalidPathException e) {
      throw error("is not the name of a file: " + e.getReason());
    }
  }

  @Override
  public double number() {
    String text = text().replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw error(
          "\"" + text + "\" is not a number; write it like 12.5 or 2.1e11, with no unit or comma");
    }
    return Double.parseDouble(text);
  }

  @Override
  public double number(double min, double max) {
    double number = number();
    if (number < min || number > max) {
      throw error("is " + text() + ", but must be from " + plain(min) + " to " + plain(max));
    }
    return number;
  }

  @Override
  public double positive() {
    double number = number();
    if (number <= 0) {
      throw error("is " + text() + ", but must be above zero");
    }
    return number;
  }

  @Override
  public int integer(int min, int max) {
    double number = number(min, max);
    if (number != Math.rint(number)) {
      throw error("is " + text() + ", but must be a whole number");
    }
    return (int) number;
  }

  @Override
  public Instant time() {
    String text = text().replaceFirst(" +", "T").replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      return text.contains("T")
          ? OffsetDateTime.parse(text).toInstant()
          : LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw error(
          "\"" + text() + "\" is no time; write it like 2026-03-01 or 2026-03-01T14:00:00Z");
    }
  }

  @Override
  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("is \"" + text() + "\", but must be true or false");
    };
  }

  @Override
  public <E extends Enum<E>> E choice(Class<E> choices) {
    List<String> names =
        Stream.of(choices.getEnumConstants()).map(YamlSettings::camelCase).toList();
    names.forEach(name -> onAsked.accept(keyPath() + " takes " + name));
    for (E constant : choices.getEnumConstants()) {
      if (camelCase(constant).equalsIgnoreCase(text())) {
        return constant;
      }
    }
    throw error("\"" + text() + "\" is not known; " + Spelling.advice(text(), names));
  }

  @Override
  public SettingsException error(String problem) {
    String message = file + ":" + line + ": " + (parent == null ? "" : keyPath() + ": ") + problem;
    return new SettingsException(message.replaceAll("\\p{Cntrl}", " "));
  }

  /** Every key at or below this place that was never asked for. */
  synchronized List<YamlSettings> unknownKeys() {
    List<YamlSettings> unknown = new ArrayList<>();
    if (children != null) {
      children.forEach(
          (key, child) ->
              unknown.addAll(asked.contains(key) ? child.unknownKeys() : List.of(child)));
    }
    if (items != null) {
      items.forEach(item -> unknown.addAll(item.unknownKeys()));
    }
    return unknown;
  }

  SettingsException unknownKeyError() {
    if (isEmpty() && NUMBER.matcher(step).matches()) {
      return error("unknown key; if a decimal comma stands before it, write a point");
    }
    Set<String> known = new TreeSet<>(parent == null ? List.of() : List.copyOf(parent.asked));
    return error("unknown key; " + Spelling.advice(step, known));
  }

  /** Such as {@code measurements.tower.channels[2].unit}. */
  String keyPath() {
    String above = parent == null ? "" : parent.keyPath();
    return above.isEmpty() || step.startsWith("[") ? above + step : above + "." + step;
  }

  /** A required key is most often missing because it is misspelt, so point at the misspelling. */
  SettingsException missing() {
    if (parent != null) {
      for (YamlSettings sibling : parent.children().values()) {
        if (!parent.asked.contains(sibling.step)
            && Spelling.nearest(sibling.step, List.of(step)).isPresent()) {
          return sibling.unknownKeyError();
        }
      }
    }
    return error("is missing; add it");
  }

  private boolean isEmpty() {
    return node == null || Tag.NULL.equals(node.getTag());
  }

  private synchronized Map<String, YamlSettings> children() {
    if (children == null) {
      children = isEmpty() ? Map.of() : readChildren();
    }
    return children;
  }

  private Map<String, YamlSettings> readChildren() {
    if (!(node instanceof MappingNode mapping)) {
      throw error("must be a section of \"key: value\" entries");
    }
    Map<String, YamlSettings> found = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw error("has a key that is not a plain word");
      }
      YamlSettings child =
          new YamlSettings(file, onAsked, this, key.getValue(), lineOf(key), entry.getValueNode());
      YamlSettings earlier = found.put(key.getValue(), child);
      if (earlier != null) {
        throw child.error("is also on line " + earlier.line + "; keep one of them");
      }
    }
    return found;
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  private static String plain(double number) {
    return Double.isFinite(number) && Math.abs(number) < 1e10
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }

  private static String camelCase(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
