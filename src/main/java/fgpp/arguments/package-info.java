/**
 * Turns the values that Cypher passes into a {@link fgpp.arguments.Request}, strictly. Internal. Read {@link
 * fgpp.arguments.RequestParser} first. Every refusal names the argument, the value and what would work.
 */
@NullMarked
package fgpp.arguments;

import org.jspecify.annotations.NullMarked;
