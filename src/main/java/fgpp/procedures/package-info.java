/**
 * What Cypher calls. The classes are internal; the procedure names are the public surface. Read {@link
 * fgpp.procedures.Call} first: it takes every call through arguments, projection, solver and rows.
 */
@NullMarked
package fgpp.procedures;

import org.jspecify.annotations.NullMarked;
