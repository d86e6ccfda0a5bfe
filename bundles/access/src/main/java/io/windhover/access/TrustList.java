package io.windhover.access;

import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folders {@code access/trusted} and {@code access/refused}, with a file for each client. */
public final class TrustList {

  static final int MAX_REFUSED = 50;

  private static final String SUFFIX = ".der";

  private final Path trusted;
  private final Path refused;

  public TrustList(Path dataFolder) {
    trusted = dataFolder.resolve("access/trusted");
    refused = dataFolder.resolve("access/refused");
  }

  public List<Certificate> trusted() throws IOException {
    return read(trusted);
  }

  /** The latest unknown clients, oldest first. */
  public List<Certificate> refused() throws IOException {
    return read(refused);
  }

  public void accept(Certificate client) throws IOException {
    PrivateFiles.replace(file(trusted, client), client.bytes());
    Files.deleteIfExists(file(refused, client));
  }

  /** Takes it off both lists. */
  public void remove(Certificate client) throws IOException {
    Files.deleteIfExists(file(trusted, client));
    Files.deleteIfExists(file(refused, client));
  }

  /** Only that very certificate is trusted, and none that it has signed. */
  boolean trusts(Certificate client) {
    try {
      return Arrays.equals(Files.readAllBytes(file(trusted, client)), client.bytes());
    } catch (IOException absentOrUnreadable) {
      return false;
    }
  }

  synchronized void keepRefused(Certificate client) throws IOException {
    Path file = file(refused, client);
    if (Files.notExists(file) && client.bytes().length <= Certificate.MAX_BYTES) {
      List<Path> older = files(refused);
      for (Path oldest : older.subList(0, Math.max(0, older.size() + 1 - MAX_REFUSED))) {
        Files.deleteIfExists(oldest);
      }
      PrivateFiles.replace(file, client.bytes());
    }
  }

  private static List<Certificate> read(Path folder) throws IOException {
    List<Certificate> certificates = new ArrayList<>();
    for (Path file : files(folder)) {
      certificates.add(Certificate.read(file));
    }
    return certificates;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[0-9a-f]{40}\\" + SUFFIX))
          .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .toList();
    } catch (NoSuchFileException none) {
      return List.of();
    }
  }

  private static Path file(Path folder, Certificate client) {
    return folder.resolve(client.thumbprint() + SUFFIX);
  }
}
