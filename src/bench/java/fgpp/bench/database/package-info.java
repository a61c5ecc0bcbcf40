/** Measurements in an embedded Neo4j that has the packaged jar as its plugin. */
@NullMarked
package fgpp.bench.database;

import org.jspecify.annotations.NullMarked;
