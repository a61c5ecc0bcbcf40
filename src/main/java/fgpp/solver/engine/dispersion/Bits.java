package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.work.Memory;

/** Sets of small numbers as arrays of words. */
final class Bits {
    static final int NONE = -1;

    private Bits() {}

    static int words(int size) {
        return size + 63 >> 6;
    }

    static boolean has(long[] bits, int number) {
        return (bits[number >> 6] >>> number & 1) != 0;
    }

    static void set(long[] bits, int number) {
        bits[number >> 6] |= 1L << number;
    }

    static void clear(long[] bits, int number) {
        bits[number >> 6] &= ~(1L << number);
    }

    /** The least member from {@code from} on, or {@link #NONE}. */
    static int next(long[] bits, int from) {
        long mask = -1L << from;
        for (int word = from >> 6; word < bits.length; word++, mask = -1) {
            if ((bits[word] & mask) != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(bits[word] & mask);
            }
        }
        return NONE;
    }

    /** The greatest member up to {@code from}, or {@link #NONE}. */
    static int previous(long[] bits, int from) {
        long mask = -1L >>> ~from;
        for (int word = from >> 6; word >= 0; word--, mask = -1) {
            if ((bits[word] & mask) != 0) {
                return (word << 6) + 63 - Long.numberOfLeadingZeros(bits[word] & mask);
            }
        }
        return NONE;
    }

    /** The members, ascending. */
    static int[] list(long[] bits, Memory memory) {
        int[] members = memory.ints(count(bits));
        for (int i = 0; i < members.length; i++) {
            members[i] = next(bits, i == 0 ? 0 : members[i - 1] + 1);
        }
        return members;
    }

    static void retain(long[] bits, long[] others) {
        for (int word = 0; word < bits.length; word++) {
            bits[word] &= others[word];
        }
    }

    static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The numbers that are in exactly one of the two. */
    static int differences(long[] a, long[] b) {
        int count = 0;
        for (int word = 0; word < a.length; word++) {
            count += Long.bitCount(a[word] ^ b[word]);
        }
        return count;
    }
}
