/** Reads LabVIEW's text files. */
@NullMarked
package io.windhover.formats.lvm;

import org.jspecify.annotations.NullMarked;
