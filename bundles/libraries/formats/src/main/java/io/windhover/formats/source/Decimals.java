package io.windhover.formats.source;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Reads decimal numbers from bytes, correctly rounded. Short ones take one exact multiplication or
 * division (Clinger 1990), those of up to 19 digits one wide product (Eisel and Lemire 2021), and
 * the few that neither can decide go to the JDK.
 */
public final class Decimals {
  private static final int MAX_DIGITS = 19;
  private static final int MAX_EXPONENT = 64;
  private static final long EXACT_LIMIT = 1L << 53;
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private static final long[] WHOLE_POWERS =
      LongStream.iterate(1, power -> power * 10).limit(Long.BYTES + 1).toArray();

  /** A power of ten is its 64 leading bits, rounded down, times two to the power of its shift. */
  private static final long[] LEADING_BITS = new long[2 * MAX_EXPONENT + 1];

  private static final int[] SHIFTS = new int[LEADING_BITS.length];

  static {
    int headroom = 512;
    for (int exponent = -MAX_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
      BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
      BigInteger scaled =
          exponent < 0
              ? BigInteger.ONE.shiftLeft(headroom).divide(power)
              : power.shiftLeft(headroom);
      int dropped = scaled.bitLength() - Long.SIZE;
      LEADING_BITS[exponent + MAX_EXPONENT] = scaled.shiftRight(dropped).longValue();
      SHIFTS[exponent + MAX_EXPONENT] = dropped - headroom;
    }
  }

  private Decimals() {}

  /** NaN unless the bytes are a sign, digits with at most one {@code mark}, and an exponent. */
  public static double parse(byte[] text, int from, int to, char mark) {
    return from == to ? Double.NaN : parseFilled(text, from, to, mark);
  }

  private static double parseFilled(byte[] text, int from, int to, char mark) {
    // Signs come at random, so no branch depends on them.
    int minus = oneIfEqual(text[from], '-');
    int first = from + minus + oneIfEqual(text[from], '+');
    long digits = 0;
    int at = first;
    for (; at < to && isDigit(text[at]); at++) {
      digits = digits * 10 + text[at] - '0';
    }
    int count = at - first;
    int places = 0;
    if (at < to && text[at] == mark) {
      int fraction = ++at;
      for (int run = Long.BYTES; run == Long.BYTES && at + Long.BYTES <= text.length; at += run) {
        long word = Bytes.word(text, at) ^ (Bytes.EACH * '0');
        run = Math.min(to - at, leadingDigits(word));
        digits = digits * WHOLE_POWERS[run] + valueOf(word, run);
      }
      for (; at < to && isDigit(text[at]); at++) {
        digits = digits * 10 + text[at] - '0';
      }
      places = at - fraction;
    }
    int exponent = at == to ? 0 : exponent(text, at, to);
    if (count + places == 0 || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    double size = fitsALong(text, first, at) ? scale(digits, exponent - places) : Double.NaN;
    return (1 - 2 * minus) * (Double.isNaN(size) ? slowly(text, first, to, mark) : size);
  }

  private static int oneIfEqual(byte character, char wanted) {
    return ((Byte.toUnsignedInt(character) ^ wanted) - 1) >>> 31;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** How many of a word's first bytes are below ten. */
  private static int leadingDigits(long word) {
    long others = ((word + Bytes.EACH * (0x80 - 10)) | word) & (Bytes.EACH << 7);
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /**
   * The number whose digits are so many of a word's first bytes: neighbours are joined to pairs,
   * fours and eights.
   */
  private static long valueOf(long digits, int count) {
    long word = count == 0 ? 0 : digits << (Long.SIZE - Byte.SIZE * count);
    long pairs = (word * 10 + (word >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  /** Whether the digits, without leading zeros, are few enough for an unsigned long. */
  private static boolean fitsALong(byte[] text, int from, int to) {
    if (to - from <= MAX_DIGITS) {
      return true;
    }
    int count = 0;
    for (int at = from; at < to; at++) {
      count += isDigit(text[at]) && (count > 0 || text[at] != '0') ? 1 : 0;
    }
    return count <= MAX_DIGITS;
  }

  /** The least int if there is none. Fortran writes D+00 for double precision. */
  private static int exponent(byte[] text, int from, int to) {
    int letter = text[from] | 0x20;
    int first = from + (from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? 2 : 1);
    if (first == to || !(letter == 'e' || (letter == 'd' && first > from + 1))) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (int at = first; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(exponent * 10 + text[at] - '0', 100_000_000);
    }
    return text[from + 1] == '-' ? -exponent : exponent;
  }

  /** Unsigned {@code digits} times ten to the {@code exponent}; NaN if undecided. */
  private static double scale(long digits, int exponent) {
    if (digits == 0) {
      return 0;
    }
    if (Math.abs(exponent) > MAX_EXPONENT) {
      return Double.NaN;
    }
    if (digits > 0 && digits <= EXACT_LIMIT && Math.abs(exponent) < EXACT_POWERS.length) {
      return exponent < 0
          ? (double) digits / EXACT_POWERS[-exponent]
          : (double) digits * EXACT_POWERS[exponent];
    }
    return wideProduct(digits, exponent + MAX_EXPONENT);
  }

  private static double wideProduct(long digits, int power) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long left = digits << zeros;
    long right = LEADING_BITS[power];
    // Both have their top bit set, which the signed product takes for minus 2^64.
    long high = Math.multiplyHigh(left, right) + left + right;
    int spare = high < 0 ? 11 : 10;
    long rest = high & ((1L << spare) - 1);
    long half = 1L << (spare - 1);
    // The true rest is less than 2 above this one.
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long mantissa = (high >>> spare) + (rest > half ? 1 : 0);
    return Math.scalb((double) mantissa, SHIFTS[power] + Long.SIZE + spare - zeros);
  }

  private static double slowly(byte[] text, int from, int to, char mark) {
    String number = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    return Double.parseDouble(number.replace(mark, '.').replace('d', 'e').replace('D', 'e'));
  }
}
