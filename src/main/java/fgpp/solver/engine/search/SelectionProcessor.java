package fgpp.solver.engine.search;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.presolve.Twins;

/** A processor whose decisions are held by one {@link Selection}. An objective adds only {@link #examine}. */
public abstract class SelectionProcessor extends NodeProcessor {
    private final Selection selection;

    protected SelectionProcessor(Twins twins, Selection selection) {
        super(twins);
        this.selection = selection;
    }

    @Override
    protected void push() {
        selection.push();
    }

    @Override
    protected void pop() {
        selection.pop();
    }

    @Override
    protected boolean isCandidate(int node) {
        return selection.isCandidate(node);
    }

    @Override
    protected boolean isChosen(int node) {
        return selection.isChosen(node);
    }

    @Override
    protected int picksLeft() {
        return selection.picksLeft();
    }

    @Override
    protected void take(int node) {
        selection.take(node);
    }

    @Override
    protected void drop(int node) {
        selection.drop(node);
    }

    @Override
    public long bound() {
        return selection.bound();
    }
}
