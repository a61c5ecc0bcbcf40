package fgpp.solver.sizes;

import fgpp.problem.Deadline;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.ChosenSet;
import java.util.Arrays;

/**
 * Drops members from a set until none can go without a loss or a broken condition. It tries many at once, half as many
 * after a failure and twice as many after a success.
 */
final class Trimming {
    /** The time that it may take beyond the deadline, so that a set that is not proved is still trimmed. */
    private static final double GRACE_SECONDS = 0.1;

    /** A proof promises at least this many times the margin that a search uses. */
    private static final double MARGIN_LEFT = 1.04;

    private final Request request;
    private final int min;
    private final Deadline deadline;

    /** The given set's value plus its margin. A proof for that set shows only that no other exceeds this. */
    private double ceiling;

    Trimming(Request request, int min, Deadline deadline) {
        this.request = request;
        this.min = min;
        this.deadline = Deadline.of(deadline.secondsLeft() + GRACE_SECONDS, deadline.host());
    }

    ChosenSet trim(ChosenSet given) {
        ceiling = request.valueOf(given) + request.searches().margin(given);
        ChosenSet set = given;
        for (int before = Integer.MAX_VALUE; set.size() < before && set.size() > min; ) {
            before = set.size();
            set = dropSome(set);
        }
        return set;
    }

    /**
     * Whether the proof still covers a smaller set. Where sums are not exact, dropping huge terms that cancel keeps the
     * value but shrinks the margin.
     */
    private boolean staysProved(ChosenSet set) {
        return request.valueOf(set) + MARGIN_LEFT * request.searches().margin(set) >= ceiling;
    }

    /** Returns the same set only if no member can go, or time is up. */
    private ChosenSet dropSome(ChosenSet given) {
        Graph graph = request.searches().graph();
        Members included = new Members(graph, request.constraints().include());
        int[] spare = Arrays.stream(request.searches().spareMembers(given))
                .filter(node -> !included.has(node))
                .toArray();
        ChosenSet set = given;
        int batch = spare.length;
        for (int next = 0; next < spare.length && set.size() > min && !deadline.expired(); ) {
            batch = Math.min(batch, Math.min(spare.length - next, set.size() - min));
            Members dropped = new Members(graph, Arrays.copyOfRange(spare, next, next + batch));
            int[] rest = Arrays.stream(set.nodes())
                    .filter(node -> !dropped.has(node))
                    .toArray();
            ChosenSet smaller =
                    request.checker().allows(rest) ? request.searches().recount(rest) : null;
            if (smaller != null && request.valueOf(smaller) >= request.valueOf(set) && staysProved(smaller)) {
                set = smaller;
                next += batch;
                batch *= 2;
            } else if (batch > 1) {
                batch /= 2;
            } else if (smaller != null && 16 * (given.size() - set.size()) > spare.length) {
                // Much has gone, so a new list of spare members is likely to be far shorter.
                break;
            } else {
                next++;
            }
        }
        return set;
    }
}
