package io.windhover.mechanics.drivetrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A rolling bearing, or the like bearings of all planets of a stage.
 *
 * @param shaft the shaft that it carries; for planet bearings, the carrier's
 * @param planetOf the stage whose planets it carries, if it does
 * @param turning the ring that turns against the load, while the other stands with it
 */
public record Bearing(
    String name, Shaft shaft, Optional<PlanetaryStage> planetOf, Ring turning, BearingOrders orders)
    implements Part {

  /** One of a bearing's two rings. */
  public enum Ring {
    INNER,
    OUTER
  }

  /** The turns of one ring against the other, per turn of the rotor. */
  public double turnOrder() {
    return planetOf.map(PlanetaryStage::planetOrder).orElse(shaft.order());
  }

  /**
   * Damage strikes hardest under the load, so whatever moves through the loaded zone has sidebands
   * at its own rate. A planet bearing also passes the sensor with the carrier.
   */
  @Override
  public List<Signature> signatures() {
    OptionalDouble once = OptionalDouble.of(1);
    OptionalDouble never = OptionalDouble.empty();
    boolean innerTurns = turning == Ring.INNER;
    OptionalDouble cage = orders.cage().stream().map(c -> innerTurns ? c : 1 - c).findFirst();
    List<Signature> known = new ArrayList<>();
    add(known, FaultKind.OUTER_RACE, orders.outer(), innerTurns ? never : once);
    add(known, FaultKind.INNER_RACE, orders.inner(), innerTurns ? once : never);
    add(known, FaultKind.ELEMENT, orders.element(), cage);
    add(known, FaultKind.CAGE, cage, never);
    return List.copyOf(known);
  }

  private void add(
      List<Signature> known,
      FaultKind fault,
      OptionalDouble perTurn,
      OptionalDouble loadedPerTurn) {
    if (perTurn.isPresent()) {
      DoubleStream loaded = loadedPerTurn.stream().map(each -> each * turnOrder());
      DoubleStream passing = planetOf.stream().mapToDouble(stage -> stage.input().order());
      List<Double> sidebands = DoubleStream.concat(loaded, passing).boxed().toList();
      known.add(new Signature(name, fault, perTurn.getAsDouble() * turnOrder(), sidebands));
    }
  }
}
