package io.windhover.bom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Properties;

/** What Maven calls a jar. */
record Coordinates(String group, String name, String version) {

  static final String OWN_GROUP = "io.windhover";

  /** From a path such as {@code org/yaml/snakeyaml/2.5/snakeyaml-2.5.jar}. */
  static Coordinates inRepository(Path path) {
    int depth = path.getNameCount();
    return new Coordinates(
        path.subpath(0, depth - 3).toString().replace(path.getFileSystem().getSeparator(), "."),
        path.getName(depth - 3).toString(),
        path.getName(depth - 2).toString());
  }

  /** From a {@code pom.properties}. */
  static Coordinates read(InputStream in) throws IOException {
    Properties pom = new Properties();
    pom.load(in);
    return new Coordinates(
        pom.getProperty("groupId", ""),
        pom.getProperty("artifactId", ""),
        pom.getProperty("version", ""));
  }

  String fileName() {
    return name + "-" + version + ".jar";
  }

  String packageUrl() {
    return "pkg:maven/" + group + "/" + name + "@" + version;
  }
}
