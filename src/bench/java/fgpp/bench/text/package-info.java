/** Reads the files that a benchmark is given, and prints its tables. */
@NullMarked
package fgpp.bench.text;

import org.jspecify.annotations.NullMarked;
