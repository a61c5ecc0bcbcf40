package fgpp.solver.sites;

import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * A set that changes by swaps. Each target knows its two nearest members, so one pass over a site's column finds the
 * member that it best replaces, as in Schubert and Rousseeuw's FasterPAM. Sums are in floating point, and prove nothing.
 * For one thread.
 */
final class Swaps {
    private static final int NOBODY = -1;

    /** Under constraints, every member is tried as the one to leave if there are no more than this. */
    private static final int MOST_TRIED = 64;

    /** The members, the forced ones first. A member's index here is its <em>seat</em>. */
    final int[] members;

    private final SiteModel model;
    private final Table table;
    private final Meter meter;
    private final Trackers trackers;
    private final int[] seats;

    /** By target: the seats of its two nearest members, and their distances. Seat k stands for none. */
    private final int[] first;

    private final int[] second;
    private final double[] firstDistance;
    private final double[] secondDistance;

    /** By seat: what the set loses without that member, and how much of that the site last tried gives back. */
    private final double[] losses;

    private final double[] refunds;
    private final int[] refunded;
    private double value;
    private double violation;
    private int cheapest;
    private int turn;

    /** After {@link #tryOut}: the seat to give up, and the set's violation then. */
    private int leaving;

    private double violationAfter;

    Swaps(SiteModel model, int k, Memory memory, Meter meter) {
        this.model = model;
        this.meter = meter;
        table = model.table;
        trackers = new Trackers(model.constraints(), k, memory, meter);
        members = memory.ints(k);
        Arrays.fill(members, NOBODY);
        seats = memory.ints(model.size());
        Arrays.fill(seats, NOBODY);
        first = memory.ints(table.targetCount());
        second = memory.ints(table.targetCount());
        firstDistance = memory.doubles(table.targetCount());
        secondDistance = memory.doubles(table.targetCount());
        losses = memory.doubles(k + 1);
        refunds = memory.doubles(k + 1);
        refunded = memory.ints(k + 2);
    }

    /** Starts from a set whose forced sites come first. {@code allowed} says whether it meets the constraints. */
    void reset(int[] set, boolean allowed) {
        for (int seat = 0; seat < members.length && members[seat] != NOBODY; seat++) {
            seats[members[seat]] = NOBODY;
            trackers.remove(members[seat]);
        }
        value = model.offset;
        for (int seat = 0; seat < members.length; seat++) {
            members[seat] = set[seat];
            seats[set[seat]] = seat;
            trackers.add(set[seat]);
            losses[seat] = model.nodeTerms[set[seat]];
            value += losses[seat];
        }
        for (int target = 0; target < first.length; target++) {
            survey(target);
            book(target, 1);
        }
        violation = allowed ? 0 : members.length;
        findCheapest();
    }

    double value() {
        return value;
    }

    /** 0 if the set seems allowed. */
    double violation() {
        return violation;
    }

    boolean has(int site) {
        return seats[site] != NOBODY;
    }

    /** Finds a target's two nearest members from its row. */
    private void survey(int target) {
        int[] row = table.sites[target];
        double[] distances = table.rowDistances[target];
        double farthest = model.farthest(target);
        first[target] = members.length;
        second[target] = members.length;
        firstDistance[target] = farthest;
        secondDistance[target] = farthest;
        int i = 0;
        for (; i < row.length; i++) {
            int seat = seats[row[i]];
            if (seat != NOBODY) {
                if (distances[i] >= farthest) {
                    break;
                }
                if (first[target] < members.length) {
                    second[target] = seat;
                    secondDistance[target] = distances[i];
                    break;
                }
                first[target] = seat;
                firstDistance[target] = distances[i];
            }
        }
        meter.charge(i / 2 + 6);
    }

    /** Adds a target's part to the value and to its member's loss, or takes it back. */
    private void book(int target, int sign) {
        double weight = sign * model.weights[target];
        value -= weight * firstDistance[target];
        losses[first[target]] += weight * (secondDistance[target] - firstDistance[target]);
    }

    private void findCheapest() {
        cheapest = members.length - 1;
        for (int seat = model.forced.length; seat < members.length; seat++) {
            cheapest = losses[seat] < losses[cheapest] ? seat : cheapest;
        }
        meter.charge(members.length / 2);
    }

    /** What the best swap for a site outside the set gains, less {@code penalty} for each unit of added violation. */
    double tryOut(int site, double penalty) {
        int[] column = table.targets(site);
        double[] distances = table.columnDistances(site);
        double gain = model.nodeTerms[site];
        int count = 0;
        for (int i = 0; i < column.length; i++) {
            int target = column[i];
            double distance = distances[i];
            if (distance < secondDistance[target]) {
                double weight = model.weights[target];
                double near = firstDistance[target];
                if (distance < near) {
                    gain += weight * (near - distance);
                    distance = near;
                }
                int seat = first[target];
                refunded[count] = seat;
                count += refunds[seat] == 0 ? 1 : 0;
                refunds[seat] += weight * (secondDistance[target] - distance) + Double.MIN_NORMAL;
            }
        }
        meter.charge(column.length + 4L * count + 10);
        leaving = NOBODY;
        double best = Double.NEGATIVE_INFINITY;
        int extra = trackers.isEmpty() ? 0 : Math.min(MOST_TRIED, members.length);
        for (int i = -1 - extra; i < count; i++) {
            turn = i < -1 ? (turn + 1) % members.length : turn;
            int seat = i < -1 ? turn : i < 0 ? cheapest : refunded[i];
            double plain = gain - losses[seat] + refunds[seat];
            if (seat >= model.forced.length && seat < members.length && plain + penalty * violation > best) {
                double after = trackers.violationAfter(members[seat], site);
                double priced = plain - (after == violation ? 0 : penalty * (after - violation));
                if (priced > best) {
                    best = priced;
                    leaving = seat;
                    violationAfter = after;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            refunds[refunded[i]] = 0;
        }
        meter.charge(2L * extra);
        return best;
    }

    /** Makes the swap that {@link #tryOut} has just found for this site. */
    void swapIn(int site) {
        int seat = leaving;
        int old = members[seat];
        trackers.remove(old);
        trackers.add(site);
        violation = violationAfter;
        seats[old] = NOBODY;
        for (int target : table.targets(old)) {
            if (first[target] == seat || second[target] == seat) {
                book(target, -1);
                survey(target);
                book(target, 1);
            }
        }
        members[seat] = site;
        seats[site] = seat;
        losses[seat] = model.nodeTerms[site];
        value += (double) model.nodeTerms[site] - model.nodeTerms[old];
        int[] column = table.targets(site);
        double[] distances = table.columnDistances(site);
        for (int i = 0; i < column.length; i++) {
            int target = column[i];
            if (distances[i] < secondDistance[target]) {
                book(target, -1);
                boolean nearest = distances[i] < firstDistance[target];
                second[target] = nearest ? first[target] : seat;
                secondDistance[target] = nearest ? firstDistance[target] : distances[i];
                first[target] = nearest ? seat : first[target];
                firstDistance[target] = nearest ? distances[i] : firstDistance[target];
                book(target, 1);
            }
        }
        meter.charge(table.targets(old).length + 2L * column.length);
        findCheapest();
    }

    /** About what a member that is not forced saves its targets or costs by itself. */
    double typicalLoss() {
        double[] sizes = new double[members.length - model.forced.length];
        Arrays.setAll(
                sizes,
                i -> Math.abs(losses[model.forced.length + i] - model.nodeTerms[members[model.forced.length + i]])
                        + Math.abs((double) model.nodeTerms[members[model.forced.length + i]]));
        double[] positive =
                Arrays.stream(sizes).filter(size -> size >= 1).sorted().toArray();
        return positive.length == 0 ? model.grid.granularity : positive[positive.length / 2];
    }
}
