/** What a call asks, and the groups that answer it. Read {@code Question} first. */
@NullMarked
package fgpp.problem.question;

import org.jspecify.annotations.NullMarked;
