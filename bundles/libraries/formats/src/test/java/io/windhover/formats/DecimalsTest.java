package io.windhover.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.formats.source.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {

  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(5);
    for (int round = 0; round < 20_000; round++) {
      double near = random.nextDouble() * Math.pow(10, random.nextInt(140) - 70);
      // The midpoint between two doubles, cut to some digits, is the hardest case.
      BigDecimal between = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
      String text =
          round % 2 == 0
              ? between.round(new MathContext(1 + round % 44 / 2)).toString()
              : (random.nextLong() >> random.nextInt(64)) + "e" + (random.nextInt(100) - 50);
      assertThat(parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740993",
        "9007199254740995",
        "1e23",
        "18446744073709551616",
        "9999999999999999999",
        "4.9e-324",
        "1e999",
        "-0.0",
        "+.5",
        "5.",
        "0.000000000000000000000000012345",
        "0e99999999999"
      })
  void handlesTheEdges(String text) {
    assertThat(Double.doubleToLongBits(parse(text)))
        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", "e5", "1e", "1e+", "1.2.3", "1,5", "2f", "1d2", "0x10", "1 0", "--1"
      })
  void knowsWhatIsNoNumber(String text) {
    assertThat(parse(text)).isNaN();
  }

  private static double parse(String text) {
    return Decimals.parse(
        Saved.utf8("7" + text + "7".repeat(text.length() % 11)), 1, text.length() + 1, '.');
  }
}
