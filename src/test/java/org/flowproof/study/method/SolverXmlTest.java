package org.flowproof.study.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.study.Plans.A;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.flowproof.shop.BadInputException;
import org.flowproof.study.Plans;
import org.flowproof.study.Study;
import org.flowproof.study.StudyPlan;
import org.flowproof.study.model.Run;
import org.flowproof.study.model.RunLimit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverXmlTest {
    private static final String PHASE = """
            package theirs;
            import ai.timefold.solver.core.api.score.director.ScoreDirector;
            import org.flowproof.timefold.FlowShop;
            public class Phase implements ai.timefold.solver.core.api.solver.phase.PhaseCommand<FlowShop> {
                private String act = "";
                public void setAct(String act) { this.act = act; }
                public void changeWorkingSolution(ScoreDirector<FlowShop> director, java.util.function.BooleanSupplier stop) {
                    if (act.equals("crash")) throw new ArithmeticException("their bug");
                    while (act.equals("hang") && !Thread.interrupted()) java.util.concurrent.locks.LockSupport.park();
                    if (act.equals("edd")) new org.flowproof.timefold.EddPhase().changeWorkingSolution(director, stop);
                }
            }
            """;

    @TempDir
    static Path build;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheirJar() throws IOException {
        Path source = Files.writeString(build.resolve("Phase.java"), PHASE);
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", build.toString(), source.toString());
        assertThat(status).isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(build.resolve("their.jar")))) {
            jar.putNextEntry(new JarEntry("theirs/Phase.class"));
            Files.copy(build.resolve("theirs/Phase.class"), jar);
        }
    }

    private static String phase(String act) {
        return "<customPhase><customPhaseCommandClass>theirs.Phase</customPhaseCommandClass><customProperties>"
                + "<property name=\"act\" value=\"" + act + "\"/></customProperties></customPhase>";
    }

    private StudyPlan plan(String body, Path... classPath) throws IOException {
        Path xml = Files.writeString(
                folder.resolve("solver.xml"), "<solver xmlns=\"https://timefold.ai/xsd/solver\">" + body + "</solver>");
        return Plans.of("edd", 1, A)
                .withMethods(List.of(OwnMethods.solverXml("mine", xml, List.of(classPath)), OwnMethods.builtIn("edd")));
    }

    private List<Run> runs(StudyPlan plan) {
        Plans.run(folder.resolve("study"), plan);
        return Study.open(folder.resolve("study")).result("a").runs();
    }

    @Test
    void theirPhaseRunsFromTheirJar() throws IOException {
        List<Run> runs = runs(plan(phase("edd"), build.resolve("their.jar")));

        assertThat(runs.get(0).schedule()).isPresent().isEqualTo(runs.get(1).schedule());
    }

    @Test
    void anEmptyConfigGetsTimefoldsDefaultPhases() throws IOException {
        Run run = runs(plan("")).get(0);

        assertThat(run.ending().label()).isEqualTo("move-limit");
        assertThat(run.trace()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"crash, their bug", "nothing, every job"})
    void aFaultIsAFailedRunAndTheOthersGoOn(String act, String cause) throws IOException {
        List<Run> runs = runs(plan(phase(act), build));

        assertThat(runs).extracting(Run::isFailed).containsExactly(true, false);
        assertThat(runs.get(0).detail()).contains(cause);
    }

    @Test
    void aPhaseThatIgnoresItsLimitIsLeftBehind() throws IOException {
        StudyPlan plan = plan(phase("hang"), build)
                .withBudget(RunLimit.ofTime(Duration.ofSeconds(1)))
                .withGrace(Duration.ZERO);

        assertThat(runs(plan).get(0).ending().label()).isEqualTo("timed-out");
    }

    @Test
    void aConfigThatCannotBeBuiltIsRefusedWithItsCause() {
        Map.of(
                        phase("edd"),
                        "--classpath",
                        "<localSerch/>",
                        "localSerch",
                        "<solutionClass>java.lang.String</solutionClass>",
                        "must solve")
                .forEach((body, cause) -> assertThatThrownBy(() -> runs(plan(body)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(cause));
        assertThat(folder.resolve("study")).doesNotExist();
    }
}
