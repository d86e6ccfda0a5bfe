package io.windhover.monitor.localization;

import io.windhover.mechanics.Eigenmodes;
import io.windhover.monitor.localization.Features.Sample;
import io.windhover.monitor.localization.ModeGroup.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;

/**
 * What one mode says about a change.
 *
 * @param shifts of each feature
 * @param turn the mean since the onset
 * @param slopes how each part of the model moves the features: a place by its added compliance, and
 *     a mass by its relative growth
 * @param scatter for each feature its residual in every recording, of unit length, and 0 where the
 *     mode was not found
 */
record ModeEvidence(
    Features features,
    List<Shift> shifts,
    RealMatrix turn,
    List<double[]> slopes,
    List<double[]> scatter) {

  static final int FEWEST_HEALTHY = 5;
  static final int FEWEST_PRESENT = 3;

  /** A mode that is found less than this share as often as before is lost to its tracker. */
  private static final double LOST = 0.2;

  /** Empty if the mode was seldom found, before the onset or after it. */
  static Optional<ModeEvidence> of(
      Pair pair, Tuning plane, SensedModel sensed, List<Observation> all, int healthy) {
    ModeGroup group = pair.group().seenBy(sensed);
    List<Change> changes =
        IntStream.range(0, plane.factors().length)
            .mapToObj(
                part ->
                    group.sensitivity(
                        part, (sensed.model().isMass(part) ? 1 : -1) * plane.factors()[part]))
            .toList();
    Features features =
        Features.of(
            pair.number(), group, sensed.channels(), changes.subList(0, sensed.places().size()));
    List<Optional<Sample>> found = all.stream().map(features::in).toList();
    List<Sample> samples = found.stream().flatMap(Optional::stream).toList();
    int before = (int) found.stream().limit(healthy).filter(Optional::isPresent).count();
    int after = samples.size() - before;
    if (before < FEWEST_HEALTHY
        || after < Math.max(FEWEST_PRESENT, LOST * (all.size() - healthy) * before / healthy)) {
      return Optional.empty();
    }
    RealMatrix turn =
        samples.stream()
            .skip(before)
            .map(Sample::turn)
            .reduce(RealMatrix::add)
            .orElseThrow()
            .scalarMultiply(1.0 / after);
    List<Shift> shifts = Shift.of(samples, before);
    return Optional.of(
        new ModeEvidence(
            features,
            shifts,
            turn,
            changes.stream().map(change -> features.movedBy(change, turn)).toList(),
            spread(shifts, found)));
  }

  /** The shifts that a model with these modes would give. */
  double[] expected(Eigenmodes changed) {
    return features.movedBy(features.group().changeTo(changed), turn);
  }

  private static List<double[]> spread(List<Shift> shifts, List<Optional<Sample>> found) {
    List<double[]> rows = new ArrayList<>();
    for (Shift shift : shifts) {
      double length = Math.sqrt(StatUtils.sumSq(shift.residuals()));
      double[] row = new double[found.size()];
      int next = 0;
      for (int at = 0; at < row.length && length > 0; at++) {
        if (found.get(at).isPresent()) {
          row[at] = shift.residuals()[next++] / length;
        }
      }
      rows.add(row);
    }
    return rows;
  }
}
