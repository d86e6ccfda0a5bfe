package io.windhover.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A bar on standard error, drawn only if that is a terminal. */
public final class ProgressBar implements AutoCloseable {

  private static final int WIDTH = 30;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final int total;
  private final boolean visible = errorIsTerminal();
  private final long startNanos = System.nanoTime();

  public ProgressBar(PrintWriter err, int total) {
    this.err = err;
    this.total = Math.max(1, total);
  }

  public void show(int done) {
    int filled = (int) ((long) WIDTH * done / total);
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    draw(done == 0 ? bar : bar + ", " + Math.round(seconds * (total - done) / done) + " s left");
  }

  /** Makes room for other output, until the next {@link #show}. */
  public void erase() {
    draw("");
  }

  @Override
  public void close() {
    erase();
  }

  private void draw(String line) {
    if (visible) {
      err.print(ERASE_LINE + line);
      err.flush();
    }
  }

  /** {@link System#console} tells only of standard output, which is often redirected. */
  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }
}
