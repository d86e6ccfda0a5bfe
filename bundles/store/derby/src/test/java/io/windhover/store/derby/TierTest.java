package io.windhover.store.derby;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;

/** A released data folder is too small to hold hours and days, so their format is pinned here. */
class TierTest {

  @Test
  void versionOneStaysReadable() throws IOException {
    long day = 86_400_000_000L;
    byte[] fields =
        HexFormat.of()
            .parseHex(
                "01"
                    + "00000001"
                    + "000000141dd76000"
                    + "00000006"
                    + "3f800000"
                    + "40000000"
                    + "40800000");
    byte[] stored = new DeflaterInputStream(new ByteArrayInputStream(fields)).readAllBytes();

    assertThat(Tier.HOURS.cells(stored)).containsExactly(new Cell(day, day + day / 24, 6, 1, 2, 4));
    assertThat(Tier.DAYS.cells(stored)).containsExactly(new Cell(day, 2 * day, 6, 1, 2, 4));
    assertThat(Tier.values()).extracting(tier -> tier.code).containsExactly(0, 1, 2);
    assertThat(Cell.BY_GRAVITY).hasToString("[OK, LEARNING, UNKNOWN, WARNING, ALARM]");
  }
}
