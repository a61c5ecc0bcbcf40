package fgpp.solver.engine.dispersion;

import fgpp.problem.Host;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.solver.engine.constraints.ConstraintKinds;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.GroundSet;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The nodes that one search picks from, numbered from 0, and their distances. The included nodes are numbered after them.
 * A set's value is the bits of its least distance, which are in the same order as the distances.
 */
final class Places implements GroundSet, AutoCloseable {
    private static final int ABSENT = -1;

    final Distances distances;
    final int picks;

    private final RowCache cache;
    private final Host host;
    private final List<Constraint> constraints;
    private final int size;
    private final int[] graphNodes;
    private final int[] placeOf;
    private final List<Ruler> rulers = new ArrayList<>();

    Places(Choice choice, Distances distances, RowCache cache, Host host, Memory memory, Meter meter) {
        this.distances = distances;
        this.cache = cache;
        this.host = host;
        Graph graph = choice.graph();
        Constraints given = choice.constraints();
        int[] include = given.include();
        FreeNodes free = new FreeNodes(graph, given, memory, meter);
        constraints = ConstraintKinds.read(choice, free, memory, meter);
        picks = choice.k() - include.length;
        size = free.size();
        graphNodes = memory.ints(size + include.length);
        placeOf = memory.ints(graph.nodeCount());
        Arrays.fill(placeOf, ABSENT);
        for (int place = 0; place < graphNodes.length; place++) {
            graphNodes[place] = place < size ? free.graphNode(place) : include[place - size];
            placeOf[graphNodes[place]] = place;
        }
    }

    @Override
    public int size() {
        return size;
    }

    /** The number of places and included nodes. */
    int total() {
        return graphNodes.length;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    boolean interchangeable(int a, int b) {
        for (int i = 0; i < constraints.size(); i++) {
            if (!constraints.get(i).interchangeable(a, b)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long value(int[] set) {
        try (Distances.Reader reader = distances.reader(Host.NONE)) {
            return Double.doubleToLongBits(reader.least(graphNodes(set)));
        }
    }

    int graphNode(int place) {
        return graphNodes[place];
    }

    /** The graph's nodes for these places, followed by the included ones. */
    int[] graphNodes(int[] set) {
        int[] nodes = new int[set.length + total() - size];
        Arrays.setAll(nodes, i -> graphNodes[i < set.length ? set[i] : size + i - set.length]);
        return nodes;
    }

    /** A limit on every set's value that needs no search. */
    double packingLimit() {
        return distances.packingLimit(graphNodes, picks + total() - size, host);
    }

    /** A ruler for one thread. It closes with these places at the latest. */
    synchronized Ruler ruler(Memory memory) {
        Ruler ruler = new Ruler(memory);
        rulers.add(ruler);
        return ruler;
    }

    @Override
    public synchronized void close() {
        List.copyOf(rulers).forEach(Ruler::close);
    }

    /** Measures between places, and charges the work to a meter. */
    final class Ruler implements AutoCloseable {
        /** What the last {@link #within} found. */
        final int[] found;

        final double[] foundAt;
        private final Distances.Reader reader;

        private Ruler(Memory memory) {
            found = memory.ints(total());
            foundAt = memory.doubles(total());
            reader = distances.reader(host);
        }

        /** Lists the other places and included nodes within the radius, and counts them. */
        int within(int place, double radius, Meter meter) {
            return find(place, radius, true, meter);
        }

        /** The same, but a distance well below the radius may be overstated. */
        int around(int place, double radius, Meter meter) {
            return find(place, radius, false, meter);
        }

        private int find(int place, double radius, boolean exact, Meter meter) {
            int count = 0;
            double[] row = cache.row(graphNodes[place], reader, meter);
            if (row != null) {
                for (int other = 0; other < graphNodes.length; other++) {
                    found[count] = other;
                    foundAt[count] = row[graphNodes[other]];
                    count += foundAt[count] <= radius && other != place ? 1 : 0;
                }
                meter.charge(graphNodes.length / 2 + 1);
                return count;
            }
            int source = graphNodes[place];
            for (int i = (exact ? reader.within(source, radius) : reader.around(source, radius)) - 1; i >= 0; i--) {
                int other = placeOf[reader.node(i)];
                if (other != ABSENT && other != place) {
                    found[count] = other;
                    foundAt[count++] = reader.distance(i);
                }
            }
            meter.charge(reader.takeWork() + count);
            return count;
        }

        /** See {@link Distances.Reader#approach}. The array is by graph node. */
        void approach(int centre, double radius, double[] nearest, Meter meter) {
            reader.approach(graphNodes[centre], radius, nearest);
            meter.charge(reader.takeWork());
        }

        /** The least distance within a set of places and the included nodes. */
        double least(int[] set, Meter meter) {
            double least = reader.least(graphNodes(set));
            meter.charge(reader.takeWork());
            return least;
        }

        @Override
        public void close() {
            synchronized (Places.this) {
                reader.close();
                rulers.remove(this);
            }
        }
    }
}
