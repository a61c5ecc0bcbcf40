/** What a benchmark asks: the cases, their graphs, and the flags that choose them. */
@NullMarked
package fgpp.bench.cases;

import org.jspecify.annotations.NullMarked;
