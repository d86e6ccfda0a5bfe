package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Data;
import io.windhover.api.monitor.Persistence;
import io.windhover.api.tag.Status;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where one test of one subject stands.
 *
 * @param evidence what the last recording that was judged showed, in whole sentences
 * @param unjudged recordings since that one
 * @param obstacle why the last of those was not judged
 */
record Finding(
    Status status,
    Fault fault,
    Persistence.Run run,
    String evidence,
    long unjudged,
    String obstacle) {

  /** After so many recordings that were not judged, OK no longer stands. */
  private static final int LONG_RUN = 72;

  /** A constant's position is its number on the wire. */
  enum Fault {
    NONE,
    ICE,
    STIFFNESS,
    PITCH
  }

  /** The fault counts only while the run is alarming. */
  static Finding judged(Persistence.Run run, Fault fault, String evidence) {
    return new Finding(
        run.status(), run.status().isAlarming() ? fault : Fault.NONE, run, evidence, 0, "");
  }

  static Finding learning(LearningPhase phase) {
    return new Finding(Status.LEARNING, Fault.NONE, Persistence.Run.NONE, phase.progress(), 0, "");
  }

  static Finding in(Data state, String name) {
    if (!state.has(name)) {
      return new Finding(Status.UNKNOWN, Fault.NONE, Persistence.Run.NONE, "", 0, "");
    }
    Data saved = state.data(name);
    return new Finding(
        Status.valueOf(saved.text("status")),
        Fault.valueOf(saved.text("fault")),
        Persistence.Run.in(saved, "run"),
        saved.text("evidence"),
        saved.count("unjudged"),
        "");
  }

  Data toData() {
    return Data.EMPTY
        .with("status", status.name())
        .with("fault", fault.name())
        .with("run", run.toData())
        .with("evidence", evidence)
        .with("unjudged", unjudged);
  }

  /** After a recording that could not be judged. A WARNING or an ALARM stands whatever comes. */
  Finding after(Obstacle met) {
    boolean stands =
        status.isAlarming() || (status == Status.OK && met.isPassing() && unjudged < LONG_RUN);
    return new Finding(
        stands ? status : Status.UNKNOWN,
        fault,
        run,
        stands ? evidence : "",
        Math.min(LONG_RUN, unjudged + 1),
        "The last recording was not judged: " + met.getMessage() + ".");
  }

  /** The words for all these findings about one subject, with none said twice. */
  static String reason(List<Finding> findings) {
    return Stream.concat(
            findings.stream().map(Finding::evidence), findings.stream().map(Finding::obstacle))
        .filter(words -> !words.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
