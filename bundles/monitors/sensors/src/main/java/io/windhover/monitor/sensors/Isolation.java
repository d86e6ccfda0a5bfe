package io.windhover.monitor.sensors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The channels without which the rest agree best. A faulty channel spoils the estimate of its
 * neighbours, and two may vouch for each other, so they are left out in turn, alone and in pairs.
 *
 * @param scores of every channel, against those that are trusted
 * @param faulty empty if all agree, or if no few sensors explain why they do not
 * @param doubtful whether the data cannot tell which of the faulty ones are to blame
 */
record Isolation(Map<String, Agreement.Score> scores, List<String> faulty, boolean doubtful) {

  /** Three are tried only if no fewer explain the disagreement. */
  private static final int MOST_AT_ONCE = 3;

  /** So many of the worst channels are tried. */
  private static final int CANDIDATES = 8;

  /** While no channel has this much strain and all are under their limits, there is no search. */
  private static final double CALM = 0.05;

  /** The strain that blaming one more channel must take from the rest. */
  private static final double PRICE = 0.15;

  /** Explanations that are within this much of the best are its rivals. */
  private static final double RIVAL_COST = 0.1;

  private static final double RIVAL_UNEVENNESS = 1;

  /** {@code standing} are the channels already found faulty, which stay the likelier culprits. */
  static Isolation of(Agreement agreement, Set<String> standing) {
    Map<String, Agreement.Score> all = agreement.among(agreement.comparable());
    boolean agreed = agree(all);
    if (agreed && all.values().stream().allMatch(score -> score.strain() < CALM)) {
      return new Isolation(all, List.of(), false);
    }
    List<String> candidates =
        all.entrySet().stream()
            .sorted(Comparator.comparingDouble(each -> -each.getValue().strain()))
            .limit(CANDIDATES)
            .map(Map.Entry::getKey)
            .toList();
    List<Explanation> found = new ArrayList<>();
    for (int size = 1; size <= Math.min(MOST_AT_ONCE, all.size() / 2); size++) {
      if (size < MOST_AT_ONCE || (found.isEmpty() && !agreed)) {
        subsets(candidates, size)
            .forEach(out -> Explanation.of(agreement, all.keySet(), out).ifPresent(found::add));
      }
    }
    if (agreed || found.isEmpty()) {
      found.add(new Explanation(Map.of(), all));
    }
    List<Explanation> best = best(found, Explanation::cost, RIVAL_COST);
    best = best(best, each -> each.out.size(), 0);
    best = best(best, each -> -each.out.keySet().stream().filter(standing::contains).count(), 0);
    best = best(best, each -> agreement.unevenness(each.rest.keySet()), RIVAL_UNEVENNESS);
    Map<String, Agreement.Score> faulty = new TreeMap<>();
    best.forEach(each -> faulty.putAll(each.out));
    Map<String, Agreement.Score> scores = new TreeMap<>(best.get(0).rest);
    scores.putAll(faulty);
    return new Isolation(scores, List.copyOf(faulty.keySet()), best.size() > 1);
  }

  Agreement.Score score(String channel) {
    return Objects.requireNonNull(scores.get(channel));
  }

  /** Without the faulty channels that have another explanation, and so without their scores. */
  Isolation excusing(Predicate<String> excused) {
    Map<String, Agreement.Score> kept = new TreeMap<>(scores);
    faulty.stream().filter(excused).forEach(kept::remove);
    return new Isolation(kept, faulty.stream().filter(kept::containsKey).toList(), doubtful);
  }

  /** Channels that each disagree with a rest that agrees, one at least beyond its limit. */
  private record Explanation(Map<String, Agreement.Score> out, Map<String, Agreement.Score> rest) {

    static Optional<Explanation> of(Agreement agreement, Set<String> all, List<String> out) {
      List<String> trusted = all.stream().filter(name -> !out.contains(name)).toList();
      Map<String, Agreement.Score> scores = new TreeMap<>();
      for (String name : out) {
        Agreement.Score score = agreement.of(name, trusted);
        if (score.index() <= 1 && score.strain() <= PRICE) {
          return Optional.empty();
        }
        scores.put(name, score);
      }
      return agree(scores)
          ? Optional.empty()
          : Optional.of(new Explanation(scores, agreement.among(trusted)))
              .filter(each -> agree(each.rest));
    }

    double cost() {
      return PRICE * out.size() + rest.values().stream().mapToDouble(Agreement.Score::strain).sum();
    }
  }

  private static List<Explanation> best(
      List<Explanation> all, ToDoubleFunction<Explanation> cost, double margin) {
    if (all.size() == 1) {
      return all;
    }
    double least = all.stream().mapToDouble(cost).min().orElseThrow();
    return all.stream().filter(each -> cost.applyAsDouble(each) <= least + margin).toList();
  }

  private static Stream<List<String>> subsets(List<String> names, int size) {
    return IntStream.range(0, 1 << names.size())
        .filter(mask -> Integer.bitCount(mask) == size)
        .mapToObj(
            mask ->
                IntStream.range(0, names.size())
                    .filter(at -> ((mask >> at) & 1) == 1)
                    .mapToObj(names::get)
                    .toList());
  }

  private static boolean agree(Map<String, Agreement.Score> scores) {
    return scores.values().stream().allMatch(score -> score.index() <= 1);
  }
}
