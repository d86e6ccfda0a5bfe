package io.windhover.assembly;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import io.windhover.store.Folders;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one release has written, in its folder under {@code released}. See docs/architecture.md. */
record ReleasedData(Path folder) {

  static final Path ALL = Path.of("../released");
  static final String USER = "operator";
  static final String PASSWORD = "for tests only";
  static final int ACKNOWLEDGED_ALARM = 1;

  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  /**
   * What later releases are held to.
   *
   * @param inventory see {@link Inventory}
   * @param recordings how many are assessed once the next ones are
   * @param sequels the tags that then tell whether their monitor had its state
   */
  record Expected(Map<String, String> inventory, long recordings, Map<String, Sequel> sequels) {}

  /** A tag after the next recordings, as that release gave it. */
  record Sequel(JsonElement withState, JsonElement withoutState) {

    /** Whether the two are so far apart that no better method would turn one into the other. */
    boolean isTelling() {
      if (isNumber(withState) && isNumber(withoutState)) {
        return Math.abs(withState.getAsDouble()) > 2 * Math.abs(withoutState.getAsDouble());
      }
      boolean isProse = withState.toString().contains(" ");
      return !withState.isJsonNull() && !isProse && !withState.equals(withoutState);
    }

    /** A number need only be nearer to the one with state than to the one without. */
    boolean wentOn(JsonElement today) {
      if (!isNumber(withState) || !isNumber(today)) {
        return today.equals(withState);
      }
      return !isNumber(withoutState)
          || Math.abs(today.getAsDouble() - withState.getAsDouble())
              < Math.abs(today.getAsDouble() - withoutState.getAsDouble());
    }

    private static boolean isNumber(JsonElement value) {
      return value instanceof JsonPrimitive plain && plain.isNumber();
    }
  }

  static List<ReleasedData> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders
          .filter(each -> each.getFileName().toString().matches("\\d+\\..*"))
          .sorted()
          .map(ReleasedData::new)
          .toList();
    }
  }

  Path turbine() {
    return folder.resolve("turbine.yaml");
  }

  Path signer() {
    return folder.resolve("signer.der");
  }

  Path data() {
    return folder.resolve("data.zip");
  }

  Path backup() {
    return folder.resolve("backup.zip");
  }

  Path next() {
    return folder.resolve("next.zip");
  }

  Expected expected() throws IOException {
    return JSON.fromJson(Files.readString(folder.resolve("expected.json")), Expected.class);
  }

  void expect(Expected expected) throws IOException {
    Files.writeString(folder.resolve("expected.json"), JSON.toJson(expected) + "\n");
  }

  /** An appliance with this turbine and no data. */
  Site site(Path place) throws IOException {
    Site site = Site.create(place, "");
    site.edit("measurements:\n  tower: {}\n", Files.readString(turbine()));
    return site;
  }

  /** An appliance with this turbine, signer and data folder. */
  Site unpack(Path place) throws IOException {
    Site site = site(place);
    Files.copy(
        signer(), Files.createDirectory(site.config().resolve("signers")).resolve("signer.der"));
    unzip(data(), site.data());
    return site;
  }

  /** Puts the next recordings into the inbox. One of them was taken before. */
  void deliverNext(Site site) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(next());
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      // By name, so that the conditions come first.
      for (Path file : files.sorted().toList()) {
        site.drop(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
  }

  static void zip(Path tree, Path file) throws IOException {
    Files.deleteIfExists(file);
    try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", true))) {
      copy(tree, zip.getPath("/"));
    }
  }

  private static void unzip(Path file, Path tree) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      copy(zip.getPath("/"), tree);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path path : Folders.contents(from)) {
      Path target = to.resolve(from.relativize(path).toString());
      if (Files.isDirectory(path)) {
        Files.createDirectories(target);
      } else {
        Files.copy(path, target);
      }
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
