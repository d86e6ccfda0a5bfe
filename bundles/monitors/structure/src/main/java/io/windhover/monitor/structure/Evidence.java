package io.windhover.monitor.structure;

import static io.windhover.numerics.linear.Vectors.addTo;
import static io.windhover.numerics.linear.Vectors.dot;

import java.util.List;

/**
 * What some recordings together say of a lasting change. Noise points another way each time and
 * damage does not, so the measure is the mean product of the deviations of two different
 * recordings: an unbiased estimate of the squared size of the shift that they share.
 */
final class Evidence {

  /** A shared shift is never taken as known better than from 50 recordings. */
  private static final double LEAST_UNCERTAINTY = 0.02;

  private final double clip;
  private final Deviation latest;
  private final double[] weighed;
  private final double[] uncertainties;
  private int count;
  private double products;
  private double covariances;
  private double productsWithLatest;

  /** No recording counts for more than one at the distance {@code clip}. */
  Evidence(Deviation latest, double clip) {
    this.latest = latest;
    this.clip = clip;
    weighed = new double[latest.offset().values().length];
    uncertainties = new double[latest.offset().uncertainty().length];
    add(latest);
  }

  /** Of two or more, the latest last. */
  static Evidence of(List<Deviation> deviations, double clip) {
    Evidence evidence = new Evidence(deviations.get(deviations.size() - 1), clip);
    deviations.subList(0, deviations.size() - 1).forEach(evidence::add);
    return evidence;
  }

  void add(Deviation deviation) {
    double weight = weight(deviation);
    if (count > 0) {
      productsWithLatest +=
          weight * weight(latest) * dot(deviation.offset().values(), latest.weighed());
    }
    products += weight * dot(deviation.offset().values(), weighed);
    covariances += weight * dot(deviation.offset().uncertainty(), uncertainties);
    addTo(weighed, weight, deviation.weighed());
    addTo(uncertainties, weight, deviation.offset().uncertainty());
    count++;
  }

  /**
   * The shared shift over what the uncertainty of the expectation could explain. It fades when the
   * latest recording has less than half of that shift, so a disturbance that has passed is soon no
   * evidence.
   *
   * @param doubt what else could explain a shift, in the unit of the uncertainty
   */
  double strength(double doubt) {
    double shift = products / pairs();
    if (shift <= 0) {
      return 0;
    }
    double agreement = Math.max(0, Math.min(1, 2 * productsWithLatest / (count - 1) / shift));
    return agreement * Math.sqrt(shift / (uncertainty() + doubt * doubt));
  }

  /**
   * How likely a change began with the earliest of them, as a score to maximise. Only what they
   * share beyond the strength {@code usual} counts.
   */
  double likelihood(double usual) {
    return (products - usual * usual * uncertainty() * pairs()) / count;
  }

  private double uncertainty() {
    return Math.max(0, covariances) / pairs() + LEAST_UNCERTAINTY;
  }

  private double pairs() {
    return count * (count - 1) / 2.0;
  }

  /** How much a recording counts. */
  double weight(Deviation deviation) {
    return clip / Math.max(clip, deviation.distance()) / deviation.spread();
  }
}
