package io.windhover.bridge.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.windhover.serving.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scripts, styles and templates in this bundle. */
final class Sources {

  /** How one module names another. Modules import in no other way, and lie in one folder. */
  static final Pattern IMPORT =
      Pattern.compile(
          "^((?:import |\\} from )[^\"\\n]*\")\\./([\\w-]+\\.js)(?=\";)", Pattern.MULTILINE);

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> LIBRARY =
      Map.of("uplot.js", UPLOT + "uPlot.esm.js", "uplot.css", UPLOT + "uPlot.min.css");

  private Sources() {}

  static String read(String name) {
    try (InputStream in = Sources.class.getResourceAsStream(LIBRARY.getOrDefault(name, name))) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A module and all that it needs, by name. */
  static Map<String, String> modules(String entry) {
    Map<String, String> modules = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of(entry));
    while (!wanted.isEmpty()) {
      String name = wanted.pop();
      if (!modules.containsKey(name)) {
        String source = read(name);
        modules.put(name, source);
        IMPORT.matcher(source).results().forEach(found -> wanted.add(found.group(2)));
      }
    }
    return modules;
  }

  /** The styles that page and report share, followed by their own. */
  static String styles(String... own) {
    return Stream.concat(
            Stream.of("uplot.css", "base.css", "findings.css", "charts.css"), Stream.of(own))
        .map(Sources::read)
        .collect(Collectors.joining("\n"));
  }

  /** Fills each {@code {{slot}}} in one pass, so that no value is taken for a slot. */
  static String fill(String template, Map<String, String> values) {
    return SLOT.matcher(read(template))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)))));
  }

  static byte[] sha256(String text) {
    return Sha256.newDigest().digest(text.getBytes(UTF_8));
  }
}
