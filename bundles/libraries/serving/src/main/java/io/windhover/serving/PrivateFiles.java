package io.windhover.serving;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/**
 * Files that only the data folder's owner may read. What root creates goes to the owner of the
 * folder around it, so that a command under {@code sudo} does not lock the appliance out.
 */
public final class PrivateFiles {

  private PrivateFiles() {}

  /** Creates the folder and those around it, where they are missing. */
  public static Path folder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      folder(parentOf(folder));
      Files.createDirectories(folder);
      seal(folder, "rwx------");
    }
    return folder;
  }

  /** Opens a file to append to or to lock, and creates it if it is missing. */
  public static FileChannel open(Path file) throws IOException {
    folder(parentOf(file));
    boolean isNew = Files.notExists(file);
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
    try {
      if (isNew) {
        seal(file, "rw-------");
      }
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** After a power cut the file is whole, with either the old content or the new. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.deleteIfExists(draft);
    try (FileChannel channel = open(draft)) {
      write(channel, content);
      channel.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(parentOf(file))) {
      folder.force(true);
    }
  }

  public static void write(FileChannel channel, byte[] content) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(content);
    while (rest.hasRemaining()) {
      channel.write(rest);
    }
  }

  private static void seal(Path path, String permissions) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(path, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    if (view != null) {
      view.setPermissions(PosixFilePermissions.fromString(permissions));
      if (view.getOwner().getName().equals("root")) {
        view.setOwner(Files.getOwner(parentOf(path)));
      }
    }
  }

  private static Path parentOf(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }
}
