package io.windhover.mechanics.drivetrain;

import java.util.List;

/**
 * Two gears on parallel shafts.
 *
 * @param wheel the teeth of the gear on the input shaft
 * @param pinion the teeth of the gear on the output shaft
 */
public record ParallelStage(String name, Shaft input, String outputName, int wheel, int pinion)
    implements Stage {

  @Override
  public Shaft output() {
    return new Shaft(outputName, meshOrder() / pinion);
  }

  @Override
  public double meshOrder() {
    return input.order() * wheel;
  }

  @Override
  public List<Signature> signatures() {
    return List.of(
        new Signature(name, FaultKind.WHEEL, input.order(), List.of()),
        new Signature(name, FaultKind.PINION, output().order(), List.of()));
  }
}
