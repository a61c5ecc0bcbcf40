package fgpp;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fgpp.host.ArgumentViews;
import fgpp.host.CallFailure;
import fgpp.host.MemoryAccount;
import fgpp.host.YieldedColumns;
import fgpp.problem.Decimals;
import fgpp.solver.Solver;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.values.AnyValue;
import org.neo4j.values.ValueMapper;

/** Which of the plugin's classes may know what. */
class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theSolverKnowsNothingOfNeo4j() {
        classes()
                .that()
                .resideInAnyPackage("fgpp.problem..", "fgpp.solver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "fgpp.problem..",
                        "fgpp.solver..",
                        "java..",
                        "com.sun.management",
                        "it.unimi.dsi..",
                        "org.jspecify..")
                .check(PLUGIN);
    }

    /** Otherwise their agreement with the engine would say little. */
    @Test
    void thePapersAlgorithmsShareNoCodeWithTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("fgpp.solver.paper..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("fgpp.solver.engine..")
                .check(PLUGIN);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("fgpp.(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    @Test
    void onlyThreeClassesLeaveNeo4jsDocumentedApi() {
        classes()
                .that()
                .doNotBelongToAnyOf(CallFailure.class, ArgumentViews.class, YieldedColumns.class)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "fgpp..",
                                "java..",
                                "com.sun.management",
                                "it.unimi.dsi..",
                                "org.jspecify..",
                                "org.neo4j.graphdb..",
                                "org.neo4j.procedure..")
                        .or(belongToAnyOf(AnyValue.class, ValueMapper.class, ProcedureCallContext.class)))
                .check(PLUGIN);
        noClasses()
                .that()
                .doNotBelongToAnyOf(ArgumentViews.class)
                .should()
                .accessClassesThat()
                .resideInAPackage("org.neo4j.values..")
                .check(PLUGIN);
        noClasses()
                .that()
                .doNotBelongToAnyOf(YieldedColumns.class)
                .should()
                .accessClassesThat()
                .belongToAnyOf(ProcedureCallContext.class)
                .check(PLUGIN);
    }

    /** On JDK 17 it does not always give the shortest decimal. */
    @Test
    void doublesBecomeDecimalsInOnePlace() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Decimals.class)
                .should()
                .callMethod(BigDecimal.class, "valueOf", double.class)
                .check(PLUGIN);
    }

    @Test
    void onlyOneClassCallsDeprecatedMethods() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("fgpp.host.Ids")
                .should()
                .accessTargetWhere(describe(
                        "the target is deprecated",
                        (JavaAccess<?> access) -> access.getTarget().isAnnotatedWith(Deprecated.class)))
                .check(PLUGIN);
    }

    @Test
    void onlyOneClassCallsThePreviewMemoryApi() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(MemoryAccount.class)
                .should()
                .accessClassesThat()
                .resideInAPackage("org.neo4j.procedure.memory..")
                .check(PLUGIN);
    }
}
