package io.windhover.store;

import io.windhover.api.monitor.Data;

/** A job's state, and the version of its monitor's format. */
public record SavedState(int version, Data data) {}
