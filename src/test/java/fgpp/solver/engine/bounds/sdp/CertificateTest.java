package fgpp.solver.engine.bounds.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever the multipliers and the sizes of the terms, no set's exact value is above a bound. */
class CertificateTest {
    private static final int RUNS = 1_500 * Integer.getInteger("fgpp.rounds", 1);
    private static final int MOST_NODES = 10;
    private static final double[] EXTREMES = {
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, Double.MIN_VALUE, 1e-310, 0
    };

    private final Memory memory = new Memory(Host.NONE);
    private final Meter meter = new Meter(steps -> {});
    private final Certificate certificate = new Certificate(MOST_NODES, memory, meter);
    private final SignProblem problem = new SignProblem(MOST_NODES, 1, memory);
    private final Triangles triangles = new Triangles(32, memory);

    /** Random terms, an inequality that half the time says nothing, and the exact value of every set that meets it. */
    private static final class Terms {
        final int n;
        final int picks;
        /** Each node's pairs with those before it, and then its own term. */
        final double[][] rows;

        final int[] amounts;
        final int limit;
        final int[] sets;
        final BigDecimal[] values;

        Terms(Random random, DoubleSupplier term) {
            n = 2 + random.nextInt(MOST_NODES - 1);
            picks = 1 + random.nextInt(n - 1);
            rows = new double[n][];
            Arrays.setAll(
                    rows,
                    i -> IntStream.rangeClosed(0, i)
                            .mapToDouble(j -> term.getAsDouble())
                            .toArray());
            amounts = random.nextBoolean() ? new int[n] : random.ints(n, -3, 4).toArray();
            limit = amount((1 << picks) - 1);
            sets = IntStream.range(0, 1 << n)
                    .filter(set -> Integer.bitCount(set) == picks && amount(set) <= limit)
                    .toArray();
            values = Arrays.stream(sets).mapToObj(this::value).toArray(BigDecimal[]::new);
        }

        private int amount(int set) {
            return IntStream.range(0, n).map(i -> (set >> i & 1) * amounts[i]).sum();
        }

        private BigDecimal value(int set) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j <= i; j++) {
                    sum = (set >> i & set >> j & 1) == 0 ? sum : sum.add(new BigDecimal(rows[i][j]));
                }
            }
            return sum;
        }

        void addTo(SignProblem problem) {
            problem.inequalities.set(0, Arrays.stream(amounts).asDoubleStream().toArray(), limit);
            for (int i = 0; i < n; i++) {
                problem.addNode(i, rows[i][i]);
                problem.addPairs(i, rows[i]);
            }
        }

        double best() {
            return Arrays.stream(values)
                    .max(BigDecimal::compareTo)
                    .orElseThrow()
                    .doubleValue();
        }

        void assertBelow(double bound, IntPredicate among, int seed) {
            assertTrue(bound > Double.NEGATIVE_INFINITY, "bound " + bound + ", seed " + seed);
            for (int i = 0; i < sets.length && bound < Double.POSITIVE_INFINITY; i++) {
                assertTrue(!among.test(sets[i]) || values[i].compareTo(new BigDecimal(bound)) <= 0, "seed " + seed);
            }
        }

        void assertBelow(SignSolver.Alternatives bounds, int node, int seed) {
            assertBelow(bounds.picked(), set -> (set >> node & 1) == 1, seed);
            assertBelow(bounds.left(), set -> (set >> node & 1) == 0, seed);
        }
    }

    /** Numbers of both signs and zeros, of one size or spread over up to 80 orders of magnitude. */
    private static DoubleSupplier scaled(Random random) {
        int orders = new int[] {0, 3, 16, 80}[random.nextInt(4)];
        int least = random.nextInt(81 - orders) - 40;
        return () -> (random.nextInt(7) - 3) * Math.pow(10, least + random.nextInt(orders + 1));
    }

    private void pose(Terms terms, Random random, DoubleSupplier multiplier) {
        problem.reset(terms.n, terms.picks);
        terms.addTo(problem);
        problem.inequalities.means[0] = (float) multiplier.getAsDouble();
        triangles.clear();
        for (int left = random.nextInt(20); left > 0; left--) {
            int[] literals = random.ints(3, 0, 2 * terms.n + 2).toArray();
            triangles.add(literals[0], literals[1], literals[2], 0, (float) multiplier.getAsDouble());
        }
    }

    /** Tells whether the bound is finite. */
    private boolean check(Terms terms, double[] u, int seed) {
        double bound = certificate.prove(problem, triangles, u);
        terms.assertBelow(bound, set -> true, seed);
        for (int node = 0; node < terms.n; node++) {
            terms.assertBelow(certificate.boundsIfFixed(node), node, seed);
        }
        return bound < Double.POSITIVE_INFINITY;
    }

    private static double[] raised(double[] u, double raise) {
        return Arrays.stream(u).map(x -> x + raise).toArray();
    }

    @Test
    void arbitraryMultipliersProveNothingFalse() {
        int finite = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            DoubleSupplier number = scaled(random);
            Terms terms = new Terms(random, number);
            pose(terms, random, random.nextBoolean() ? number : scaled(random));
            double[] u = new double[terms.n];
            Arrays.setAll(u, i -> number.getAsDouble());
            finite += check(terms, raised(u, random.nextInt(3) * problem.magnitude), seed) ? 1 : 0;
        }
        assertTrue(finite > RUNS / 3 && finite < RUNS, finite + " finite");
    }

    /** Rounding matters most at the least raise that leaves a Cholesky factor, where the matrix is all but singular. */
    @Test
    void aNearlySingularMatrixProvesNothingFalse() {
        for (int seed = 0; seed < RUNS / 3; seed++) {
            Random random = new Random(seed);
            DoubleSupplier number = scaled(random);
            Terms terms = new Terms(random, number);
            pose(terms, random, () -> random.nextDouble() * problem.magnitude / 1e3);
            double[] u = new double[terms.n];
            Arrays.setAll(u, i -> number.getAsDouble() * (random.nextInt(4) / 3));
            double high = 1e-40
                    + 4 * problem.magnitude
                    + Arrays.stream(u).map(Math::abs).sum();
            double low = -high;
            for (int bisection = 0; bisection < 70; bisection++) {
                double middle = (low + high) / 2;
                boolean finite = certificate.prove(problem, triangles, raised(u, middle)) < Double.POSITIVE_INFINITY;
                low = finite ? low : middle;
                high = finite ? middle : high;
            }
            assertTrue(check(terms, raised(u, high), seed), "seed " + seed);
        }
    }

    @Test
    void multipliersThatOverflowOrAreNoNumbersGiveATrueBoundOrInfinity() {
        int finite = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Terms terms = new Terms(random, random.nextBoolean() ? scaled(random) : () -> 0);
            DoubleSupplier extreme = () -> EXTREMES[random.nextInt(EXTREMES.length)];
            pose(terms, random, () -> random.nextInt(8) == 0 ? extreme.getAsDouble() : 0);
            double usual = random.nextBoolean() ? problem.magnitude : Math.pow(10, random.nextInt(628) - 320);
            double[] u = new double[terms.n];
            Arrays.setAll(u, i -> random.nextInt(8) == 0 ? extreme.getAsDouble() : usual);
            finite += check(terms, u, seed) ? 1 : 0;
        }
        assertTrue(finite > RUNS / 10 && finite < RUNS, finite + " finite");
    }

    @Test
    void aFailedProofLeavesNoBoundOfAnEarlierOneBehind() {
        Random random = new Random(0);
        Terms terms = new Terms(random, random::nextDouble);
        pose(terms, random, () -> 0);
        assertTrue(check(terms, raised(new double[terms.n], 100), 0));
        assertEquals(
                Double.POSITIVE_INFINITY,
                certificate.prove(problem, triangles, raised(new double[terms.n], Double.NaN)));
        assertEquals(
                new SignSolver.Alternatives(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
                certificate.boundsIfFixed(0));
    }

    /** The solver's own multipliers leave almost no slack, so here an error in the algebra or the margin would show. */
    @Test
    void theSolversBoundsAreTrueAndOftenTight() {
        int tight = 0;
        int runs = RUNS / 5;
        for (int seed = 0; seed < 2 * runs; seed++) {
            Random random = new Random(seed);
            Terms terms = new Terms(random, seed < runs ? () -> random.nextInt(7) - 3 : scaled(random));
            SignSolver solver = new SignSolver(terms.n, 1, new SignSolver.Opening(new Crew(1)), memory, meter);
            terms.addTo(solver.pose(terms.n, terms.picks));
            double aim = terms.best();
            int[] names = IntStream.range(0, terms.n).toArray();
            terms.assertBelow(
                    solver.boundBelow(aim, Double.NEGATIVE_INFINITY, names, name -> false, 0), set -> true, seed);
            double bound = solver.bound();
            terms.assertBelow(bound, set -> true, seed);
            for (int node = 0; node < terms.n; node++) {
                terms.assertBelow(solver.boundsIfFixed(node), node, seed);
            }
            tight += seed < runs && bound < aim + 0.1 ? 1 : 0;
        }
        assertTrue(tight > runs / 3, tight + " of " + runs);
    }
}
