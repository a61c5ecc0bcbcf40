package fgpp.problem;

/** The caller's mistake. The message reaches the user as it is, so it names the argument, the value and the fix. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }
}
