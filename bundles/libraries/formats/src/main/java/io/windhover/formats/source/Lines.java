package io.windhover.formats.source;

import io.windhover.formats.FormatException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A cursor over the lines of a text, with any line end. A line is a stretch of {@link #bytes}. */
public final class Lines implements Closeable {
  private static final int MAX_LINE = 1 << 18;
  private static final int FIRST_BUFFER = 1 << 15;

  /** Python on Windows ends its rows with CR CR LF. */
  private static final int LONGEST_END = 3;

  private final Source source;
  private final InputStream in;
  private byte[] buffer = new byte[FIRST_BUFFER];
  private int start;
  private int end;
  private int next;
  private int filled;
  private boolean exhausted;
  private long number;

  public Lines(Source source) throws IOException {
    this.source = source;
    in = source.text();
  }

  /** Moves to the next line; false if there is none. */
  public boolean next() throws IOException {
    start = next;
    return extend();
  }

  /** Makes the next line a part of this one; false if there is none. */
  public boolean extend() throws IOException {
    int at = lineEnd(next);
    while (filled - at < LONGEST_END && !exhausted) {
      int kept = at - start;
      refill();
      at = lineEnd(kept);
    }
    if (next == filled) {
      return false;
    }
    end = at;
    next = at + endLength(at);
    number++;
    return true;
  }

  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** From 1. */
  public long number() {
    return number;
  }

  /** Whether the file ends within this line. */
  public boolean isCutOff() {
    return next == end;
  }

  public String text() {
    return source.decode(buffer, start, end);
  }

  /** Takes the bytes that follow this line as they are; false if the file ends first. */
  public boolean readRaw(byte[] target, int length) throws IOException {
    int buffered = Math.min(length, filled - next);
    System.arraycopy(buffer, next, target, 0, buffered);
    next += buffered;
    return in.readNBytes(target, buffered, length - buffered) == length - buffered;
  }

  public FormatException error(String cause) {
    return new FormatException(source.path(), "line " + number + ": " + cause, isCutOff());
  }

  public FormatException unfinished(String cause) {
    return new FormatException(source.path(), "line " + number + ": " + cause, true);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int lineEnd(int from) {
    return Bytes.find(buffer, from, filled, '\n', '\r');
  }

  private int endLength(int at) {
    if (at == filled || buffer[at] == '\n') {
      return Math.min(1, filled - at);
    }
    if (at + 1 < filled && buffer[at + 1] == '\n') {
      return 2;
    }
    return at + 2 < filled && buffer[at + 1] == '\r' && buffer[at + 2] == '\n' ? LONGEST_END : 1;
  }

  /** Moves the line in hand to the front, and reads on behind it. */
  private void refill() throws IOException {
    int kept = filled - start;
    if (kept >= MAX_LINE) {
      throw source.error(
          "line " + (number + 1) + ": is longer than the limit of " + MAX_LINE + " bytes");
    }
    byte[] target =
        kept > buffer.length / 2 && buffer.length < MAX_LINE ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, start, target, 0, kept);
    buffer = target;
    next -= start;
    end -= start;
    start = 0;
    filled = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    exhausted = filled < buffer.length;
  }
}
