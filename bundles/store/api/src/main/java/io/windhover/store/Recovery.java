package io.windhover.store;

/**
 * A damaged database was replaced, and the journal has yet to bring the new one up to date.
 *
 * @param fromBackup false if there was no usable backup, so that it began empty
 */
public record Recovery(boolean fromBackup, String cause) {}
