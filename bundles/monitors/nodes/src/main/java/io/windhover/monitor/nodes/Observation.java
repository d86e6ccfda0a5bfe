package io.windhover.monitor.nodes;

import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Quantity;
import io.windhover.numerics.decrement.Decomposition;
import io.windhover.numerics.decrement.RandomDecrement;
import io.windhover.numerics.decrement.Signatures;
import io.windhover.numerics.signal.Decimator;
import io.windhover.numerics.signal.Fft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * The signatures of one recording, however they came.
 *
 * @param signals the channels of the signatures
 * @param highest in Hz, of the modes to look for
 */
record Observation(List<Signal> signals, Signatures signatures, double highest) {

  /** In lags: what is made of a raw recording at most, and what a node may hand over. */
  private static final int MAX_LENGTH = 8192;

  private static final int MAX_READY_LENGTH = 16_384;

  /** If the recording allows, a signature has at least so many lags and lasts so long. */
  private static final int USUAL_LENGTH = 2048;

  private static final double USUAL_SECONDS = 30;

  /** Later samples of a raw recording are left out, to bound the time. */
  private static final int MAX_SAMPLES = 200_000;

  /** How far R_12 may be from R_21 at no lag, and a correlation above 1, as coefficients. */
  private static final double MISMATCH = 0.4;

  private static final Set<Quantity> NO_VIBRATION =
      Set.of(Quantity.ROTATION, Quantity.PULSES, Quantity.TEMPERATURE);

  /** A recording that gives no signatures. The message says why. */
  static final class UnfitException extends Exception {
    private static final long serialVersionUID = 1;

    UnfitException(String reason) {
      super(reason);
    }
  }

  /** Does what a node would have done. */
  static Observation ofRaw(Recording recording, Screening screening, NodeSettings settings)
      throws UnfitException {
    if (!screening.accepted()) {
      throw new UnfitException("screening skipped the recording: " + screening.reason());
    }
    int factor = Decimator.factorFor(recording.rate(), settings.maxFrequency());
    int usable = Math.min(MAX_SAMPLES, recording.length() / factor);
    double rate = recording.rate() / factor;
    int wanted =
        Fft.sizeFor((int) Math.min(MAX_LENGTH, Math.max(USUAL_LENGTH, USUAL_SECONDS * rate)));
    int length = Math.min(wanted, Decomposition.lengthFor(usable));
    requireLength(length, "the recording is too short");
    Decimator decimator = new Decimator(factor);
    List<Signal> signals = new ArrayList<>();
    List<double[]> channels = new ArrayList<>();
    for (Signal signal : screening.fitSignals(recording)) {
      double[] samples = decimator.apply(signal.samples());
      if (signals.size() < NodeSettings.MAX_CHANNELS && vibrates(signal, samples)) {
        signals.add(signal);
        channels.add(Arrays.copyOf(samples, Math.min(usable, samples.length)));
      }
    }
    List<String> names = signals.stream().map(Signal::name).toList();
    int[] references =
        (settings.references().isEmpty() ? names : settings.references())
            .stream()
                .mapToInt(names::indexOf)
                .filter(at -> at >= 0)
                .limit(NodeSettings.MAX_REFERENCES)
                .toArray();
    requireReference(references.length);
    Signatures signatures =
        RandomDecrement.of(channels.toArray(double[][]::new), rate, references, length);
    return sound(signals, signatures, settings);
  }

  /** Reads what a node has handed over. Screening is for vibration, and has no say here. */
  static Observation ofReady(Recording recording, NodeSettings settings) throws UnfitException {
    List<Signal> signals = recording.signals().stream().limit(NodeSettings.MAX_CHANNELS).toList();
    List<String> names = signals.stream().map(Signal::name).toList();
    int[] references = settings.references().stream().mapToInt(names::indexOf).toArray();
    if (!names.containsAll(settings.references())) {
      throw new UnfitException("not every reference is among the channels " + names);
    }
    int length = recording.length() / references.length;
    if (recording.length() % references.length != 0 || length > MAX_READY_LENGTH) {
      throw new UnfitException(
          String.format(
              Locale.ROOT,
              "%d rows are not %d signatures of one length, up to %d each",
              recording.length(),
              references.length,
              MAX_READY_LENGTH));
    }
    double[][] columns = signals.stream().map(Signal::samples).toArray(double[][]::new);
    Signatures signatures =
        Signatures.ofColumns(
            columns, references, recording.rate(), settings.averaged().orElseThrow());
    Observation observation = sound(signals, signatures, settings);
    observation.requireCorrelations();
    return observation;
  }

  List<String> names() {
    return signals.stream().map(Signal::name).toList();
  }

  /** Without the channels that are flat, have gaps, or never triggered. */
  private static Observation sound(List<Signal> signals, Signatures all, NodeSettings settings)
      throws UnfitException {
    int trusted = Decomposition.lengthFor(all.seconds() * all.rate());
    requireLength(
        Math.min(trusted, all.length()), "the signatures are too short, or too briefly averaged");
    Set<Integer> silent =
        IntStream.range(0, all.references().length)
            .filter(at -> !(Math.abs(all.level(at)) > 0))
            .mapToObj(at -> all.references()[at])
            .collect(Collectors.toSet());
    List<Integer> heard =
        IntStream.range(0, signals.size()).boxed().filter(at -> !silent.contains(at)).toList();
    requireReference(all.references().length - silent.size());
    double[][] columns = all.only(heard).columns();
    List<Integer> kept =
        heard.stream().filter(at -> vibrates(signals.get(at), columns[heard.indexOf(at)])).toList();
    Signatures signatures = all.only(kept);
    requireReference(signatures.references().length);
    return new Observation(
        kept.stream().map(signals::get).toList(),
        signatures,
        Math.min(settings.maxFrequency(), all.rate() / 2));
  }

  /** A correlation is highest at no lag, and there it is the same both ways. */
  private void requireCorrelations() throws UnfitException {
    int[] references = signatures.references();
    for (int one = 0; one < references.length; one++) {
      double[] own = signatures.values()[one][references[one]];
      boolean sound =
          Arrays.stream(own).allMatch(value -> Math.abs(value) <= (1 + MISMATCH) * own[0]);
      for (int other = 0; other < one; other++) {
        sound &=
            Math.abs(signatures.correlation(one, other, 0) - signatures.correlation(other, one, 0))
                < MISMATCH;
      }
      if (!sound) {
        throw new UnfitException(
            "the rows for "
                + signals.get(references[one]).name()
                + " are not its signatures; check the order of the references");
      }
    }
  }

  private static boolean vibrates(Signal signal, double[] values) {
    return !NO_VIBRATION.contains(signal.quantity()) && StatUtils.variance(values) > 0;
  }

  private static void requireReference(int count) throws UnfitException {
    if (count == 0) {
      throw new UnfitException("no reference channel is fit, free of gaps and moving");
    }
  }

  private static void requireLength(int lags, String problem) throws UnfitException {
    if (lags < Decomposition.MIN_LENGTH) {
      throw new UnfitException(
          problem
              + ": that gives "
              + lags
              + " lags, and "
              + Decomposition.MIN_LENGTH
              + " are needed");
    }
  }
}
