/** Linear regression that withstands outliers, serial correlation and too many candidates. */
@NullMarked
package io.windhover.numerics.regression;

import org.jspecify.annotations.NullMarked;
