/** Takes recordings and conditions from a watched folder. */
@NullMarked
package io.windhover.driver.files;

import org.jspecify.annotations.NullMarked;
