package fgpp.problem.question;

/** The figures of a {@link ChosenSet} that only one kind of objective has. */
public interface Figures {
    /** For an objective that has none. */
    Figures NONE = new Figures() {};
}
