package fgpp.solver.engine.bounds.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fgpp.problem.Host;
import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A start serves other threads too. */
class StartTest {
    private static final int NODES = 80;

    private final Memory memory = new Memory(new Host() {
        @Override
        public boolean tryReserve(long bytes) {
            return false;
        }
    });
    private final SignProblem problem = new SignProblem(NODES, 0, memory);
    private final Relaxation relaxation = new Relaxation(problem, NODES, new Crew(1), memory, new Meter(work -> {}));
    private final Start start = new Start(NODES, relaxation, memory);

    /** The names from {@code first} on, as a fresh problem. */
    private int[] pose(int first) {
        problem.reset(NODES - first, 5);
        relaxation.beginAfresh();
        return IntStream.range(first, NODES).toArray();
    }

    @Test
    void itServesOnlyTheProblemsBelowIt() {
        assertEquals(Integer.MAX_VALUE, start.distance(pose(2), name -> false));
        start.save(relaxation, pose(2), name -> name == 0);
        assertEquals(3, start.distance(pose(5), name -> name == 0 || name == 3));
        assertEquals(Integer.MAX_VALUE, start.distance(pose(5), name -> name == 3));
        assertEquals(Integer.MAX_VALUE, start.distance(pose(1), name -> name == 0));
    }

    @Test
    void itStaysReadableIfMemoryForItsTrianglesIsRefused() {
        int[] names = pose(0);
        Random random = new Random(0);
        while (relaxation.triangles.count < 5_000) {
            relaxation.triangles.add(
                    random.nextInt(2 * NODES), random.nextInt(2 * NODES), random.nextInt(2 * NODES), 1, 1);
        }
        memory.makeOptional(() -> true);
        assertThrows(Memory.Refused.class, () -> start.save(relaxation, names, name -> false));
        start.restore(relaxation, names, name -> false);
        assertEquals(0, relaxation.triangles.count);
    }
}
