package io.windhover.monitor.rotor;

import io.windhover.api.monitor.Data;
import java.util.ArrayList;
import java.util.List;

/** One of the last recordings. */
record Recent(List<Spell> spells) {

  private static final String KEY = "recent";

  /** Oldest first. */
  static List<Recent> in(Data state) {
    return !state.has(KEY)
        ? List.of()
        : state.list(KEY).stream()
            .map(each -> new Recent(Spell.unpacked(each.numbers("spells"))))
            .toList();
  }

  /** The state with this as the latest of at most {@code window}. */
  Data into(Data state, int window) {
    List<Data> all = new ArrayList<>(state.has(KEY) ? state.list(KEY) : List.of());
    all.add(Data.EMPTY.with("spells", Spell.packed(spells)));
    return state.withList(KEY, all.subList(Math.max(0, all.size() - window), all.size()));
  }
}
