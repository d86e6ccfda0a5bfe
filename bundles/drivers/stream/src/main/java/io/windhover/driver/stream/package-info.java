/** Recordings from interleaved binary samples on a TCP socket, a pipe or a device file. */
@NullMarked
package io.windhover.driver.stream;

import org.jspecify.annotations.NullMarked;
