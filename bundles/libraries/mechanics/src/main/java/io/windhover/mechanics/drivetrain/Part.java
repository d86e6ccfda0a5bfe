package io.windhover.mechanics.drivetrain;

import java.util.List;
import java.util.Optional;

/** A gear stage or a bearing: what a verdict names. */
public sealed interface Part permits Stage, Bearing {

  /** Unique among the parts, and fit for a tag's name. */
  String name();

  /** One for each fault whose order is known. */
  List<Signature> signatures();

  default Optional<Signature> signature(FaultKind fault) {
    return signatures().stream().filter(each -> each.fault() == fault).findFirst();
  }
}
