/** An example of a monitor of one's own. */
@NullMarked
package com.example.crest;

import org.jspecify.annotations.NullMarked;
