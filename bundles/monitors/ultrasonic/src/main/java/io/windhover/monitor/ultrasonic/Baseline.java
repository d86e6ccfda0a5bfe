package io.windhover.monitor.ultrasonic;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is known of a healthy path: references along the temperatures, and how much each band
 * differs from the nearest one when nothing is wrong.
 *
 * @param squares per band, the sum of the squared changes while learning
 * @param counts per band, how many went into that
 */
record Baseline(List<Reference> references, double[] squares, double[] counts) {

  /** Kelvin from one reference to the next. */
  static final double SPACING = 2;

  private static final int MAX_REFERENCES = 64;

  static Baseline of(Fingerprint first) {
    int bands = first.noise().length;
    return new Baseline(List.of(new Reference(first, 0)), new double[bands], new double[bands]);
  }

  static Optional<Baseline> in(Data state, String path) {
    if (!state.has(path + ".scatter")) {
      return Optional.empty();
    }
    Data scatter = state.data(path + ".scatter");
    List<Reference> references =
        IntStream.iterate(0, at -> state.has(key(path, at)), at -> at + 1)
            .mapToObj(at -> Reference.from(state.data(key(path, at))))
            .toList();
    return Optional.of(
        new Baseline(references, scatter.numbers("squares"), scatter.numbers("counts")));
  }

  /** Each reference is an entry of its own, so that it is written once. */
  Data into(Data state, String path) {
    Data next =
        state.with(path + ".scatter", Data.EMPTY.with("squares", squares).with("counts", counts));
    for (int at = 0; at < references.size(); at++) {
      next = next.with(key(path, at), references.get(at).toData());
    }
    return next;
  }

  /** The samples in a segment of the transform. */
  int segment() {
    return 2 * references.get(0).fingerprint().pattern().length;
  }

  /** In Hz. */
  double rate() {
    return segment() * references.get(0).fingerprint().resolution();
  }

  /**
   * The match with the nearest reference. The thermometer and the last position each suggest one,
   * and the stretch against the better of them says which is really nearest.
   */
  Match match(Fingerprint fingerprint, double lastPosition) {
    Match first =
        Stream.concat(nearestInTemperature(fingerprint).stream(), Stream.of(nearest(lastPosition)))
            .distinct()
            .map(reference -> Match.of(fingerprint, reference))
            .min(Comparator.comparingDouble(Match::change))
            .orElseThrow();
    Reference nearest = nearest(first.position());
    Match second = nearest.equals(first.reference()) ? first : Match.of(fingerprint, nearest);
    return second.change() < first.change() ? second : first;
  }

  /** From its temperature to the nearest that has a reference; empty without a thermometer. */
  Optional<Double> kelvinTo(Fingerprint fingerprint) {
    return nearestInTemperature(fingerprint)
        .map(reference -> fingerprint.kelvinFrom(reference.fingerprint()));
  }

  /** The RMS of a band's change while learning. */
  double usual(int band) {
    return Math.sqrt(squares[band] / Math.max(1, counts[band]));
  }

  /** With the changes of a healthy recording, which are NaN for unfit bands. */
  Baseline noting(double[] changes) {
    Baseline next = new Baseline(references, squares.clone(), counts.clone());
    for (int band = 0; band < changes.length; band++) {
      if (!Double.isNaN(changes[band])) {
        next.squares[band] += changes[band] * changes[band];
        next.counts[band]++;
      }
    }
    return next;
  }

  /** With the matched fingerprint as a further reference, if there is room. */
  Baseline adding(Match match) {
    List<Reference> more = new ArrayList<>(references);
    more.add(new Reference(match.fingerprint(), match.position()));
    return more.size() > MAX_REFERENCES ? this : new Baseline(more, squares, counts);
  }

  /** With the matched fingerprint in the place of its reference. */
  Baseline replacing(Match match) {
    List<Reference> changed = new ArrayList<>(references);
    changed.set(
        references.indexOf(match.reference()),
        new Reference(match.fingerprint(), match.position()));
    return new Baseline(changed, squares, counts);
  }

  private Reference nearest(double position) {
    return Collections.min(
        references, Comparator.comparingDouble(each -> Math.abs(each.position() - position)));
  }

  private Optional<Reference> nearestInTemperature(Fingerprint fingerprint) {
    return references.stream()
        .filter(each -> !Double.isNaN(fingerprint.kelvinFrom(each.fingerprint())))
        .min(Comparator.comparingDouble(each -> fingerprint.kelvinFrom(each.fingerprint())));
  }

  private static String key(String path, int reference) {
    return path + ".reference." + reference;
  }
}
