package org.flowproof.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.StringReader;

/** Solvers from XML, as a user writes them, with every score checked against the plain calculator. */
final class Solvers {
    private Solvers() {}

    static Solver<FlowShop> asserting(String elements) {
        String xml = """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <environmentMode>FULL_ASSERT</environmentMode>
                  <solutionClass>org.flowproof.timefold.FlowShop</solutionClass>
                  <entityClass>org.flowproof.timefold.JobSequence</entityClass>
                  <scoreDirectorFactory>
                    <incrementalScoreCalculatorClass>org.flowproof.timefold.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
                    <assertionScoreDirectorFactory>
                      <easyScoreCalculatorClass>org.flowproof.timefold.PlainScoreCalculator</easyScoreCalculatorClass>
                    </assertionScoreDirectorFactory>
                  </scoreDirectorFactory>
                """ + elements + "</solver>";
        return SolverFactory.<FlowShop>create(SolverConfig.createFromXmlReader(new StringReader(xml)))
                .buildSolver();
    }

    /** A custom phase, with its properties as names and values in turn. */
    static String phase(Class<?> command, String... properties) {
        StringBuilder xml = new StringBuilder(
                "<customPhase><customPhaseCommandClass>" + command.getName() + "</customPhaseCommandClass>");
        xml.append("<customProperties>");
        for (int i = 0; i < properties.length; i += 2) {
            xml.append("<property name='%s' value='%s'/>".formatted(properties[i], properties[i + 1]));
        }
        return xml.append("</customProperties></customPhase>").toString();
    }
}
