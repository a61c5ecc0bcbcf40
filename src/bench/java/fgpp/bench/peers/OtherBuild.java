package fgpp.bench.peers;

import fgpp.bench.cases.Instance;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Contestant;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Runner;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The solver of another plugin jar, in a class loader of its own. Its classes are internal and differ between builds,
 * so it is called by reflection, and its records are filled by the names of their components.
 */
public final class OtherBuild implements Contestant, AutoCloseable {
    private final Path jar;
    private final URLClassLoader loader;

    /** Its own copy of each of our graphs that is still in use. */
    private final Map<Graph, Object> copies = new WeakHashMap<>();

    public OtherBuild(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("--jar " + jar + " is not a file; name a build's target/fgpp-VERSION.jar");
        }
        this.jar = jar;
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    public Outcome run(Instance instance, Settings settings) {
        try {
            Method solve = type("solver.Solver")
                    .getMethod(
                            "solve",
                            type("problem.Graph"),
                            type("problem.Question"),
                            type("solver.Settings"),
                            type("problem.Host"));
            Object[] arguments = {copy(instance.graph()), question(instance), settings(settings), noHost()};
            long start = System.nanoTime();
            List<?> groups = (List<?>) solve.invoke(null, arguments);
            double seconds = Runner.secondsSince(start);
            return Outcome.checked(instance, List.of(answer(groups.get(0))), seconds, 0);
        } catch (InvocationTargetException failure) {
            throw new IllegalStateException(jar + " fails on " + instance.asked(), failure);
        } catch (ReflectiveOperationException | UnsupportedClassVersionError missing) {
            throw unknownBuild(missing.toString());
        }
    }

    /**
     * The graph in the other build's classes. It is built edge by edge, so that a build without vector graphs can take
     * part.
     */
    private synchronized Object copy(Graph graph) throws ReflectiveOperationException {
        Object copy = copies.get(graph);
        if (copy == null) {
            Class<?> type = type("problem.GraphBuilder");
            Object builder = type.getConstructor(type("problem.Aggregation"), type("problem.Host"))
                    .newInstance(constant("problem.Aggregation", "SINGLE"), noHost());
            Method add = type.getMethod("add", int.class, int.class, double.class);
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                    add.invoke(builder, node, graph.neighbour(slot), graph.weight(slot));
                }
            }
            copy = type.getMethod("build", int.class).invoke(builder, graph.nodeCount());
            copies.put(graph, copy);
        }
        return copy;
    }

    private Object question(Instance instance) throws ReflectiveOperationException {
        PairObjective objective = instance.pairObjective();
        Constraints constraints = instance.constraints();
        Map<String, @Nullable Object> parts = new HashMap<>();
        parts.put("k", instance.k());
        parts.put("sizes", List.of(instance.k()));
        parts.put("p", null);
        parts.put("choice", null);
        parts.put(
                "objective",
                record(
                        type("problem.Objective").isRecord() ? "problem.Objective" : "problem.PairObjective",
                        Map.of(
                                "alpha1",
                                objective.alpha1(),
                                "alpha2",
                                objective.alpha2(),
                                "maximise",
                                objective.maximise(),
                                "nodeWeightFactor",
                                1.0)));
        parts.put(
                "constraints",
                record(
                        "problem.Constraints",
                        Map.of(
                                "include",
                                constraints.include(),
                                "exclude",
                                constraints.exclude(),
                                "connected",
                                constraints.connected(),
                                "quotas",
                                List.of(),
                                "minInnerDegree",
                                0,
                                "maxPairWeight",
                                Double.POSITIVE_INFINITY,
                                "minPairWeight",
                                Double.NEGATIVE_INFINITY)));
        return record("problem.Question", parts);
    }

    private Object settings(Settings settings) throws ReflectiveOperationException {
        return record(
                "solver.Settings",
                Map.of(
                        "algorithm",
                        constant("problem.Algorithm", "AUTO"),
                        "topN",
                        1,
                        "timeLimitSeconds",
                        settings.timeLimitSeconds(),
                        "concurrency",
                        settings.concurrency(),
                        "maxOverlap",
                        0,
                        "tolerance",
                        0.0));
    }

    /** Takes from {@code parts} the components that the record has in this build. */
    private Object record(String name, Map<String, ?> parts) throws ReflectiveOperationException {
        Class<?> type = type(name);
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            if (!parts.containsKey(components[i].getName())) {
                throw unknownBuild(name + " has the unknown part " + components[i].getName());
            }
            types[i] = components[i].getType();
            values[i] = parts.get(components[i].getName());
        }
        return type.getConstructor(types).newInstance(values);
    }

    private static Answer answer(Object group) throws ReflectiveOperationException {
        Status status = Status.valueOf(part(group, "status").toString());
        double bound = part(group, "bound") instanceof Double given ? given : Double.NaN;
        if (!status.hasSet()) {
            return Answer.withoutSet(status, bound);
        }
        Object chosen = part(group, "chosen");
        return new Answer(status, (int[]) part(chosen, "nodes"), (Double) part(chosen, "objective"), bound);
    }

    private static Object part(Object record, String name) throws ReflectiveOperationException {
        return record.getClass().getMethod(name).invoke(record);
    }

    private Object noHost() throws ReflectiveOperationException {
        return constant("problem.Host", "NONE");
    }

    private Object constant(String type, String name) throws ReflectiveOperationException {
        return type(type).getField(name).get(null);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        // Builds differ in whether problem is split into packages.
        for (String part : List.of("graph", "question")) {
            String moved = "fgpp." + name.replace("problem.", "problem." + part + ".");
            if (loader.findResource(moved.replace('.', '/') + ".class") != null) {
                return loader.loadClass(moved);
            }
        }
        return loader.loadClass("fgpp." + name);
    }

    private BadInputException unknownBuild(String cause) {
        return new BadInputException("--jar " + jar + " holds no solver that this benchmark can call (" + cause
                + "); name the plugin jar of this or an earlier version");
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
