/**
 * Lets the command line talk to the running appliance: a line of request and a JSON reply, on a
 * Unix socket that only the owner of the data folder can reach.
 */
@NullMarked
package io.windhover.bridge.control;

import org.jspecify.annotations.NullMarked;
