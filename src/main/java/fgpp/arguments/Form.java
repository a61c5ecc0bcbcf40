package fgpp.arguments;

/** The three forms that every procedure has. */
public enum Form {
    PLAIN,
    STREAM,
    WRITE
}
