package io.windhover.formats.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Turns UTF-16 into UTF-8, so that readers of text meet separators and digits as single bytes. */
final class Unicode extends InputStream {
  private static final int PEEK_BYTES = 16;
  private static final int BLOCK_CHARACTERS = 1 << 13;
  private static final Pattern LITTLE_ENDIAN = Pattern.compile("\\xff\\xfe|([\\t-~]\\x00){4}");
  private static final Pattern BIG_ENDIAN = Pattern.compile("\\xfe\\xff|(\\x00[\\t-~]){4}");
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private final Reader wide;
  private final char[] characters = new char[BLOCK_CHARACTERS + 1];
  private ByteBuffer ready = ByteBuffer.allocate(0);

  private Unicode(Reader wide) {
    this.wide = wide;
  }

  /** Anything but UTF-16 passes as it is. A byte-order mark is dropped. */
  static InputStream narrow(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, PEEK_BYTES);
    byte[] first = in.readNBytes(PEEK_BYTES);
    in.unread(first);
    String head = new String(first, StandardCharsets.ISO_8859_1);
    boolean little = LITTLE_ENDIAN.matcher(head).lookingAt();
    if (little || BIG_ENDIAN.matcher(head).lookingAt()) {
      in.skipNBytes(first[0] < 0 ? 2 : 0);
      return new Unicode(
          new InputStreamReader(
              in, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE));
    }
    in.skipNBytes(head.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0);
    return in;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(ready.get()) : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    wide.close();
  }

  private boolean fill() throws IOException {
    if (!ready.hasRemaining()) {
      int count = Math.max(0, wide.read(characters, 0, BLOCK_CHARACTERS));
      if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
        count += Math.max(0, wide.read(characters, count, 1));
      }
      ready = ByteBuffer.wrap(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
    }
    return ready.hasRemaining();
  }
}
