package io.windhover.monitor.drivetrain;

import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.mechanics.drivetrain.Stage;
import io.windhover.numerics.rotating.Cepstrum;
import io.windhover.numerics.rotating.CyclicCoherence;
import io.windhover.numerics.rotating.EnvelopeBank;
import io.windhover.numerics.rotating.EnvelopeSpectrum;
import io.windhover.numerics.rotating.OrderSignal;
import io.windhover.numerics.rotating.SpectralKurtosis;
import io.windhover.numerics.signal.Decimator;
import io.windhover.numerics.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The classical views of one channel, small enough to be stored with every recording. */
final class EvidencePlots {

  private static final int POINTS = 500;
  private static final int MAP_COLUMNS = 160;
  private static final int MARKED_HARMONICS = 3;

  /** The maps and the cepstrum take no more samples, after decimation. */
  private static final int MAX_SAMPLES = 1 << 17;

  /** They reach up to this multiple of the evidence's band. */
  private static final int HEADROOM = 3;

  private static final int COHERENCE_WINDOW = 32;
  private static final List<Integer> KURTOGRAM_WINDOWS = List.of(16, 32, 64, 128, 256);
  private static final int KURTOSIS_WINDOW = 128;

  private final String prefix;
  private final String channel;
  private final OrderSignal signal;
  private final boolean tracked;
  private final List<Part> parts;

  /** Unless it is {@code tracked}, a turn of the signal is a second, and no orders are marked. */
  EvidencePlots(
      String prefix, String channel, OrderSignal signal, boolean tracked, List<Part> parts) {
    this.prefix = prefix;
    this.channel = channel;
    this.signal = signal;
    this.tracked = tracked;
    this.parts = tracked ? parts : List.of();
  }

  /** Shows the band of the evidence, or else that with the strongest line. */
  List<Plot> draw(Optional<Evidence> evidence) {
    EnvelopeSpectrum band = evidence.map(Evidence::band).orElseGet(this::liveliestBand);
    double highest = evidence.map(EvidencePlots::reach).orElse(band.bins() * band.resolution());
    int factor =
        Math.min(
            Decimator.factorFor(signal.perTurn(), HEADROOM * band.to()),
            Math.max(1, signal.samples().length / (4 * Description.MIN_SAMPLES)));
    int length = (int) Math.min(signal.samples().length, (long) MAX_SAMPLES * factor);
    double[] slow = new Decimator(factor).apply(Arrays.copyOf(signal.samples(), length));
    double mean = StatUtils.mean(slow);
    Arrays.setAll(slow, index -> slow[index] - mean);
    double perTurn = signal.perTurn() / factor;
    double[][] kurtogram =
        KURTOGRAM_WINDOWS.stream()
            .map(window -> SpectralKurtosis.of(slow, window))
            .toArray(double[][]::new);
    return List.of(
        spectrum(),
        envelope("Envelope", band, highest),
        cepstrum(slow, perTurn),
        kurtosis(kurtogram[KURTOGRAM_WINDOWS.indexOf(KURTOSIS_WINDOW)], perTurn, band),
        kurtogram(kurtogram, perTurn, band),
        coherence(slow, perTurn, Math.min(highest, perTurn / 8)));
  }

  /**
   * The envelope spectrum under the name of the part that it convicts. It stays when another
   * channel takes the lead, or a later recording shows nothing.
   */
  Plot ofFault(Evidence evidence) {
    return envelope(evidence.signature().part() + ".Envelope", evidence.band(), reach(evidence));
  }

  /** The highest order worth showing. */
  private static double reach(Evidence evidence) {
    EnvelopeSpectrum band = evidence.band();
    int[] bins = evidence.harmonics();
    double last = Math.max(4 * evidence.order(), bins[bins.length - 1] * band.resolution());
    return Math.min(band.bins() * band.resolution(), 1.1 * last);
  }

  private EnvelopeSpectrum liveliestBand() {
    double highest = signal.highestOrder() / 16;
    return EnvelopeBank.of(signal, highest / 8, highest, new double[0]).stream()
        .max(
            Comparator.comparingDouble(
                band ->
                    IntStream.range(band.bins() / 50, band.bins())
                        .mapToDouble(band::prominence)
                        .max()
                        .orElse(0)))
        .orElseThrow();
  }

  private Plot spectrum() {
    Spectrum spectrum = welch(signal.samples(), signal.perTurn());
    int last =
        Math.min(
            spectrum.density().length - 1, (int) (signal.highestOrder() / spectrum.resolution()));
    int[] edges =
        IntStream.rangeClosed(0, POINTS)
            .map(at -> (int) Math.pow(last, (double) at / POINTS))
            .distinct()
            .toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(peaks(bin -> spectrum.density()[bin], edges, spectrum.resolution()));
    for (Part part : parts) {
      if (part instanceof Stage stage) {
        layers.add(harmonics("mesh of " + stage.name(), stage.meshOrder(), signal.highestOrder()));
      }
    }
    layers.addAll(faults(signal.highestOrder()));
    Axis x = Axis.logarithmic(rate("Frequency").label(), rate("Frequency").unit());
    return plot("Spectrum", "Spectrum", x, Axis.logarithmic("Power density", ""), layers);
  }

  private Plot envelope(String name, EnvelopeSpectrum band, double highest) {
    int[] edges = edges(Math.min(band.bins(), (int) (highest / band.resolution())), POINTS);
    List<Layer> layers =
        new ArrayList<>(List.of(peaks(band::prominence, edges, band.resolution())));
    layers.addAll(faults(highest));
    String title =
        "Envelope spectrum from %s%s to %s%s"
            .formatted(
                tracked ? "order " : "",
                Words.number(band.from()),
                Words.number(band.to()),
                tracked ? "" : " Hz");
    return plot(
        name, title, rate("Rate of blows"), Axis.linear("Power over the floor", ""), layers);
  }

  private Plot cepstrum(double[] samples, double perTurn) {
    double[] cepstrum = Cepstrum.of(welch(samples, perTurn));
    // The first delays hold only the spectrum's overall slope.
    int[] edges =
        IntStream.rangeClosed(0, POINTS)
            .map(at -> (int) (8 * Math.pow(cepstrum.length / 8.0, (double) at / POINTS)))
            .distinct()
            .toArray();
    List<Layer> layers = new ArrayList<>(List.of(peaks(at -> cepstrum[at], edges, 1 / perTurn)));
    signatures()
        .filter(each -> 1 / each.order() < cepstrum.length / perTurn)
        .forEach(each -> layers.add(Layer.marks(each.words(), 1 / each.order())));
    Axis delay = Axis.logarithmic("Quefrency", tracked ? "turns" : "s");
    return plot("Cepstrum", "Cepstrum", delay, Axis.linear("Cepstrum", ""), layers);
  }

  private Plot kurtosis(double[] row, double perTurn, EnvelopeSpectrum band) {
    Layer line = Layer.line(channel, steps(row.length, perTurn / KURTOSIS_WINDOW), row);
    Axis y = Axis.linear("Spectral kurtosis", "");
    return plot(
        "SpectralKurtosis",
        "Spectral kurtosis",
        rate("Frequency"),
        y,
        List.of(line, edgesOf(band)));
  }

  private Plot kurtogram(double[][] rows, double perTurn, EnvelopeSpectrum band) {
    int columns = KURTOSIS_WINDOW / 2;
    double[][] map = new double[rows.length][columns];
    for (int row = 0; row < rows.length; row++) {
      double[] bins = rows[row];
      double perColumn = (bins.length - 1.0) / columns;
      int count = (int) Math.ceil(perColumn);
      Arrays.setAll(
          map[row], column -> StatUtils.max(bins, (int) Math.round(column * perColumn), count));
    }
    double[] windows = KURTOGRAM_WINDOWS.stream().mapToDouble(Integer::doubleValue).toArray();
    Layer grid =
        Layer.grid("Spectral kurtosis", steps(columns, perTurn / KURTOSIS_WINDOW), windows, map);
    Axis y = Axis.logarithmic("Window", "samples");
    return plot("Kurtogram", "Kurtogram", rate("Frequency"), y, List.of(grid, edgesOf(band)));
  }

  private Plot coherence(double[] samples, double perTurn, double highest) {
    CyclicCoherence coherence = CyclicCoherence.of(samples, COHERENCE_WINDOW, highest / perTurn);
    double[][] values = coherence.values();
    int[] edges = edges(values[0].length, MAP_COLUMNS);
    double[] x = new double[edges.length - 1];
    Arrays.setAll(
        x, at -> (edges[at] + edges[at + 1] - 1) / 2.0 * coherence.cyclicStep() * perTurn);
    double[][] map = new double[values.length][x.length];
    for (int row = 0; row < values.length; row++) {
      double[] all = values[row];
      Arrays.setAll(map[row], at -> StatUtils.max(all, edges[at], edges[at + 1] - edges[at]));
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.grid("Coherence", x, steps(values.length, perTurn / COHERENCE_WINDOW), map));
    layers.addAll(faults(highest));
    return plot("Coherence", "Cyclic coherence", rate("Rate of blows"), rate("Frequency"), layers);
  }

  private Plot plot(String name, String title, Axis x, Axis y, List<Layer> layers) {
    return new Plot(prefix + "." + name, title + " of " + channel, x, y, layers);
  }

  private Axis rate(String label) {
    return Axis.linear(label, tracked ? "orders" : "Hz");
  }

  private Stream<Signature> signatures() {
    return parts.stream().flatMap(part -> part.signatures().stream());
  }

  private List<Layer> faults(double highest) {
    return signatures()
        .filter(each -> each.order() <= highest)
        .map(each -> harmonics(each.words(), each.order(), highest))
        .toList();
  }

  /** The highest value from each edge to the next, at its own place, so that no line is lost. */
  private Layer peaks(IntToDoubleFunction value, int[] edges, double step) {
    double[] x = new double[edges.length - 1];
    double[] y = new double[x.length];
    for (int point = 0; point < x.length; point++) {
      int peak =
          IntStream.range(edges[point], edges[point + 1])
              .reduce(
                  edges[point], (a, b) -> value.applyAsDouble(b) > value.applyAsDouble(a) ? b : a);
      x[point] = peak * step;
      y[point] = value.applyAsDouble(peak);
    }
    return Layer.line(channel, x, y);
  }

  private static Layer harmonics(String label, double order, double highest) {
    return Layer.marks(
        label,
        HealthyLines.harmonics(order, MARKED_HARMONICS).filter(at -> at <= highest).toArray());
  }

  private static Layer edgesOf(EnvelopeSpectrum band) {
    return Layer.marks("band of the envelope", band.from(), band.to());
  }

  /** Even groups of the bins, without the first two, which hold the mean. */
  private static int[] edges(int bins, int groups) {
    return IntStream.rangeClosed(0, groups)
        .map(at -> (int) ((long) bins * at / groups))
        .filter(edge -> edge >= Math.min(2, bins))
        .distinct()
        .toArray();
  }

  private static double[] steps(int count, double step) {
    return IntStream.range(0, count).mapToDouble(at -> at * step).toArray();
  }

  private static Spectrum welch(double[] samples, double perTurn) {
    return Spectrum.welch(
        samples, perTurn, Math.min(MAX_SAMPLES, Integer.highestOneBit(samples.length)) / 2);
  }
}
