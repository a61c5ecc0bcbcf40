/** The other solvers that this build is measured against. */
@NullMarked
package fgpp.bench.peers;

import org.jspecify.annotations.NullMarked;
