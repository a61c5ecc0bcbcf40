/** Graphs in compact arrays, how they are built from edges or vectors, and the distances in them. Read {@code Graph} first. */
@NullMarked
package fgpp.problem.graph;

import org.jspecify.annotations.NullMarked;
