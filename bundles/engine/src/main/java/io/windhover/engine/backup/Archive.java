package io.windhover.engine.backup;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A backup: a ZIP file that begins with its format and time, and ends with a SHA-256 of the names
 * and contents of all other entries.
 */
public final class Archive {

  private static final int FORMAT = 1;
  private static final String HEADER = "windhover-backup";
  private static final String DIGEST = "sha256";
  private static final int MAX_HEADER = 1000;
  private static final int MAX_FILES = 250_000;
  private static final long MAX_BYTES = 100_000_000_000L;

  /**
   * What a backup holds.
   *
   * @param bytes when unpacked
   */
  public record Label(String taken, int files, long bytes) {}

  /** Says where a file of the archive goes. */
  @FunctionalInterface
  interface Destination {
    OutputStream open(String name) throws IOException;
  }

  private Archive() {}

  /** Where a running appliance copies its database to, for as long as a backup is written. */
  public static Path databaseCopy(Path dataFolder) {
    return dataFolder.resolve(Contents.FALLBACK).resolve("export");
  }

  /** From a data folder that no appliance is using. Leaves the stream open. */
  public static void write(Path dataFolder, OutputStream target) throws IOException {
    write(dataFolder, dataFolder.resolve(Contents.DATABASE), target);
  }

  /** With a copy of the database in place of the one that is in use. Leaves the stream open. */
  public static void write(Path dataFolder, Path database, OutputStream target) throws IOException {
    MessageDigest digest = sha256();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(unclosable(target), 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      String header =
          "format=" + FORMAT + "\ntaken=" + Instant.now().truncatedTo(ChronoUnit.SECONDS) + "\n";
      add(zip, digest, HEADER, new ByteArrayInputStream(header.getBytes(StandardCharsets.UTF_8)));
      for (Map.Entry<String, Path> file : Contents.files(dataFolder, database).entrySet()) {
        try (InputStream in = Files.newInputStream(file.getValue(), LinkOption.NOFOLLOW_LINKS)) {
          add(zip, digest, file.getKey(), in);
        } catch (NoSuchFileException rotatedAway) {
          // The appliance runs on, and has dropped it since it was listed.
        }
      }
      zip.putNextEntry(new ZipEntry(DIGEST));
      zip.write(digest.digest());
    }
  }

  /** Reads all of it, and throws unless it could be restored. */
  public static Label verify(Path file) throws IOException {
    return read(file, Long.MAX_VALUE, name -> OutputStream.nullOutputStream());
  }

  /** What has gone to the destination is worthless unless this returns. */
  static Label read(Path file, long room, Destination destination) throws IOException {
    try (ZipFile zip = open(file)) {
      Label label = label(file, zip);
      if (label.bytes > room) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "%s: unpacks to %,d MB, and the disk has room for %,d",
                file,
                label.bytes / 1_000_000 + 1,
                room / 1_000_000));
      }
      MessageDigest digest = sha256();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (!name.equals(DIGEST)) {
          try (OutputStream out =
              name.equals(HEADER) ? OutputStream.nullOutputStream() : destination.open(name)) {
            copy(zip, entry, digest, out);
          }
        }
      }
      if (!Arrays.equals(digest.digest(), small(zip, DIGEST))) {
        throw new ZipException("its checksum does not match");
      }
      return label;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(file + ": the backup is damaged: " + e.getMessage(), e);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw new IOException(
          file + ": not a Windhover backup, or one that is cut short or damaged", e);
    }
  }

  /** Refuses all that can be told without unpacking. */
  private static Label label(Path file, ZipFile zip) throws IOException {
    Properties header = new Properties();
    header.load(new ByteArrayInputStream(small(zip, HEADER)));
    String format = header.getProperty("format", "");
    if (!format.matches("[1-9][0-9]{0,8}")) {
      throw new IOException(file + ": not a Windhover backup");
    }
    if (Integer.parseInt(format) > FORMAT) {
      throw new IOException(
          file + ": has format " + format + ", from a newer Windhover; restore it with that");
    }
    Set<String> names = new HashSet<>();
    long bytes = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (!names.add(name) || !(name.equals(HEADER) || name.equals(DIGEST) || isInItsPlace(name))) {
        throw new IOException(file + ": holds a file that has no place in a data folder: " + name);
      }
      bytes += entry.getSize() < 0 ? MAX_BYTES + 1 : Math.min(entry.getSize(), MAX_BYTES + 1);
      if (names.size() > MAX_FILES || bytes > MAX_BYTES) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "%s: holds more than the %,d files or %d GB that a backup may",
                file,
                MAX_FILES,
                MAX_BYTES / 1_000_000_000));
      }
    }
    if (!names.contains(Contents.DATABASE + "/service.properties")) {
      throw new IOException(file + ": the backup holds no database");
    }
    return new Label(header.getProperty("taken", ""), names.size() - 2, bytes);
  }

  private static boolean isInItsPlace(String name) {
    List<String> parts = List.of(name.split("/", -1));
    return parts.size() > 1
        && Contents.belongs(parts.get(0))
        && name.indexOf(0) < 0
        && Collections.disjoint(parts, Set.of("", ".", ".."));
  }

  /** Never more than the entry claims to hold. */
  private static void copy(ZipFile zip, ZipEntry entry, MessageDigest digest, OutputStream out)
      throws IOException {
    begin(digest, entry.getName());
    byte[] buffer = new byte[1 << 16];
    long left = entry.getSize();
    try (InputStream in = new DigestInputStream(zip.getInputStream(entry), digest)) {
      for (int count = in.read(buffer); count > 0 && count <= left; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
    }
    if (left != 0) {
      throw new ZipException(entry.getName() + " is not of the size that it claims");
    }
  }

  private static byte[] small(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    try (InputStream in =
        entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
      return in.readNBytes(MAX_HEADER);
    }
  }

  private static void add(
      ZipOutputStream zip, MessageDigest digest, String name, InputStream content)
      throws IOException {
    begin(digest, name);
    zip.putNextEntry(new ZipEntry(name));
    new DigestInputStream(content, digest).transferTo(zip);
  }

  private static void begin(MessageDigest digest, String name) {
    digest.update(("\0" + name + "\0").getBytes(StandardCharsets.UTF_8));
  }

  private static OutputStream unclosable(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
