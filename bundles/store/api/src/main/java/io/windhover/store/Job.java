package io.windhover.store;

/** One monitor on one measurement: the owner of a state and of tags. */
public record Job(String monitor, String measurement) {}
