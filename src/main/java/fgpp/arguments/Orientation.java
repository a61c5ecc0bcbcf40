package fgpp.arguments;

/** The values of the {@code orientation} key: which relationships with one end in a set are cut. */
public enum Orientation {
    /** All of them. */
    UNDIRECTED,
    /** Those that leave the set. */
    NATURAL,
    /** Those that enter it. */
    REVERSE
}
