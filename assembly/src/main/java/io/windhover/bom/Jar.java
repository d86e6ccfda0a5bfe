package io.windhover.bom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a jar tells of its contents.
 *
 * @param declared the artifacts that it names as being in it, at any depth and often itself too
 * @param code the CRC of each class, script and style sheet, by its path
 * @param licence as its manifest states it, or empty
 */
record Jar(List<Coordinates> declared, Map<String, Long> code, String licence) {

  private static final Pattern CODE =
      Pattern.compile(".*/[^/]*(?<!module-info|package-info)\\.(class|js|css)");

  /** A clause of the header that maven-bundle-plugin writes for nested jars. */
  private static final Pattern NESTED = Pattern.compile("g=\"(.*?)\";a=\"(.*?)\";v=\"(.*?)\"");

  static Jar read(Path path) throws IOException {
    try (JarFile file = new JarFile(path.toFile(), false)) {
      List<Coordinates> declared = new ArrayList<>();
      Map<String, Long> code = new HashMap<>();
      for (JarEntry entry : file.stream().toList()) {
        String name = entry.getName();
        if (name.startsWith("META-INF/maven/") && name.endsWith("/pom.properties")) {
          try (InputStream in = file.getInputStream(entry)) {
            declared.add(Coordinates.read(in));
          }
        } else if (name.endsWith(".jar")) {
          declared.addAll(readNested(file, entry).declared());
        } else if (CODE.matcher(name).matches()) {
          code.put(name, entry.getCrc());
        }
      }
      for (MatchResult each :
          NESTED.matcher(header(file, "Embedded-Artifacts")).results().toList()) {
        declared.add(new Coordinates(each.group(1), each.group(2), each.group(3)));
      }
      return new Jar(declared, code, header(file, "Bundle-License"));
    }
  }

  /** The files that were copied from that jar. None if any differs: that is another version. */
  Set<String> copiedFrom(Jar other) {
    Set<String> common =
        other.code.keySet().stream().filter(code::containsKey).collect(Collectors.toSet());
    return common.stream().allMatch(name -> Objects.equals(code.get(name), other.code.get(name)))
        ? common
        : Set.of();
  }

  private static Jar readNested(JarFile file, JarEntry entry) throws IOException {
    Path copy = Files.createTempFile("nested", ".jar");
    try (InputStream in = file.getInputStream(entry)) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return read(copy);
    } finally {
      Files.delete(copy);
    }
  }

  private static String header(JarFile file, String name) throws IOException {
    Manifest manifest = file.getManifest();
    return manifest == null
        ? ""
        : Objects.toString(manifest.getMainAttributes().getValue(name), "");
  }
}
