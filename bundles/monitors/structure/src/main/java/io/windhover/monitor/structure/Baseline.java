package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * What was learned: the signatures of healthy recordings, or an even sample of them if there were
 * many. Keeping these, and not a model, lets a reference be made for whichever channels are fit.
 *
 * <p>It lives in the monitor's state. Each signature is an entry of its own, so a recording writes
 * one at most, and none once learning is over.
 */
record Baseline(Data state) {

  private static final String PROGRESS = "learning";
  private static final String SETUP = "setup";
  private static final String SIGNATURE = "signature.";

  private static final int MAX_SIGNATURES = 300;

  /** In all signatures together: 8 MB. */
  private static final int MAX_NUMBERS = 1_000_000;

  private static final int MIN_SIGNATURES = 10;

  /** Learning goes on until at least one in so many of its planned recordings was fit. */
  private static final int ONE_FIT_IN = 10;

  static Baseline begin(Instant time) {
    return new Baseline(
        Data.EMPTY.with(
            PROGRESS,
            Data.EMPTY
                .with("start", time.toString())
                .with("seen", 0)
                .with("fit", 0)
                .with("complete", false)));
  }

  static Optional<Baseline> in(Data state) {
    return state.has(PROGRESS) ? Optional.of(new Baseline(state)) : Optional.empty();
  }

  Instant start() {
    return Instant.parse(progress().text("start"));
  }

  /** Recordings since the start, skipped ones too. */
  long seen() {
    return progress().count("seen");
  }

  long fit() {
    return progress().count("fit");
  }

  boolean isComplete() {
    return progress().flag("complete");
  }

  /** Empty until a recording was fit. */
  Optional<Setup> setup() {
    return state.has(SETUP) ? Optional.of(Setup.from(state.data(SETUP))) : Optional.empty();
  }

  /** With one more signature, by reservoir sampling once there is no more room. */
  Baseline with(Signature signature, Setup setup) {
    long number = fit();
    int room = Math.min(MAX_SIGNATURES, MAX_NUMBERS / setup.signatureSize());
    long slot = number < room ? number : new SplittableRandom(number).nextLong(number + 1);
    Data next =
        state.with(SETUP, setup.toData()).with(PROGRESS, progress().with("fit", number + 1));
    return new Baseline(
        slot < room
            ? next.with(SIGNATURE + slot, signature.toData().with("number", number))
            : next);
  }

  /** After one more recording, fit or not, of the {@code planned} ones. */
  Baseline advanced(int planned) {
    boolean complete =
        seen() + 1 >= planned
            && fit() >= fitNeeded(planned)
            && signatures(channels()).size() >= MIN_SIGNATURES
            && !channels().isEmpty();
    return new Baseline(
        state.with(PROGRESS, progress().with("seen", seen() + 1).with("complete", complete)));
  }

  static int fitNeeded(int planned) {
    return Math.max(MIN_SIGNATURES, planned / ONE_FIT_IN);
  }

  /** In percent. */
  double progress(int planned) {
    double share = Math.min((double) seen() / planned, (double) fit() / fitNeeded(planned));
    return isComplete() ? 100 : Math.min(99, 100 * share);
  }

  /** The channels that were learned: all but those that were unfit too often. */
  List<String> channels() {
    List<String> channels = new ArrayList<>(setup().map(Setup::names).orElse(List.of()));
    int all = signatures(List.of()).size();
    while (2 * signatures(channels).size() < all) {
      channels.remove(
          Collections.min(
              channels, Comparator.comparingInt(each -> signatures(List.of(each)).size())));
    }
    return channels;
  }

  /** The stored signatures that have all those channels, in order of time. */
  List<Data> signatures(List<String> channels) {
    return state.names().stream()
        .filter(name -> name.startsWith(SIGNATURE))
        .map(state::data)
        .filter(signature -> Signature.channelsOf(signature).containsAll(channels))
        .sorted(Comparator.comparingLong(signature -> signature.count("number")))
        .toList();
  }

  private Data progress() {
    return state.data(PROGRESS);
  }
}
