package io.windhover.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** Whole trees of files. Links are never followed, and files may come and go meanwhile. */
public final class Folders {

  private Folders() {}

  /** In bytes; what is missing or cannot be read counts as 0. */
  public static long size(Path tree) throws IOException {
    AtomicLong total = new AtomicLong();
    visit(
        tree,
        (path, attributes) -> total.addAndGet(attributes.isDirectory() ? 0 : attributes.size()),
        false);
    return total.get();
  }

  /** Does nothing if it is missing. */
  public static void delete(Path tree) throws IOException {
    List<Path> paths = new ArrayList<>(contents(tree));
    Collections.reverse(paths);
    for (Path path : paths) {
      Files.delete(path);
    }
  }

  /** The tree's root and all below it, each folder before what it holds; none if it is missing. */
  public static List<Path> contents(Path tree) throws IOException {
    List<Path> paths = new ArrayList<>();
    visit(tree, (path, attributes) -> paths.add(path), true);
    Collections.sort(paths);
    return paths;
  }

  /** Renames a file or a folder in one step that outlasts a power cut. */
  public static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    flush(Objects.requireNonNull(to.toAbsolutePath().getParent()));
  }

  /** Has a file's content, or a folder's names, written to the disk. */
  public static void flush(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    }
  }

  private static void visit(
      Path tree, BiConsumer<Path, BasicFileAttributes> visitor, boolean strict) throws IOException {
    Files.walkFileTree(
        tree,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return visitFile(folder, attributes);
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            visitor.accept(file, attributes);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (strict && !(e instanceof NoSuchFileException)) {
              throw e;
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
