/**
 * Users, trusted clients and the audit log. They are files, which the commands change whether or
 * not the appliance runs.
 */
@NullMarked
package io.windhover.access;

import org.jspecify.annotations.NullMarked;
