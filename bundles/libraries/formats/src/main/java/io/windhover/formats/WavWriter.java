package io.windhover.formats;

import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.formats.source.Limits;
import io.windhover.formats.wav.WavFormat;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes recordings as WAV: 32-bit floats in SI units, channels in the recording's order. */
public final class WavWriter {
  private static final int HEADER_BYTES = 58;
  private static final long MAX_LENGTH = 0xffffffffL;

  private WavWriter() {}

  /**
   * Creates or replaces the file. WAV holds neither names nor time, so put the time in its name.
   *
   * @throws FormatException if the rate is not whole, or the recording too large for WAV
   */
  public static void write(Path file, Recording recording) throws IOException {
    double rate = recording.rate();
    if (rate != Math.rint(rate)) {
      throw new FormatException(
          file, "WAV needs a whole rate, but it is " + FormatException.plain(rate) + " Hz");
    }
    Limits.checkChannels(file, recording.signals().size());
    int frameBytes = Float.BYTES * recording.signals().size();
    if (Math.max(rate, recording.length()) * frameBytes > MAX_LENGTH - HEADER_BYTES) {
      throw new FormatException(file, "the recording exceeds the 4 GB that WAV can describe");
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(header(recording, frameBytes));
      byte[] bytes = new byte[frameBytes];
      ByteBuffer frame = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int index = 0; index < recording.length(); index++) {
        frame.clear();
        for (Signal signal : recording.signals()) {
          frame.putFloat((float) signal.sample(index));
        }
        out.write(bytes);
      }
    }
  }

  private static byte[] header(Recording recording, int frameBytes) {
    int rate = (int) recording.rate();
    int dataBytes = recording.length() * frameBytes; // Unsigned, as the lengths below.
    byte[] bytes = new byte[HEADER_BYTES];
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    header.put(ascii("RIFF")).putInt(HEADER_BYTES - 8 + dataBytes).put(ascii("WAVE"));
    header.put(ascii("fmt ")).putInt(18).putShort((short) WavFormat.FLOAT);
    header.putShort((short) recording.signals().size()).putInt(rate).putInt(rate * frameBytes);
    header.putShort((short) frameBytes).putShort((short) Float.SIZE).putShort((short) 0);
    header.put(ascii("fact")).putInt(4).putInt(recording.length());
    header.put(ascii("data")).putInt(dataBytes);
    return bytes;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
