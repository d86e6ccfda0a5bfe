package io.windhover.formats.source;

import io.windhover.formats.FormatException;
import java.io.IOException;
import java.nio.file.Path;

/** How much a file may hold. */
public final class Limits {
  public static final int CHANNELS = 1024;

  /**
   * Over all channels. Reading needs up to 16 bytes a sample, so one file takes at most two fifths
   * of the heap.
   */
  public static final long SAMPLES = Math.min(Runtime.getRuntime().maxMemory() / 40, 1_000_000_000);

  /** Work that fills memory from a file. */
  public interface Loading<T> {
    T run() throws IOException;
  }

  private Limits() {}

  public static void checkChannels(Path file, int channels) throws FormatException {
    if (channels > CHANNELS) {
      throw new FormatException(file, "has more than the limit of " + CHANNELS + " channels");
    }
  }

  public static void checkSamples(Path file, long samples) throws FormatException {
    if (samples > SAMPLES) {
      throw new FormatException(
          file,
          "has more than the limit of "
              + SAMPLES
              + " samples for a heap of "
              + heap()
              + "; split it into shorter files, or give Java more memory");
    }
  }

  /**
   * Bytes that an archive may unpack to. Measurements shrink to a fifth or so, and hardly to a
   * hundredth.
   */
  static long unpacked(long packed) {
    return Math.min(allMembers(packed), Math.min(32 * SAMPLES, 2000 << 20));
  }

  /** The same for the members of an archive together, which are not in memory at one time. */
  static long allMembers(long packed) {
    return Math.max(32 << 20, 100 * packed);
  }

  /** A file within the limit can still find the heap full of other things. */
  public static <T> T withinMemory(Path file, Loading<T> loading) throws IOException {
    try {
      return loading.run();
    } catch (OutOfMemoryError e) {
      throw new FormatException(
          file, "does not fit into what is free of a heap of " + heap() + "; split it");
    }
  }

  private static String heap() {
    return (Runtime.getRuntime().maxMemory() >> 20) + " MB";
  }
}
