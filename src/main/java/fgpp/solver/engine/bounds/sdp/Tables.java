package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;

/** Makes registered arrays of floating-point numbers. */
final class Tables {
    /** An array's header, its padding, and the reference to it. */
    static final int ARRAY_BYTES = 24;

    private Tables() {}

    static float[] floats(int length, Memory memory) {
        memory.reserve(4L * length + ARRAY_BYTES);
        return new float[length];
    }

    static float[][] floats(int rows, int length, Memory memory) {
        memory.reserve(rows * (4L * length + ARRAY_BYTES));
        return new float[rows][length];
    }

    static double[] doubles(int length, Memory memory) {
        memory.reserve(8L * length + ARRAY_BYTES);
        return new double[length];
    }
}
