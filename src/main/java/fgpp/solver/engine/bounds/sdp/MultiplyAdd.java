package fgpp.solver.engine.bounds.sdp;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Computes a * b + c in one instruction where the processor has one. Elsewhere {@link Math#fma} is emulated, hundreds of
 * times as slowly. The two ways round differently, which no proof depends on: the {@link Certificate} uses neither.
 */
final class MultiplyAdd {
    private static final boolean FUSED = isFused();

    private MultiplyAdd() {}

    static float of(float a, float b, float c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    private static boolean isFused() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (RuntimeException | LinkageError unknownJvm) {
            return false;
        }
    }
}
