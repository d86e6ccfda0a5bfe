package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.api.monitor.Data;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DataFormatTest {

  @Property(seed = "1")
  void anyDataComesBackEqual(
      @ForAll String text, @ForAll double[] numbers, @ForAll long count, @ForAll boolean flag)
      throws IOException {
    Data inner = Data.EMPTY.with(text, numbers).with("c", count).with("f", flag).with("t", text);
    Data data =
        inner
            .with("inner", inner)
            .with("n", Double.NEGATIVE_INFINITY)
            .withTexts("texts", List.of(text, ""))
            .withList("list", List.of(inner, Data.EMPTY));

    assertThat(DataFormat.decode(DataFormat.encode(data))).isEqualTo(data);
  }

  @Test
  void versionOneStaysReadable() throws IOException {
    byte[] stored =
        HexFormat.of().parseHex("01" + "00000001" + "0000000161" + "6e3ff8000000000000");

    assertThat(DataFormat.decode(stored)).isEqualTo(Data.EMPTY.with("a", 1.5));
  }

  @Test
  void aTruncatedOrNewerValueIsRefused() throws IOException {
    byte[] whole = DataFormat.encode(Data.EMPTY.with("a", new double[50]));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatIOException().isThrownBy(() -> DataFormat.decode(part));
    }
    whole[0] = 2;
    assertThatIOException()
        .isThrownBy(() -> DataFormat.decode(whole))
        .withMessageContaining("newer");
  }
}
