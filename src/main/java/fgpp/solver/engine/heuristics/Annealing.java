package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing, for models in which edges cost. Tabu search always finds a light node to move, and leaves the heavy
 * ones where they are. Annealing settles the heavy ones first.
 *
 * <p>Nodes move in and out one at a time. Each member pays a Lagrange multiplier, which follows the size so as to hold it near k.
 * It ignores constraints.
 */
final class Annealing {
    /** A move that loses this many times the temperature is not even drawn for. */
    private static final int UNLIKELY = 8;

    /** The last temperature, as a share of the first. */
    private static final double COLDEST = 0.1;

    /** The first temperature is at most this many times what a member gains, on average, beyond the worst member. */
    private static final double HOTTEST = 5;

    /** A size that is off by all of k changes the multiplier by this many times the temperature. */
    private static final double STIFFNESS = 40;

    private final Model model;
    private final int k;
    private final SplittableRandom random;
    private final Meter meter;
    private final boolean[] chosen;
    private final long[] gain;
    private int size;
    private double multiplier;

    /** Starts from k nodes. */
    Annealing(Model model, int[] start, SplittableRandom random, Memory memory, Meter meter) {
        this.model = model;
        this.random = random;
        this.meter = meter;
        k = start.length;
        chosen = memory.booleans(model.size());
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        for (int node : start) {
            flip(node);
        }
    }

    /** Heats the movable nodes by a random amount, and cools them in this many sweeps. Returns about k nodes. */
    int[] run(int[] movable, int sweeps) {
        multiplier = IntStream.range(0, gain.length)
                .filter(node -> chosen[node])
                .mapToDouble(this::plainGain)
                .min()
                .orElse(0);
        double margin = IntStream.range(0, gain.length)
                        .filter(node -> chosen[node])
                        .mapToDouble(node -> plainGain(node) - multiplier)
                        .sum()
                / k;
        double temperature = (1 + margin) * HOTTEST * Math.pow(COLDEST, random.nextDouble() / 2);
        double cooling = Math.pow(COLDEST, 1.0 / sweeps);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            // The penalty on a size other than k is just strong enough to leave the size some play.
            double stiffness = temperature * STIFFNESS / k;
            for (int node : movable) {
                double surplus = plainGain(node) - multiplier - stiffness * (size - k + (chosen[node] ? -0.5 : 0.5));
                double loss = chosen[node] ? surplus : -surplus;
                if (loss < UNLIKELY * temperature && (loss < 0 || accepts(loss / temperature))) {
                    flip(node);
                }
                meter.charge(1);
            }
            multiplier += stiffness * (size - k) / 2;
            temperature *= cooling;
        }
        return IntStream.range(0, gain.length).filter(node -> chosen[node]).toArray();
    }

    /** With the shift put back, since that adds the same to every set only if they have the same size. */
    private double plainGain(int node) {
        return gain[node] + (double) model.origin().shift() * (chosen[node] ? size - 1 : size);
    }

    private boolean accepts(double loss) {
        meter.charge(4);
        return random.nextDouble() < Math.exp(-loss);
    }

    private void flip(int node) {
        int sign = chosen[node] ? -1 : 1;
        chosen[node] = !chosen[node];
        size += sign;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            gain[model.neighbour(slot)] += sign * model.pair(slot);
        }
        meter.charge(model.degree(node) / 2 + 4);
    }
}
