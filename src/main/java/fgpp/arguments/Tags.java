package fgpp.arguments;

import org.jspecify.annotations.Nullable;

/** What {@code .write} puts on chosen nodes. Both are null on the read forms. */
public record Tags(@Nullable String label, @Nullable String property) {}
