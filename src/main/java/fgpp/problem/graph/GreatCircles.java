package fgpp.problem.graph;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.stream.IntStream;

/**
 * Distances on the Earth as Neo4j defines them: the arc on a sphere, and with heights, the hypotenuse of the arc at the
 * mean height and the difference in height.
 *
 * <p>The angle between unit vectors p and q is 2 atan(|p - q| / |p + q|). Unlike the haversine formula, this is as
 * accurate for opposite points as for any others.
 */
final class GreatCircles {
    private static final double RADIUS_METRES = 6_378_140;

    /**
     * How far an arc can be from the exact one between the computed directions. With u = 2^-53, each computed vector is
     * within 5 u of unit length, so each of the two lengths errs by at most 18 u. The two are the legs of a right
     * triangle with hypotenuse 2, so its angle moves by at most 13 u. The arc tangent adds less than 10 u. Doubling and
     * the last product make that 50 u of the radius.
     */
    static final double ERROR_METRES = 128 * 0x1p-53 * RADIUS_METRES;

    private static final int STEPS = 64;

    private static final double[] ARC_TANGENTS = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.atan((double) step / STEPS))
            .toArray();

    private GreatCircles() {}

    /** Sets {@code rows[a][b]} to the metres between the points a and b, for every b below a. */
    static void fill(double[][] points, double[][] rows, Host host) {
        long bytes = points.length * (8 + Heap.arrayBytes(3 * Double.BYTES));
        host.reserve(bytes);
        double[][] directions = new double[points.length][];
        for (int node = 0; node < points.length; node++) {
            host.checkCancelled();
            double[] point = points[node];
            directions[node] = direction(point);
            for (int other = 0; other < node; other++) {
                double angle = angle(directions[node], directions[other]);
                rows[node][other] = point.length == 2 ? metres(angle) : aloft(angle, point[2], points[other][2]);
            }
        }
        host.release(bytes);
    }

    /** The unit vector from the centre of the Earth towards a point. */
    static double[] direction(double[] point) {
        double longitude = Math.toRadians(point[0]);
        double latitude = Math.toRadians(point[1]);
        return new double[] {
            Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)
        };
    }

    static double metres(double angle) {
        return RADIUS_METRES * angle;
    }

    /** Two directions that are nearer than this in a straight line are less than so many metres apart on the ground. */
    static double shortestChord(double metres) {
        return Math.max(0, 2 * Math.sin(Math.min(metres / RADIUS_METRES, Math.PI) / 2) - 1e-12);
    }

    /** The widest angle between two points that are within {@code metres} of each other, and not below {@code lowest}. */
    static double widestAngle(double metres, double lowest) {
        return lowest > -RADIUS_METRES / 2 ? metres / (RADIUS_METRES + lowest) : Math.PI;
    }

    /**
     * A limit on the distance between the ends of a way of so many metres, between these heights. Taking every arc at the
     * lowest height gives a metric that is never longer, and no distance exceeds that by more than the ratio of the radii.
     */
    static double stretched(double metres, double lowest, double highest) {
        return lowest > -RADIUS_METRES / 2
                ? (metres + 4 * ERROR_METRES) * (RADIUS_METRES + highest) / (RADIUS_METRES + lowest)
                : Double.POSITIVE_INFINITY;
    }

    static double aloft(double angle, double height, double otherHeight) {
        double arc = (RADIUS_METRES + height / 2 + otherHeight / 2) * angle;
        double climb = height - otherHeight;
        double square = arc * arc + climb * climb;
        return square > 1e-200 && square < 1e200 ? Math.sqrt(square) : Math.hypot(arc, climb);
    }

    static double angle(double[] p, double[] q) {
        double apart = 0;
        double together = 0;
        for (int i = 0; i < 3; i++) {
            double difference = p[i] - q[i];
            double sum = p[i] + q[i];
            apart += difference * difference;
            together += sum * sum;
        }
        return apart <= together
                ? 2 * arcTangent(Math.sqrt(apart / together))
                : Math.PI - 2 * arcTangent(Math.sqrt(together / apart));
    }

    /**
     * For t from 0 to 1, and several times as quick as {@link Math#atan}. The nearest tabled angle leaves a tangent of at
     * most 1/128, whose series errs by less than 1e-19 after four terms.
     */
    private static double arcTangent(double t) {
        int step = (int) (t * STEPS + 0.5);
        double tabled = (double) step / STEPS;
        double rest = (t - tabled) / (1 + t * tabled);
        double square = rest * rest;
        return ARC_TANGENTS[step] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
    }
}
