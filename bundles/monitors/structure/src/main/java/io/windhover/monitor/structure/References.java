package io.windhover.monitor.structure;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;

/** The references that were last in use. Making one takes seconds, and always gives the same. */
final class References {

  private static final int KEPT = 3;

  private record Entry(List<String> channels, List<Data> signatures, Reference reference) {}

  /** The latest last. */
  private final List<Entry> entries = new ArrayList<>();

  Reference of(Baseline baseline, List<String> channels) {
    List<Data> signatures = baseline.signatures(channels);
    Entry entry =
        entries.stream()
            .filter(each -> each.channels.equals(channels) && each.signatures.equals(signatures))
            .findFirst()
            .orElseGet(() -> make(channels, signatures));
    entries.remove(entry);
    entries.add(entry);
    if (entries.size() > KEPT) {
      entries.remove(0);
    }
    return entry.reference;
  }

  private static Entry make(List<String> channels, List<Data> signatures) {
    List<Signature> healthy = signatures.stream().map(Signature::from).toList();
    return new Entry(channels, signatures, new Reference(healthy, channels));
  }
}
