package io.windhover.bridge.modbus;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The map in the data folder, as two equal files that are replaced one after the other. The folder
 * appears only with both in it, so a folder without a sound file is a loss, never a first start.
 */
final class MapStore {

  private static final List<String> COPIES = List.of("map", "map.copy");

  private final Path folder;

  MapStore(Path dataFolder) {
    folder = dataFolder.toAbsolutePath().resolve("modbus");
  }

  /**
   * The later of the sound copies; empty if there never was a map.
   *
   * @param damage hears of a bad copy that the other makes up for
   * @throws IOException if no copy can be used; the message says what to do
   */
  Optional<RegisterMap> load(Consumer<String> damage) throws IOException {
    if (Files.notExists(folder)) {
      return Optional.empty();
    }
    List<RegisterMap> sound = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (String copy : COPIES) {
      try {
        sound.add(MapFormat.read(folder.resolve(copy)));
      } catch (MapFormat.NewerVersionException e) {
        throw e;
      } catch (IOException e) {
        problems.add(
            e instanceof AccessDeniedException
                ? e.getMessage() + " may not be read"
                : e.getMessage());
      }
    }
    if (sound.isEmpty()) {
      throw new IOException(
          String.join("; ", problems)
              + ". Restore "
              + folder
              + " from a backup, or remove it to give every tag a new address");
    }
    problems.forEach(damage);
    return sound.stream().reduce((first, second) -> second.end() > first.end() ? second : first);
  }

  /** When this returns, the map outlasts a power cut. */
  void save(RegisterMap map) throws IOException {
    byte[] content = MapFormat.encode(map);
    if (Files.exists(folder)) {
      writeCopies(folder, content);
    } else {
      Path draft = Files.createDirectories(folder.resolveSibling("modbus.new"));
      writeCopies(draft, content);
      rename(draft, folder);
    }
  }

  private static void writeCopies(Path target, byte[] content) throws IOException {
    for (String copy : COPIES) {
      Path draft = Files.write(target.resolve("draft"), content);
      flush(draft);
      rename(draft, target.resolve(copy));
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    flush(Objects.requireNonNull(to.getParent()));
  }

  private static void flush(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    }
  }
}
