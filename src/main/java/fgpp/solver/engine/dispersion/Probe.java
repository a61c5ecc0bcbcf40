package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.search.NodeProcessor;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an allowed set has no conflict at one threshold. It offers such a set if there is one, and otherwise
 * lowers the bound. Two searches and a cover by cliques share the work, and the first to finish decides.
 */
final class Probe implements Worker {
    /** The cover is improved until this many rounds in a row have gained nothing, before a search is built on it. */
    private static final int IDLE_ROUNDS = 12;

    final double threshold;

    /** Whether it searches among all places. Otherwise it proves nothing. */
    final boolean whole;

    private final Places places;
    private final Bracket bracket;
    private final Context context;
    private final Memory memory;
    private final ConflictRows conflicts;
    private final IteratedCover cover;
    private final Twins noTwins;
    private final Schedule schedule = new Schedule();
    private volatile @Nullable Search byCliques;
    private volatile @Nullable Search byColouring;
    private volatile boolean satisfied;
    private volatile boolean refuted;
    private volatile int cliques = Integer.MAX_VALUE;

    /** A tree with the memory of what it searches. */
    private record Search(Tree tree, Memory memory) {
        void close() {
            tree.close();
            memory.close();
        }
    }

    /** Takes over the memory. */
    Probe(double threshold, int[] among, Places places, Bracket bracket, Context context, Memory memory, Meter meter) {
        this.threshold = threshold;
        whole = among.length == places.size();
        this.places = places;
        this.bracket = bracket;
        this.context = context;
        this.memory = memory;
        context.statistics().count("probe");
        conflicts = ConflictRows.at(threshold, among, places, memory, meter);
        cover = new IteratedCover(conflicts, memory, meter);
        noTwins = new Twins(places, memory);
        improveCover(meter, 0);
        schedule.add(0, () -> 1, (payer, work) -> search(byCliques, payer, work));
        schedule.add(0, () -> suitsCliques() ? 0.2 : 0.02, new Solo(this::improveCover));
        if (context.tuning().uses(ColouringProcessor.NAME)) {
            schedule.add(0, () -> suitsCliques() ? 0.1 : 1, this::colour);
        }
    }

    /** Each clique beyond the picks multiplies the ways to choose the required ones. */
    private boolean suitsCliques() {
        return cliques <= places.picks + 2 + places.picks / 2;
    }

    /** Starts the search by cliques afresh whenever there are fewer of them. */
    private boolean improveCover(Meter meter, long work) {
        long end = meter.work() + work;
        for (int idle = work == 0 ? 0 : IDLE_ROUNDS;
                cover.count() >= places.picks && (idle < IDLE_ROUNDS || meter.work() < end); ) {
            int before = cover.count();
            cover.improve(meter);
            idle = cover.count() < before ? 0 : idle + 1;
        }
        if (cover.count() < places.picks) {
            refute();
        } else if (cover.count() < cliques) {
            cliques = cover.count();
            if (context.tuning().uses(CliqueProcessor.NAME)
                    && (suitsCliques() || !context.tuning().uses(ColouringProcessor.NAME))) {
                Search old = byCliques;
                if (old != null) {
                    old.close();
                }
                Memory part = memory.part();
                Cliques laidOut = new Cliques(conflicts, cover, part, meter);
                byCliques =
                        start(part, (own, steps) -> new CliqueProcessor(this, laidOut, noTwins, selection(own, steps)));
            }
        }
        return true;
    }

    private boolean colour(Meter meter, long work) {
        synchronized (noTwins) {
            if (byColouring == null) {
                Memory part = memory.part();
                ConflictRows sorted = conflicts.byDegree(part, meter);
                byColouring = start(
                        part, (own, steps) -> new ColouringProcessor(this, sorted, noTwins, selection(own, steps)));
            }
        }
        return search(byColouring, meter, work);
    }

    private Selection selection(Memory own, Meter meter) {
        return new Selection(places, bracket.incumbent, own, meter);
    }

    private Search start(Memory part, BiFunction<Memory, Meter, NodeProcessor> processors) {
        return new Search(new Tree(context.threads(), 0, processors, context.statistics(), part), part);
    }

    private boolean search(@Nullable Search search, Meter meter, long work) {
        if (search == null) {
            return false;
        }
        boolean worked = search.tree.advance(meter, work);
        // The bound is read first. Once a set is found the tree closes all its nodes, which must not pass for a proof.
        if (search.tree.bound() == Incumbent.NONE && !satisfied) {
            refute();
        }
        return worked;
    }

    private void refute() {
        if (whole) {
            bracket.limit(conflicts.longest());
        }
        refuted = true;
    }

    /** Takes a set that has no conflict, if it is allowed. */
    void offer(int[] set, Meter meter) {
        if (places.constraints().stream().allMatch(constraint -> constraint.accepts(set, meter))) {
            try (Memory scratch = memory.part();
                    Places.Ruler ruler = places.ruler(scratch)) {
                bracket.offer(set, ruler, meter);
            }
            satisfied = true;
        }
    }

    boolean satisfied() {
        return satisfied;
    }

    /** Whether its answer is still unknown. */
    boolean open() {
        return !refuted && bracket.best() <= threshold && threshold < bracket.bound();
    }

    @Override
    public boolean advance(Meter meter, long work) {
        return schedule.advance(meter, work);
    }

    /** The work done since it was set up. */
    long work() {
        return schedule.work();
    }

    @Override
    public void close() {
        for (Search search : new Search[] {byCliques, byColouring}) {
            if (search != null) {
                search.close();
            }
        }
        memory.close();
    }
}
