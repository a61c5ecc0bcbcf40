/**
 * Ties a call to the server that it runs in: cancellation, memory accounting, progress and error codes. Internal. Read
 * {@link fgpp.host.TransactionHost} first.
 */
@NullMarked
package fgpp.host;

import org.jspecify.annotations.NullMarked;
