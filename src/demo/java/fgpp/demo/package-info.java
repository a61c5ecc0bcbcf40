/**
 * What {@code ./demo} runs: a {@link fgpp.demo.Tour} of a few calls, or a {@link fgpp.demo.Server} with Neo4j Browser.
 * Start at {@link fgpp.demo.Demo}. Internal, and no part of the plugin jar.
 */
@NullMarked
package fgpp.demo;

import org.jspecify.annotations.NullMarked;
