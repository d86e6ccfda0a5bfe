package io.windhover.numerics.rotating;

import io.windhover.numerics.signal.Fft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;

/**
 * The envelope spectra of a signal in bands of every width, halving from the whole spectrum down,
 * and overlapping by half. Whatever resonance a fault rings, one of them fits it.
 *
 * <p>The signal is whitened, so that each frequency counts by its own noise. Tones are cut down
 * until a pair of them makes hardly a line, and knocks until none raises the floor. Long signals
 * pass in blocks, so that the work grows in step with their length.
 */
public final class EnvelopeBank {

  private static final int MIN_SAMPLES = 512;

  private static final int MAX_BLOCK = 1 << 18;

  /** A block fades over this part of itself at each end, which is then left out. */
  private static final int MARGIN = 64;

  private static final int NARROWEST_BINS = 128;
  private static final int WHITENING_BINS = 192;

  /** A band starts at no more than so many of its widths, since resonances are no sharper. */
  private static final int SHARPEST = 7;

  /** The share of a band's width up to which its envelope can swing. */
  private static final double ENVELOPE_REACH = 0.7;

  /** The envelope is cut at this multiple of its floor, which noise exceeds in 6 of a million. */
  private static final double KNOCK = 12;

  /** Known tones are cut to this multiple of the floor, this many bins to either side. */
  private static final double KNOWN_TONE = 2;

  private static final int TONE_BINS = 3;

  /** The resolved bins in the first block of an envelope spectrum's floor. */
  private static final int FLOOR_BINS = 40;

  private final OrderSignal signal;
  private final double highest;
  private final int size;
  private final int margin;
  private final int hop;
  private final int covered;

  /** The rising side of the window over an envelope, which most bands share, by its length. */
  private final Map<Integer, double[]> ramps = new HashMap<>();

  private EnvelopeBank(OrderSignal signal, double highest) {
    this.signal = signal;
    this.highest = highest;
    int length = signal.samples().length;
    size = Math.min(MAX_BLOCK, Fft.sizeFor(length));
    margin = size / MARGIN;
    int inner = length / margin - 2;
    int blocks = Math.floorDiv(inner + MARGIN - 3, MARGIN - 2);
    hop = margin * Math.floorDiv(inner + blocks - 1, blocks);
    covered = margin * inner;
  }

  /**
   * The spectra, from the widest band to the narrowest; none of under 512 samples.
   *
   * @param lowest the lowest order of interest, which decides the narrowest band
   * @param highest the order up to which the spectra reach, where their band allows
   * @param tones the orders of tones that a healthy machine makes
   */
  public static List<EnvelopeSpectrum> of(
      OrderSignal signal, double lowest, double highest, double[] tones) {
    if (signal.samples().length < MIN_SAMPLES) {
      return List.of();
    }
    return new EnvelopeBank(signal, highest).spectra(lowest, tones);
  }

  private List<EnvelopeSpectrum> spectra(double lowest, double[] tones) {
    int top = Math.min(size / 2, bin(signal.highestOrder()));
    List<Band> bands = new ArrayList<>();
    for (int width = size / 2; width >= Math.max(NARROWEST_BINS, 4 * bin(lowest)); width /= 2) {
      int last = Math.min(SHARPEST * width, top - 3 * width / 4);
      for (int first = 0; first <= last; first += width / 2) {
        bands.add(new Band(first, width, Math.min(width, top - first)));
      }
    }
    for (int start = 0; start < covered; start += hop) {
      int length = Math.min(hop, covered - start);
      double[] white = whitened(start, length + 2 * margin, tones);
      for (Band band : bands) {
        band.append(white, start, length);
      }
    }
    return bands.stream().map(Band::spectrum).toList();
  }

  private int bin(double order) {
    return (int) Math.round(order / signal.perTurn() * size);
  }

  private double[] whitened(int start, int length, double[] tones) {
    double[] samples = signal.samples();
    double mean = StatUtils.mean(samples, start, length);
    double[] spectrum = new double[size + 2];
    for (int index = 0; index < length; index++) {
      spectrum[index] = samples[start + index] - mean;
    }
    fade(spectrum, length, margin);
    Fft.of(size).forwardInPlace(spectrum);
    double[] powers = Fft.powers(spectrum, size / 2 + 1);
    float[] wanted = NoiseFloor.following(powers, WHITENING_BINS).relative(powers);
    for (double tone : tones) {
      int last = Math.min(wanted.length - 1, bin(tone) + TONE_BINS);
      for (int bin = Math.max(0, bin(tone) - TONE_BINS); bin <= last; bin++) {
        wanted[bin] = (float) Math.min(KNOWN_TONE, wanted[bin]);
      }
    }
    for (int bin = 0; bin < powers.length; bin++) {
      double gain = powers[bin] > 0 ? Math.sqrt(wanted[bin] / powers[bin]) : 0;
      spectrum[2 * bin] *= gain;
      spectrum[2 * bin + 1] *= gain;
    }
    return spectrum;
  }

  /** Fades so many values in at the start, and out before {@code length}. */
  private void fade(double[] values, int length, int count) {
    double[] ramp = ramps.computeIfAbsent(count, EnvelopeBank::ramp);
    for (int index = 0; index < count; index++) {
      values[index] *= ramp[index];
      values[length - 1 - index] *= ramp[index];
    }
  }

  private static double[] ramp(int count) {
    double[] ramp = new double[count];
    Arrays.setAll(ramp, index -> 0.5 - 0.5 * Math.cos(Math.PI * (index + 0.5) / count));
    return ramp;
  }

  /** One band, and its envelope so far as the deviation from a mean of 1. */
  private final class Band {

    private final int first;
    private final int filled;

    /** Samples of the signal to one of the band, and to one of the thinned envelope. */
    private final int bandStep;

    private final int step;
    private float[] envelope;
    private double impulsiveShare;

    Band(int first, int width, int filled) {
      this.first = first;
      this.filled = filled;
      bandStep = size / (2 * width);
      int allowed = Integer.highestOneBit((int) Math.min(margin, signal.perTurn() / (3 * highest)));
      step = Math.max(bandStep, allowed);
      envelope = new float[covered / step + 1];
    }

    void append(double[] white, int start, int length) {
      double[] powers = Envelope.squared(white, first, filled, toneCeiling());
      int from = margin / bandStep;
      int count = length / bandStep;
      double floor = NoiseFloor.level(powers, from, from + count);
      double ceiling = KNOCK * floor;
      double uncut = 0;
      double sum = 0;
      for (int index = from; index < from + count; index++) {
        uncut += powers[index];
        powers[index] = powers[index] < ceiling ? powers[index] : ceiling;
        sum += powers[index];
      }
      if (floor <= Double.MIN_NORMAL) {
        return;
      }
      impulsiveShare += Math.max(0, 1 - floor * count / uncut) * length / covered;
      thin(powers, count / sum, start / step, length / step);
    }

    /** Thinning under triangles keeps the aliases of a fault's high harmonics down. */
    private void thin(double[] powers, double scale, int start, int count) {
      int factor = step / bandStep;
      double share = 1.0 / factor;
      int index = margin / bandStep;
      for (int thinned = start; thinned < start + count; thinned++) {
        double all = 0;
        double falling = 0;
        for (int offset = 0; offset < factor; offset++) {
          all += powers[index++] * scale - 1;
          falling += all;
        }
        envelope[thinned] += (float) (falling * share * share);
        envelope[thinned + 1] += (float) ((all - falling * share) * share);
      }
    }

    /**
     * Two tones of power p over the floor make a line of p²/bins over the envelope's floor, in each
     * block. Cutting them there spares the many weaker tones of a fault that strikes evenly.
     */
    private double toneCeiling() {
      return Math.sqrt((double) filled * hop / covered);
    }

    /** Gives up the envelope, so that envelopes and spectra do not all take room at once. */
    EnvelopeSpectrum spectrum() {
      int count = covered / step;
      int padded = Fft.sizeFor(covered + covered / 2);
      double[] spectrum = new double[padded / step + 2];
      // The window has a mean of 7/8, and a line's amplitude is twice its bin's.
      double scale = 2 / (count * 7 / 8.0);
      for (int index = 0; index < count; index++) {
        spectrum[index] = scale * envelope[index];
      }
      envelope = new float[0];
      fade(spectrum, count, count / 8);
      Fft.of(padded / step).forwardInPlace(spectrum);
      double resolution = signal.perTurn() / padded;
      double binOrders = signal.perTurn() / size;
      double reach = Math.min(highest, ENVELOPE_REACH * filled * binOrders);
      return new EnvelopeSpectrum(
          first * binOrders,
          (first + filled) * binOrders,
          impulsiveShare,
          resolution,
          Fft.powers(spectrum, (int) Math.ceil(reach / resolution)),
          (int) ((long) FLOOR_BINS * padded / covered));
    }
  }
}
