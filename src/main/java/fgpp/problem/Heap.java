package fgpp.problem;

import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** What arrays really take in this JVM's heap. */
public final class Heap {
    private static final long HEADER_BYTES = 16;

    /** G1's region size, or 0 under another collector. */
    private static final long REGION_BYTES = regionBytes();

    private Heap() {}

    /**
     * The heap bytes of an array whose elements take {@code payload} bytes. G1 gives an array of half a region or more
     * whole regions of its own, and packs no more smaller ones into a region than fit whole.
     */
    public static long arrayBytes(long payload) {
        long bytes = HEADER_BYTES + (payload + 7 & -8);
        if (REGION_BYTES == 0 || 16 * bytes < REGION_BYTES) {
            return bytes;
        }
        return 2 * bytes < REGION_BYTES
                ? REGION_BYTES / (REGION_BYTES / bytes)
                : bytes + REGION_BYTES - 1 & -REGION_BYTES;
    }

    /** A new array, registered with the host first. */
    public static int[] ints(int length, Host host) {
        host.reserve(arrayBytes(4L * length));
        return new int[length];
    }

    /** A new array, registered with the host first. */
    public static double[] doubles(int length, Host host) {
        host.reserve(arrayBytes(8L * length));
        return new double[length];
    }

    /** Gives back what {@link #ints} registered. */
    public static void release(int[] array, Host host) {
        host.release(arrayBytes(4L * array.length));
    }

    /** Gives back what {@link #doubles} registered, if there is an array. */
    public static void release(double @Nullable [] array, Host host) {
        if (array != null) {
            host.release(arrayBytes(8L * array.length));
        }
    }

    /** G1 aims at 2,048 regions of 1 to 32 MB, unless it is told their size. */
    private static long regionBytes() {
        if (ManagementFactory.getGarbageCollectorMXBeans().stream()
                .noneMatch(collector -> collector.getName().startsWith("G1"))) {
            return 0;
        }
        long bytes = Math.max(1 << 20, Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 2048));
        for (String flag : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (flag.matches("-XX:G1HeapRegionSize=\\d+[kKmM]?")) {
                int unit = "km".indexOf(Character.toLowerCase(flag.charAt(flag.length() - 1))) + 1;
                long given = Long.parseLong(flag.replaceAll(".*=|\\D", "")) << 10 * unit;
                bytes = given == 0 ? bytes : Math.max(1 << 20, given);
            }
        }
        return Long.highestOneBit(2 * bytes - 1);
    }
}
