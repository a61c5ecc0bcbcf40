package fgpp.demo;

/** Something that the user can put right. The message is all that they see. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
