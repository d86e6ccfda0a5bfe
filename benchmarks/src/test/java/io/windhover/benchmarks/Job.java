package io.windhover.benchmarks;

import java.util.Locale;

/** A hot path, done by the code that the monitors run. reference.py has each under its name. */
public enum Job {
  SUBSPACE("Subspace identification at 40 orders", new Identification()),
  ENVELOPE("Envelope spectrum", new Demodulation()),
  COHERENCE("Cyclic coherence", new Coherence());

  /** Inputs and answers are flat, as reference.py writes them. */
  interface Work {
    Object solve(double[] input);

    /** Solves it, and fails unless that agrees with SciPy's answer. */
    void check(double[] input, double[] answer);
  }

  private final String title;
  private final Work work;

  Job(String title, Work work) {
    this.title = title;
    this.work = work;
  }

  String title() {
    return title;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Work work() {
    return work;
  }
}
