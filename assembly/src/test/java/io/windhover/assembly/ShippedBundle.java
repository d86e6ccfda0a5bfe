package io.windhover.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** A bundle that the distribution starts. */
record ShippedBundle(Path jar, Manifest manifest) {

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final String REFERENCE = "reference\\:file\\:";

  static List<ShippedBundle> all() throws IOException {
    List<ShippedBundle> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(Program.UNPACKED.resolve("etc/startup.properties"))) {
      if (line.startsWith(REFERENCE)) {
        String location = line.substring(REFERENCE.length(), line.indexOf('=')).strip();
        bundles.add(read(Program.UNPACKED.resolve("system").resolve(location)));
      }
    }
    return bundles;
  }

  static ShippedBundle read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return new ShippedBundle(jar, file.getManifest());
    }
  }

  static ShippedBundle named(String name) throws IOException {
    return all().stream().filter(bundle -> bundle.name().equals(name)).findFirst().orElseThrow();
  }

  String name() {
    return names("Bundle-SymbolicName").get(0);
  }

  /** The names in a header, without their attributes. */
  List<String> names(String header) {
    return clauses(header).stream().map(clause -> clause.replaceFirst(";.*", "").strip()).toList();
  }

  /** The clauses of a header, without quotes, and without the commas that stood within them. */
  List<String> clauses(String header) {
    String value = Objects.toString(manifest.getMainAttributes().getValue(header), "");
    String plain = QUOTED.matcher(value).replaceAll(quoted -> quoted.group(1).replace(',', ' '));
    return Arrays.stream(plain.split(",")).filter(clause -> !clause.isBlank()).toList();
  }
}
