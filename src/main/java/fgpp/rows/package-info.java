/**
 * Turns groups into the rows of the three forms, and writes the tags of {@code .write}. Internal. Read {@link
 * fgpp.rows.Answer} first.
 */
@NullMarked
package fgpp.rows;

import org.jspecify.annotations.NullMarked;
