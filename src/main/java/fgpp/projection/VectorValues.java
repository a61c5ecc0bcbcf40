package fgpp.projection;

import fgpp.host.CallFailure;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.spatial.Point;

/** The property types that can stand for a vector. */
final class VectorValues {
    /** Cypher's VECTOR type in Java, or null in a Neo4j that lacks it. */
    private static final @Nullable Class<?> VECTOR = vectorType();

    private VectorValues() {}

    private static @Nullable Class<?> vectorType() {
        try {
            return Class.forName("org.neo4j.graphdb.Vector");
        } catch (ClassNotFoundException older) {
            return null;
        }
    }

    /** Null if the value is no list of numbers, point or VECTOR. */
    static double @Nullable [] coordinates(Object stored) {
        if (stored instanceof double[] doubles) {
            return doubles;
        }
        if (stored instanceof float[] floats) {
            return filled(floats.length, i -> floats[i]);
        }
        if (stored instanceof long[] longs) {
            return filled(longs.length, i -> (double) longs[i]);
        }
        if (stored instanceof int[] || stored instanceof short[] || stored instanceof byte[]) {
            return filled(Array.getLength(stored), i -> Array.getDouble(stored, i));
        }
        if (stored instanceof Point point) {
            return point.getCoordinate().getCoordinate();
        }
        return VECTOR != null && VECTOR.isInstance(stored) ? ofVector(stored) : null;
    }

    /** The public Java API gives a VECTOR's length, but only the value's own class gives its coordinates. */
    private static double[] ofVector(Object stored) {
        try {
            Method coordinate = stored.getClass().getMethod("doubleValue", int.class);
            double[] vector = new double
                    [(Integer) stored.getClass().getMethod("dimensions").invoke(stored)];
            for (int i = 0; i < vector.length; i++) {
                vector[i] = (Double) coordinate.invoke(stored, i);
            }
            return vector;
        } catch (ReflectiveOperationException changed) {
            throw CallFailure.failed("The plugin cannot read VECTOR values on this release of Neo4j."
                    + " Store them as toFloatList(vector) instead.");
        }
    }

    private static double[] filled(int length, IntToDoubleFunction coordinate) {
        double[] vector = new double[length];
        Arrays.setAll(vector, coordinate);
        return vector;
    }

    /** The advice on how to store a value as a vector, for one that {@link #coordinates} cannot read. */
    static String conversion(Object stored) {
        if (stored.getClass().isArray() && Array.getLength(stored) == 0) {
            return "Give it at least one number.";
        }
        if (stored instanceof Number) {
            return "Store a single number as a list of one, [x].";
        }
        if (stored instanceof String) {
            return "Store text such as '1,2,3' as toFloatList(split(text, ',')).";
        }
        if (stored instanceof String[]) {
            return "Store it as toFloatList(x).";
        }
        if (stored instanceof boolean[]) {
            return "Store it as toIntegerList(x).";
        }
        if (stored instanceof Point[]) {
            return "Store one point, or a list of the points' coordinates.";
        }
        return "Store the numbers that it stands for as a list, such as [x.epochSeconds] for a DATETIME.";
    }
}
