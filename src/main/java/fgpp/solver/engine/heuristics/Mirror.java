package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A large move for models in which edges cost: within one tight cluster, members and outsiders change places. In a cut that
 * keeps what the cluster's own edges are worth, whereas any way there by swaps would first lose much of it.
 */
final class Mirror {
    private Mirror() {}

    /** The set with a random cluster turned over. Its size may change. */
    static int[] of(Model model, int[] set, SplittableRandom random, Memory memory, Meter meter) {
        boolean[] turned = cluster(model, set, random, memory, meter);
        NodeSet members = new NodeSet(set, model.size());
        return IntStream.range(0, model.size())
                .filter(node -> members.contains(node) != turned[node])
                .toArray();
    }

    /** Marks a cluster of random size. It grows from a random member, each time by the node that it repels most. */
    static boolean[] cluster(Model model, int[] set, SplittableRandom random, Memory memory, Meter meter) {
        int n = model.size();
        boolean[] turned = memory.booleans(n);
        long[] pull = memory.longs(n);
        int size = (int) (4 * Math.pow(set.length / 4.0, random.nextDouble()));
        for (int i = 0, node = set[random.nextInt(set.length)]; i < size && node >= 0; i++) {
            turned[node] = true;
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                pull[model.neighbour(slot)] += model.pair(slot);
            }
            meter.charge(model.degree(node) + n / 2);
            node = -1;
            for (int other = 0; other < n; other++) {
                node = !turned[other] && (node < 0 || pull[other] < pull[node]) ? other : node;
            }
        }
        return turned;
    }
}
