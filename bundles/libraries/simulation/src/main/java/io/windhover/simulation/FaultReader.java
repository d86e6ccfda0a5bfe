package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.Tower;
import io.windhover.mechanics.drivetrain.Drivetrain;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads a fault of any kind, from {@code turbine.yaml} or as typed. */
record FaultReader(
    Tower tower, Drivetrain drivetrain, List<Subject> subjects, List<Source> sources) {

  private static final int MAX_FAULTS = 100;

  List<Fault> read(Settings list) {
    if (list.list().size() > MAX_FAULTS) {
      throw list.error("has more than the limit of " + MAX_FAULTS + "; remove some");
    }
    return list.list().stream().map(this::readItem).toList();
  }

  Fault parse(String spec) {
    Optional<Fault> other = ofSubject(subject -> subject.parseFault(spec));
    if (other.isPresent()) {
      return other.get();
    }
    if (SensorFailure.isMeant(spec)) {
      return SensorFailure.parse(spec, sources);
    }
    boolean ofPart = spec.indexOf(':') != spec.lastIndexOf(':');
    return ofPart ? DrivetrainFault.parse(spec, drivetrain) : StiffnessLoss.parse(spec, tower);
  }

  private Fault readItem(Settings item) {
    Optional<Fault> other = ofSubject(subject -> subject.readFault(item));
    if (other.isPresent()) {
      return other.get();
    }
    if (item.get("channel").isPresent()) {
      return SensorFailure.read(item, sources);
    }
    return item.get("part").isPresent()
        ? DrivetrainFault.read(item, drivetrain)
        : StiffnessLoss.read(item, tower);
  }

  private Optional<Fault> ofSubject(Function<Subject, Optional<Fault>> reader) {
    return subjects.stream().map(reader).flatMap(Optional::stream).findFirst();
  }
}
