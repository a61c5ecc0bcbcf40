/**
 * The benchmarks behind {@code ./bench}; {@link fgpp.bench.Bench} lists them. Each takes {@link fgpp.bench.Case}s on
 * {@link fgpp.bench.Graphs}, has a {@link fgpp.bench.Runner} time and check them, and prints a Markdown
 * {@link fgpp.bench.Table}. Internal, and no part of the plugin jar.
 */
@NullMarked
package fgpp.bench;

import org.jspecify.annotations.NullMarked;
