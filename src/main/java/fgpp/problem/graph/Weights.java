package fgpp.problem.graph;

import fgpp.problem.Decimals;
import fgpp.problem.Host;

/**
 * The range, total and decimal places of a graph's edge weights, or of its node weights. Each direction of a directed
 * edge counts as a weight of its own.
 */
public final class Weights {
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double total;
    private int places;

    private Weights() {}

    public static Weights ofEdges(Graph graph, Host host) {
        Weights weights = new Weights();
        if (!graph.weighted()) {
            weights.add(1);
            weights.total = graph.edgeCount();
        } else if (graph instanceof CompleteGraph complete) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                host.checkCancelled();
                weights.addAll(complete.lowerRow(node));
            }
        } else {
            for (int slot = 0, slots = 2 * graph.edgeCount(); slot < slots; slot++) {
                Host.poll(host, slot);
                weights.add(graph.cutWeight(slot));
            }
            weights.total /= graph.directed() ? 1 : 2;
        }
        return weights;
    }

    public static Weights ofNodes(Graph graph, Host host) {
        Weights weights = new Weights();
        for (int node = 0; graph.hasNodeWeights() && node < graph.nodeCount(); node++) {
            Host.poll(host, node);
            weights.add(graph.nodeWeight(node));
        }
        return weights;
    }

    /** Any numbers. */
    public static Weights of(double... numbers) {
        Weights weights = new Weights();
        for (double number : numbers) {
            weights.add(number);
        }
        return weights;
    }

    private void add(double weight) {
        if (weight < least) {
            least = weight;
        }
        if (weight > most) {
            most = weight;
        }
        total += Math.abs(weight);
        if (places != Decimals.NOT_SHORT) {
            places = Decimals.places(weight, places);
        }
    }

    /** As {@link #add} for each, and several times as quick. */
    private void addAll(double[] row) {
        double low = least;
        double high = most;
        double sum = total;
        for (double weight : row) {
            low = weight < low ? weight : low;
            high = weight > high ? weight : high;
            sum += Math.abs(weight);
        }
        least = low;
        most = high;
        total = sum;
        for (int i = 0; i < row.length && places != Decimals.NOT_SHORT; i++) {
            places = Decimals.places(row[i], places);
        }
    }

    /** The most that {@code factor} times a weight comes to, or 0 if that is never positive. */
    public double mostTimes(double factor) {
        return total == 0 ? 0 : Math.max(0, Math.max(factor * least, factor * most));
    }

    /** The largest absolute value of a weight. */
    public double heaviest() {
        return Math.max(mostTimes(1), mostTimes(-1));
    }

    /** The sum of the weights' absolute values. */
    public double total() {
        return total;
    }

    public boolean allEqual() {
        return least == most;
    }

    /** The decimal places that make every weight a short whole number, or {@link Decimals#NOT_SHORT}. */
    public int places() {
        return places <= 0 || Decimals.places(heaviest(), places) == places ? places : Decimals.NOT_SHORT;
    }

    /** The power of ten that makes every weight whole, or 0 if there is none. */
    public double scale() {
        return places() == Decimals.NOT_SHORT ? 0 : Decimals.power(places);
    }
}
