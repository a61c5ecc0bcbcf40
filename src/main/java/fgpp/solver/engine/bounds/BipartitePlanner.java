package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import org.jspecify.annotations.Nullable;

/** Begins a search with the {@link BipartiteBound} where edges earn and all of them join two sides. */
public final class BipartitePlanner implements SearchPlanner {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("bipartite", BipartitePlanner::new);

    private static final int MOST_EDGES = 1_000_000;

    @Override
    public @Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model model = now.model();

        if (model.lightestPair() < 0
                || model.heaviestPair() <= 0
                || model.edgeCount() > MOST_EDGES
                || now.cutoff().size() > now.context().tuning().largestDoll()) {
            return null;
        }
        boolean[] onLeft = sides(model, memory, meter);

        return onLeft == null
                ? null
                : new Plan() {
                    @Override
                    public Bound bound(Domain domain) {
                        return new BipartiteBound(domain, onLeft);
                    }

                    @Override
                    public double weight(long gap) {
                        return model.resemblesACut() ? (now.leads(gap) ? 4 : 0.1) : 8;
                    }

                    @Override
                    public boolean runsBeside(BoundKind.AtNodes other) {
                        return false;
                    }
                };
    }

    /** Whether each node is on the smaller side of its component, or null if there is an odd cycle. */
    static boolean @Nullable [] sides(Model model, Memory memory, Meter meter) {
        boolean[] onLeft = memory.booleans(model.size());
        try (Memory scratch = memory.part()) {
            boolean[] seen = scratch.booleans(model.size());
            int[] queue = scratch.ints(model.size());
            for (int first = 0; first < model.size(); first++) {
                if (seen[first]) {
                    continue;
                }
                seen[first] = true;
                queue[0] = first;
                int tail = 1;
                int leftCount = 0;
                for (int head = 0; head < tail; head++) {
                    int node = queue[head];
                    leftCount += onLeft[node] ? 1 : 0;
                    for (int slot = model.start(node); slot < model.end(node); slot++) {
                        int other = model.neighbour(slot);
                        if (!seen[other]) {
                            seen[other] = true;
                            onLeft[other] = !onLeft[node];
                            queue[tail++] = other;
                        } else if (onLeft[other] == onLeft[node]) {
                            return null;
                        }
                    }
                    meter.charge(2L * model.degree(node) + 4);
                }
                for (int i = 0; i < tail && 2 * leftCount > tail; i++) {
                    onLeft[queue[i]] = !onLeft[queue[i]];
                }
            }
        }
        return onLeft;
    }
}
