package io.windhover.store.derby;

import io.windhover.api.plot.Plot;
import io.windhover.api.plot.Plots;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The latest plot of each name, a packed file each. They are large and change with every recording,
 * and a database would write each three times. One that a power cut has torn, or that a newer
 * release wrote, is simply missing until the next recording.
 */
final class PlotFiles {

  private static final Logger LOG = LoggerFactory.getLogger(PlotFiles.class);

  private static final int MAGIC = 0x5748504c; // "WHPL"
  private static final int VERSION = 1;
  private static final int MAX_FILES = 1000;
  private static final String SUFFIX = ".plot";

  private final Path folder;

  PlotFiles(Path folder) {
    this.folder = folder;
  }

  /** Results matter more than their plots, so a failure is only logged. */
  void put(Plot plot, Instant time) {
    Path draft = folder.resolve("partial");
    Path file = file(plot.name());
    try {
      if (!Files.exists(file)) {
        makeRoom();
      }
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(new FileOutputStream(draft.toFile())))) {
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeUTF(plot.name());
        out.writeUTF(Sql.clipped(plot.title()));
        out.writeLong(Sql.micros(time));
        out.write(Blobs.pack(plot, PlotFormat::write));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      LOG.warn("The plot {} cannot be kept: {}", plot.name(), e.toString());
    }
  }

  List<Plots.Summary> summaries() throws IOException {
    List<Plots.Summary> all = new ArrayList<>();
    for (Path file : files()) {
      read(file, PlotFiles::header).ifPresent(all::add);
    }
    all.sort(Comparator.comparing(Plots.Summary::name));
    return all;
  }

  Optional<Plot> get(String name) {
    return read(
        file(name),
        in -> {
          header(in);
          return Blobs.unpack(in.readAllBytes(), PlotFormat::read);
        });
  }

  /** Plots that no monitor draws any more would otherwise stay for ever. */
  private void makeRoom() throws IOException {
    Files.createDirectories(folder);
    List<Path> files = files();
    if (files.size() >= MAX_FILES) {
      Files.delete(
          Collections.min(files, Comparator.comparingLong(file -> file.toFile().lastModified())));
    }
  }

  private List<Path> files() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(SUFFIX)).toList();
    }
  }

  private Path file(String name) {
    return folder.resolve(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)) + SUFFIX);
  }

  private static Plots.Summary header(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC || in.readInt() != VERSION) {
      throw new IOException("not a plot of format " + VERSION);
    }
    return new Plots.Summary(in.readUTF(), in.readUTF(), Sql.instant(in.readLong()));
  }

  private static <T> Optional<T> read(Path file, Blobs.Reader<T> reader) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(file.toFile())))) {
      return Optional.of(reader.read(in));
    } catch (IOException e) {
      LOG.debug("{} cannot be read", file, e);
      return Optional.empty();
    }
  }
}
