package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What was learned: the signatures of healthy recordings, or an even sample of them if there were
 * many, and spells of recordings from service in conditions that learning did not see. Keeping
 * these, and not a model, lets a reference be made for whichever channels and conditions are there.
 *
 * <p>It lives in the monitor's state. Each signature and each spell is an entry of its own.
 */
record Baseline(Data state) {

  private static final String PROGRESS = "learning";
  private static final String SETUP = "setup";
  private static final String SIGNATURE = "signature.";
  private static final String SPELL = "spell.";
  private static final String VIEW = "view";

  private static final int MAX_SIGNATURES = 480;
  private static final int MAX_SPELLS = 32;

  /** In the signatures of learning, and again in the spells: 8 MB. */
  private static final int MAX_NUMBERS = 1_000_000;

  private static final int MIN_SIGNATURES = 10;

  /** Learning goes on until at least one in so many of its planned recordings was fit. */
  private static final int ONE_FIT_IN = 10;

  static Baseline begin(Instant time) {
    return new Baseline(
        Data.EMPTY.with(
            PROGRESS, Data.EMPTY.with("start", time.toString()).with("seen", 0).with("fit", 0)));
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
    return state.has(VIEW);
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
    Data next = state.with(PROGRESS, progress().with("seen", seen() + 1));
    if (seen() + 1 < planned || fit() < fitNeeded(planned)) {
      return new Baseline(next);
    }
    View view = View.commonTo(signatures(View.EMPTY), setup().orElseThrow().names());
    boolean complete = !view.channels().isEmpty() && signatures(view).size() >= MIN_SIGNATURES;
    return new Baseline(complete ? next.with(VIEW, view.toData()) : next);
  }

  Baseline withSpell(List<Signature> spell) {
    return new Baseline(
        state.withList(SPELL + spellCount(), spell.stream().map(Signature::toData).toList()));
  }

  /** How much of the room for spells is taken, from 0 to 1. */
  double grownShare() {
    int spellSize = Recent.SPELL * setup().orElseThrow().signatureSize();
    return (double) spellCount() / Math.max(1, Math.min(MAX_SPELLS, MAX_NUMBERS / spellSize));
  }

  static int fitNeeded(int planned) {
    return Math.max(MIN_SIGNATURES, planned / ONE_FIT_IN);
  }

  /** In percent. */
  double progress(int planned) {
    double share = Math.min((double) seen() / planned, (double) fit() / fitNeeded(planned));
    return isComplete() ? 100 : Math.min(99, 100 * share);
  }

  /** Once learning is complete, all the channels and conditions but those too often missing. */
  View view() {
    return View.from(state.data(VIEW));
  }

  /** The signatures of learning that the view covers, in order of time. */
  List<Data> signatures(View view) {
    return state.names().stream()
        .filter(name -> name.startsWith(SIGNATURE))
        .map(state::data)
        .filter(view::covers)
        .sorted(Comparator.comparingLong(signature -> signature.count("number")))
        .toList();
  }

  /** What the view covers of the spells, in order of time. */
  List<List<Data>> spells(View view) {
    return IntStream.range(0, spellCount())
        .mapToObj(at -> state.list(SPELL + at).stream().filter(view::covers).toList())
        .filter(spell -> !spell.isEmpty())
        .toList();
  }

  private int spellCount() {
    int count = 0;
    while (state.has(SPELL + count)) {
      count++;
    }
    return count;
  }

  private Data progress() {
    return state.data(PROGRESS);
  }
}
