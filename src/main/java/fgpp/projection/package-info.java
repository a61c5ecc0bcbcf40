/**
 * Reads the part of the database that a call asks about into a {@link fgpp.problem.graph.Graph}. Internal. Read {@link
 * fgpp.projection.Projector} first. An <em>id</em> is Neo4j's number for a node, an <em>index</em> is the graph's.
 */
@NullMarked
package fgpp.projection;

import org.jspecify.annotations.NullMarked;
