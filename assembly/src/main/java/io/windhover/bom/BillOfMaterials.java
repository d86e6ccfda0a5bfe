package io.windhover.bom;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists the jars in the finished distribution, and what is inside them. Maven's dependencies cannot
 * tell that: most jars come by Karaf's features, and bundles copy others' classes into themselves.
 */
public final class BillOfMaterials {

  private final Path home;
  private final String version;

  /** Artifacts that may have been unpacked into a bundle without leaving their name. */
  private final Map<Coordinates, Jar> candidates = new HashMap<>();

  private BillOfMaterials(Path home, String version) {
    this.home = home;
    this.version = version;
  }

  /**
   * Takes the distribution, its version and Maven's local repository. The jars of that repository
   * that are on the class path are the candidates.
   */
  public static void main(String[] arguments) throws Exception {
    BillOfMaterials bill = new BillOfMaterials(Path.of(arguments[0]), arguments[1]);
    bill.addCandidates(Path.of(arguments[2]).toAbsolutePath().normalize());
    CycloneDx.write(bill.version, bill.materials(), bill.home.resolve("bom.xml"));
  }

  private void addCandidates(Path repository) throws IOException, URISyntaxException {
    for (URL url : ((URLClassLoader) BillOfMaterials.class.getClassLoader()).getURLs()) {
      Path jar = Path.of(url.toURI()).normalize();
      if (jar.startsWith(repository) && isJar(jar)) {
        candidates.put(Coordinates.inRepository(repository.relativize(jar)), Jar.read(jar));
      }
    }
  }

  private List<Material> materials() throws IOException, NoSuchAlgorithmException {
    List<Material> materials = new ArrayList<>();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path jar : files.filter(BillOfMaterials::isJar).sorted().toList()) {
        materials.add(examine(jar));
      }
    }
    return materials;
  }

  private Material examine(Path file) throws IOException, NoSuchAlgorithmException {
    Path path = home.relativize(file);
    Jar jar = Jar.read(file);
    Coordinates own = identify(path, jar);
    Set<Coordinates> contents = new TreeSet<>(Comparator.comparing(Coordinates::packageUrl));
    contents.addAll(jar.declared());
    Set<String> rest = new HashSet<>(jar.code().keySet());
    candidates.forEach(
        (coordinates, candidate) -> {
          Set<String> copied = jar.copiedFrom(candidate);
          if (!copied.isEmpty()) {
            contents.add(coordinates);
            rest.removeAll(copied);
          }
        });
    contents.remove(own);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    return new Material(
        path,
        own,
        HexFormat.of().formatHex(digest),
        jar.licence(),
        List.copyOf(contents),
        own.group().equals(Coordinates.OWN_GROUP) ? foreignFolders(rest) : List.of());
  }

  private Coordinates identify(Path path, Jar jar) throws IOException {
    if (path.startsWith("system")) {
      return Coordinates.inRepository(path.subpath(1, path.getNameCount()));
    }
    if (path.startsWith("lib/cli")) {
      return new Coordinates(Coordinates.OWN_GROUP, "windhover-assembly", version);
    }
    return jar.declared().stream()
        .filter(each -> path.endsWith(each.fileName()))
        .findFirst()
        .orElseThrow(() -> new IOException(path + " does not say which artifact it is"));
  }

  private static List<String> foreignFolders(Set<String> files) {
    return files.stream()
        .filter(name -> name.endsWith(".class") && !name.startsWith("io/windhover/"))
        .map(name -> name.substring(0, name.lastIndexOf('/')))
        .distinct()
        .sorted()
        .toList();
  }

  private static boolean isJar(Path path) {
    return path.toString().endsWith(".jar");
  }
}
