package io.windhover.driver.stream;

import io.windhover.testkit.Released;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A stream has no header, so its protocol is the keys of its section and these encodings. */
class ReleasedSamplesListTest {

  @Test
  void samplesAreDecodedAsReleased() throws IOException {
    Released offered = new Released();
    byte[] bytes = HexFormat.of().parseHex("c04080410000f03f");
    for (SampleFormat format : SampleFormat.values()) {
      offered.add(format, "counts frames in", format.counterBits(), "bits");
      for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
        String sent = HexFormat.of().formatHex(bytes, 0, format.bytes());
        offered.add(format, order, sent, "is", format.read(ByteBuffer.wrap(bytes).order(order), 0));
      }
    }
    offered.check("stream.txt");
  }
}
