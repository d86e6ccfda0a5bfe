package io.windhover.monitor.localization;

import io.windhover.monitor.localization.Finding.Damage;
import io.windhover.monitor.localization.Finding.RunnerUp;
import io.windhover.monitor.localization.Finding.Unclear;
import io.windhover.numerics.regression.Stepwise;
import io.windhover.numerics.regression.Stepwise.Choice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/** Chooses the fewest places that explain the evidence. */
final class Locator {

  private static final int MAX_PLACES = 3;

  /** So many of the best linear choices of each size are tried on the model itself. */
  private static final int SHORTLIST = 3;

  /**
   * By how many variances the misfit must fall for a first place, and for a further one. Chance
   * does that at one given place once in 700 times, and once in 30,000.
   */
  private static final double FIRST = 9;

  private static final double FURTHER = 16;

  /**
   * A further place must have lost this much, since a small one can mend any error of the model.
   */
  private static final double LEAST_FURTHER_LOSS = 0.01;

  /** A fit with more than this variance is loose. It must then explain this share of the misfit. */
  private static final double LOOSE = 3;

  private static final double LEAST_EXPLAINED = 0.6;

  private final Evidence evidence;
  private final int places;
  private final Stepwise stepwise;

  private Locator(Evidence evidence) {
    this.evidence = evidence;
    places = evidence.sensed().places().size();
    stepwise = among(0, places);
  }

  static Finding locate(Evidence evidence) {
    return new Locator(evidence).finding();
  }

  private Finding finding() {
    Hypothesis none = Hypothesis.noLoss(evidence);
    Hypothesis best = none;
    for (int size = 1; size <= Math.min(MAX_PLACES, evidence.measured().getDimension()); size++) {
      // Two places can be significant together where neither is alone, so every size is tried.
      best = wider(best, size).orElse(best);
    }
    if (isMassLikelierThan(best)) {
      return Unclear.ADDED_MASS;
    }
    boolean loose = best.variance() > LOOSE;
    if (loose && best.misfit() > (1 - LEAST_EXPLAINED) * none.misfit()) {
      return Unclear.UNEXPLAINED;
    }
    return best.places().isEmpty() ? Unclear.TOO_SMALL : located(best, loose);
  }

  /** The best hypothesis with that many places, if it is significantly better. */
  private Optional<Hypothesis> wider(Hypothesis narrower, int size) {
    int had = narrower.places().size();
    double needed = had == 0 ? FIRST + FURTHER * (size - 1) : FURTHER * (size - had);
    double left = Math.pow(narrower.residuals().getNorm(), 2);
    return stepwise.best(straightened(narrower, narrower.residuals()), size).stream()
        .limit(SHORTLIST)
        .filter(choice -> left - choice.misfit() > needed)
        .map(choice -> Hypothesis.updated(evidence, choice))
        .min(Comparator.comparingDouble(Hypothesis::misfit))
        .filter(wider -> narrower.misfit() - wider.misfit() > needed * wider.variance())
        .filter(
            wider ->
                size == 1
                    || Hypothesis.loss(wider.compliances().getMinValue()) > LEAST_FURTHER_LOSS);
  }

  private boolean isMassLikelierThan(Hypothesis best) {
    Stepwise masses = among(places, evidence.sensed().model().parts());
    double rival = Math.pow(best.residuals().getNorm(), 2) + FURTHER * best.places().size();
    double total = Math.pow(evidence.measured().getNorm(), 2);
    return IntStream.rangeClosed(1, 2)
        .anyMatch(
            size ->
                masses.best(evidence.measured().toArray(), size).stream()
                    .filter(choice -> choice.misfit() < (1 - LEAST_EXPLAINED) * total)
                    .anyMatch(choice -> choice.misfit() + FURTHER * (size + 1) < rival));
  }

  private Finding located(Hypothesis best, boolean loose) {
    double[] values = straightened(best, best.tameResiduals());
    Bootstrap bootstrap = new Bootstrap(stepwise, values, best);
    List<Damage> damages =
        IntStream.range(0, best.places().size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -effect(best, index).getNorm()))
            .map(bootstrap::damage)
            .toList();
    double[] alone =
        IntStream.range(0, places)
            .mapToDouble(
                place ->
                    stepwise.fit(values, List.of(place)).map(fit -> loss(fit, place)).orElse(0.0))
            .toArray();
    return new Finding.Located(damages, runnerUp(damages, values, bootstrap), alone, loose);
  }

  private Optional<RunnerUp> runnerUp(List<Damage> damages, double[] values, Bootstrap bootstrap) {
    List<Integer> chosen = damages.stream().map(Damage::place).toList();
    record Exchange(int place, Choice fit) {}
    return IntStream.range(0, places)
        .filter(place -> !chosen.contains(place))
        .boxed()
        .flatMap(
            place ->
                stepwise
                    .fit(
                        values,
                        chosen.stream()
                            .map(old -> old.equals(chosen.get(0)) ? place : old)
                            .toList())
                    .map(fit -> new Exchange(place, fit))
                    .stream())
        .min(Comparator.comparingDouble(exchange -> exchange.fit.misfit()))
        .map(
            best ->
                new RunnerUp(best.place, loss(best.fit, best.place), bootstrap.share(best.place)));
  }

  /** The evidence as it would be if the modes followed those losses in a straight line. */
  private double[] straightened(Hypothesis hypothesis, RealVector residuals) {
    return IntStream.range(0, hypothesis.places().size())
        .mapToObj(index -> effect(hypothesis, index))
        .reduce(residuals, RealVector::add)
        .toArray();
  }

  private RealVector effect(Hypothesis hypothesis, int index) {
    return evidence
        .slope(hypothesis.places().get(index))
        .mapMultiply(hypothesis.compliances().getEntry(index));
  }

  private Stepwise among(int firstPart, int endPart) {
    return new Stepwise(
        IntStream.range(firstPart, endPart)
            .mapToObj(part -> evidence.slope(part).toArray())
            .toArray(double[][]::new));
  }

  static double loss(Choice choice, int place) {
    return Hypothesis.loss(choice.coefficients()[choice.members().indexOf(place)]);
  }
}
