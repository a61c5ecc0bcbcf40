/**
 * The commands of {@code ./bench}; {@link fgpp.bench.Bench} lists them. Each takes {@link fgpp.bench.cases.Case}s on
 * {@link fgpp.bench.cases.Graphs}, has a {@link fgpp.bench.run.Runner} time and check them, and prints a Markdown
 * {@link fgpp.bench.text.Table}. Internal, and no part of the plugin jar.
 */
@NullMarked
package fgpp.bench;

import org.jspecify.annotations.NullMarked;
