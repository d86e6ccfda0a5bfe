package io.windhover.formats.uff;

import io.windhover.formats.FormatException;
import io.windhover.formats.source.Decimals;
import io.windhover.formats.source.Doubles;
import io.windhover.formats.source.Encoding;
import io.windhover.formats.source.Lines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the lines and the numbers within a UFF file's data sets. */
final class UffValues {
  static final String NUMBER =
      "[-+]?(?:\\d{1,30}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eEdD][-+]?\\d{1,3})?+(?![\\d.,])";

  private static final int BLOCK_VALUES = 4096;

  /** What the first line of a binary set says: so many lines of text, and then so many bytes. */
  record Binary(ByteOrder order, int textLines, long bytes) {}

  private final Lines lines;

  UffValues(Lines lines) {
    this.lines = lines;
  }

  /** Moves past the -1 that opens a data set; false at the end of the file. */
  boolean nextSet() throws IOException {
    while (lines.next()) {
      if (isDelimiter()) {
        return true;
      }
      if (!isBlank()) {
        throw error("a data set should begin here, with -1");
      }
    }
    return false;
  }

  /** The next line, which must be there. */
  String line() throws IOException {
    advance();
    return lines.text();
  }

  /** Moves past the -1 that closes the set in hand. */
  void skipSet(Optional<Binary> binary, int textLines) throws IOException {
    for (int line = 0; line < textLines; line++) {
      advance();
    }
    byte[] block = new byte[binary.isPresent() ? BLOCK_VALUES : 0];
    for (long left = binary.map(Binary::bytes).orElse(0L); left > 0; left -= block.length) {
      raw(block, (int) Math.min(left, block.length));
    }
    do {
      advance();
    } while (!isDelimiter());
  }

  /** Reads to the end of the set. Fields may touch, and zeros may fill up the last line. */
  double[] text(long count) throws IOException {
    Doubles numbers = new Doubles();
    while (numbers.size() < count) {
      advance();
      if (isDelimiter()) {
        throw error("the data set ends after " + numbers.size() + " of its " + count + " values");
      }
      byte[] bytes = lines.bytes();
      for (int at = lines.start(); at < lines.end() && numbers.size() < count; ) {
        int end = fieldEnd(bytes, at);
        if (end > at) {
          numbers.add(number(bytes, at, end));
        }
        at = Math.max(end, at + 1);
      }
    }
    close();
    return numbers.drain();
  }

  /** Reads to the end of the set. Times, where each sample has one, are mostly single precision. */
  double[] binary(UffFunction function, Binary binary) throws IOException {
    Encoding sample = function.wide() ? Encoding.FLOAT64 : Encoding.FLOAT32;
    boolean timed = function.interval().isEmpty();
    Encoding time =
        binary.bytes == 2L * Double.BYTES * function.count() ? Encoding.FLOAT64 : Encoding.FLOAT32;
    int stride = sample.bytes() + (timed ? time.bytes() : 0);
    byte[] block = new byte[BLOCK_VALUES * stride];
    ByteBuffer buffer = ByteBuffer.wrap(block).order(binary.order);
    Doubles numbers = new Doubles();
    for (long left = function.count(); left > 0; left -= BLOCK_VALUES) {
      int length = (int) Math.min(left, BLOCK_VALUES) * stride;
      raw(block, length);
      for (int at = 0; at < length; at += stride) {
        if (timed) {
          numbers.add(time.get(buffer, at));
        }
        numbers.add(sample.get(buffer, at + stride - sample.bytes()));
      }
    }
    close();
    return numbers.drain();
  }

  FormatException error(String cause) {
    return lines.error(cause);
  }

  private void close() throws IOException {
    do {
      advance();
    } while (isBlank());
    if (!isDelimiter()) {
      throw error("the data set should end here, with -1, but holds more values than it says");
    }
  }

  private int fieldEnd(byte[] bytes, int from) {
    int end = from;
    while (end < lines.end() && bytes[end] != ' ' && bytes[end] != '\t') {
      end++;
      boolean sign = end < lines.end() && (bytes[end] == '-' || bytes[end] == '+');
      if (sign && Character.isDigit(bytes[end - 1])) {
        break;
      }
    }
    return end;
  }

  private double number(byte[] bytes, int from, int to) throws FormatException {
    double number = Decimals.parse(bytes, from, to, '.');
    number = Double.isNaN(number) ? Decimals.parse(bytes, from, to, ',') : number;
    if (Double.isNaN(number)) {
      String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
      if (!text.matches("(?i)[-+]?(nan|inf(inity)?)")) {
        throw error(FormatException.quote(text) + " is not a number");
      }
    }
    return number;
  }

  private void raw(byte[] block, int length) throws IOException {
    if (!lines.readRaw(block, length)) {
      throw lines.unfinished("the file ends within the binary values that follow");
    }
  }

  private void advance() throws IOException {
    if (!lines.next()) {
      throw lines.unfinished("the file ends within a data set");
    }
  }

  private boolean isBlank() {
    return content().isEmpty();
  }

  private boolean isDelimiter() {
    return content().equals("-1");
  }

  private String content() {
    return new String(
            lines.bytes(), lines.start(), lines.end() - lines.start(), StandardCharsets.ISO_8859_1)
        .trim();
  }
}
