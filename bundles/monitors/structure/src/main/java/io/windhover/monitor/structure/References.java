package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;

/** The references that were last in use. Making one takes seconds, and always gives the same. */
final class References {

  private static final int KEPT = 3;

  private record Entry(View view, List<Data> signatures, Reference reference) {}

  private final Axes axes;
  private final Method method;

  /** The latest last. */
  private final List<Entry> entries = new ArrayList<>();

  References(Axes axes, Method method) {
    this.axes = axes;
    this.method = method;
  }

  Method method() {
    return method;
  }

  Reference of(Baseline baseline, View view, List<Data> recent) {
    List<Data> signatures = baseline.signatures(view);
    Entry entry =
        entries.stream()
            .filter(each -> each.view.equals(view) && each.signatures.equals(signatures))
            .findFirst()
            .orElseGet(() -> make(view, signatures));
    entries.remove(entry);
    entries.add(entry);
    if (entries.size() > KEPT) {
      entries.remove(0);
    }
    entry.reference.update(baseline.spells(view), recent);
    return entry.reference;
  }

  private Entry make(View view, List<Data> signatures) {
    List<Signature> healthy = signatures.stream().map(Signature::from).toList();
    return new Entry(view, signatures, new Reference(healthy, view, axes, method));
  }
}
