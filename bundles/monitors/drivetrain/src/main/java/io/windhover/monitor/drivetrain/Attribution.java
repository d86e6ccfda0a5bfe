package io.windhover.monitor.drivetrain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which faults the lines in one channel's envelope belong to. The strongest comb takes its
 * lines first, and the others must stand without them.
 */
final class Attribution {

  /** A comb at the same order with this share of the significance cannot be ruled out. */
  private static final double TIE = 0.8;

  /** A comb yields to one whose order goes into its own up to so many times. */
  private static final int MAX_MULTIPLE = 4;

  /** A comb that noise cannot explain, and the others that its lines fit as well. */
  record Claim(Evidence evidence, List<Evidence> ties, LineMask family) {}

  private final LineMask blank;
  private final Map<CombSearch, Evidence> open = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();

  Attribution(List<CombSearch> searches, LineMask blank) {
    this.blank = blank;
    for (CombSearch search : searches) {
      search.best(blank).ifPresent(evidence -> open.put(search, evidence));
    }
    LineMask taken = blank;
    for (var next = strongest(); next.isPresent(); next = strongest()) {
      Claim claim = claim(cause(next.get(), taken).orElse(next.get()));
      claims.add(claim);
      taken = taken.and(claim.family());
      open.values().removeIf(each -> each.signature().equals(claim.evidence().signature()));
      open.values().removeAll(claim.ties());
      for (CombSearch search : significant()) {
        search
            .best(taken)
            .ifPresentOrElse(rest -> open.put(search, rest), () -> open.remove(search));
      }
    }
  }

  /** In the order in which they took their lines. */
  List<Claim> claims() {
    return claims;
  }

  /** The combs that noise can explain. */
  Collection<Evidence> rest() {
    return open.values();
  }

  private Optional<Evidence> strongest() {
    return open.values().stream()
        .filter(Evidence::isSignificant)
        .max(Comparator.comparingDouble(Evidence::significance));
  }

  private List<CombSearch> significant() {
    return open.entrySet().stream()
        .filter(entry -> entry.getValue().isSignificant())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * A fault that stands without these lines and would make them too, as a damaged element makes
   * lines at the cage's order.
   */
  private Optional<Evidence> cause(Evidence effect, LineMask taken) {
    LineMask without = taken.and(blank.blank().addHarmonics(effect.order(), LineMask.ALL));
    return open.entrySet().stream()
        .filter(entry -> entry.getValue().isSignificant() && causes(entry.getValue(), effect))
        .filter(entry -> entry.getKey().best(without).filter(Evidence::isSignificant).isPresent())
        .map(Map.Entry::getValue)
        .max(Comparator.comparingDouble(Evidence::significance));
  }

  private boolean causes(Evidence cause, Evidence effect) {
    return cause.signature().sidebands().contains(effect.signature().order())
        || IntStream.rangeClosed(2, MAX_MULTIPLE)
            .anyMatch(multiple -> coincide(multiple * cause.order(), effect.order()));
  }

  private Claim claim(Evidence evidence) {
    List<Evidence> ties =
        open.values().stream()
            .filter(other -> !other.signature().equals(evidence.signature()))
            .filter(other -> coincide(other.order(), evidence.order()))
            .filter(other -> other.significance() >= TIE * evidence.significance())
            .toList();
    return new Claim(evidence, ties, evidence.suspect().family(evidence.order(), blank));
  }

  private boolean coincide(double first, double second) {
    return Math.abs(first - second) <= blank.resolution() * blank.cell() / 2;
  }
}
