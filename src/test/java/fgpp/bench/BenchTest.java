package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.peers.CpSat;
import fgpp.bench.peers.PlainTabu;
import fgpp.bench.run.Race;
import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchTest {
    @Test
    void theExitCodeTellsRightFromWrongFromBadInput(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("path.csv"), "source,target\na,b\nb,c\n");
        Path table = Files.writeString(
                folder.resolve("cases.txt"),
                "graph problem k value known\npath maxKCut 1 2 optimal\npath minKCut 1 0 optimal\n");
        String[] common = {"--graphs=" + folder, "--cases=" + table, "--time-limit=0.001"};
        assertEquals(0, Bench.run(common[0], common[1], common[2], "--problem=maxKCut"));
        assertEquals(1, Bench.run(common[0], common[1], "--problem=minKCut"));
        assertEquals(2, Bench.run(common[0], common[1], common[2], "--k=7"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"flat --nodes 100 --k 3", "conditions --graph roads-100", "scale --nodes 50,80 --problem minKCut"
            })
    void theBuiltInTablesGiveRightAnswers(String line) {
        assertEquals(0, Bench.run((line + " --time-limit 0.001").split(" ")));
    }

    @Test
    void everyPartCanBeLeftOutAndAnUnknownOneIsRefused(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("cases.txt"), "graph problem k\npower-law-300 minKCut 40\n");
        String[] args = {"parts", "--no-generated", "--cases=" + table, "--time-limit=0.1", "--jobs=1"};
        assertEquals(0, Bench.run(args));
        args[args.length - 1] = "--part=flywheel";
        assertEquals(2, Bench.run(args));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cliques-14", "series-9"})
    void cpSatsModelHasTheSameOptimum(String name) {
        Graph graph = new Graphs().load(name, true);
        for (Case asked : CaseOptions.everyProblem(List.of(name), List.of(1, 4), true)) {
            Race race = CpSat.race(Instance.of(graph, asked), Limits.settings(60, 1));
            assertTrue(race.bothProved(), asked.toString());
            assertEquals(race.ours().objective(), race.theirs().objective(), 1e-6, asked.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpsat", "heuristics"})
    void thePeersOnDistancesAgreeWithUsAndAWrongTableDoesNot(String peer, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("path.csv"), "source,target,weight\na,b,1\nb,c,2\nc,d,4\nd,e,1\n");
        Files.writeString(folder.resolve("town.tsv"), "40.0\t-73.0\t5\n40.001\t-73.0\t7\n41.0\t-73.0\t9\n");
        String[] args = {
            "sites",
            "--graphs=" + folder,
            "--peer=" + peer,
            "--case=maxCoverage,graph=path,k=1,value=3,known=optimal",
            "--case=maxCoverage,city=town,radius=200,k=1,value=12,known=optimal",
            "--case=maxMinDistance,graph=path,k=3,value=3,known=optimal",
            "--case=kMedoids,graph=path,k=2,value=4,known=optimal"
        };
        assertEquals(0, Bench.run(args));
        args[args.length - 1] = "--case=kMedoids,graph=path,k=2,value=5,known=optimal";
        assertEquals(1, Bench.run(args));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cliques-14", "signed-9"})
    void theTabuSearchGivesTrueSetsOfEverySize(String name) {
        Graph graph = new Graphs().load(name, true);
        for (Case asked : CaseOptions.everyProblem(List.of(name), List.of(0, 1, 4, 9, 15), true)) {
            Instance instance = Instance.of(graph, asked);
            Race race = new Race(Runner.run(instance, Limits.settings(60, 1)), PlainTabu.run(instance, 0.002));
            assertEquals(List.of(), race.theirs().faults(), asked.toString());
            assertFalse(race.disagrees(), asked.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cliques-10000", "roads-10000"})
    void flatGraphsHaveDegreeAboutThree(String name) {
        Graph graph = new Graphs().load(name, false);
        assertEquals(3, 2.0 * graph.edgeCount() / graph.nodeCount(), 0.2);
    }
}
