package org.flowproof.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flowproof.reproduce.PrintedResults.changed;
import static org.flowproof.reproduce.PrintedResults.scaled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.flowproof.instances.DueDateClass;
import org.flowproof.reproduce.Trial.Run;
import org.flowproof.reproduce.Verdict.Quorum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    private static List<Verdict> verdicts(Results results) {
        return Stream.concat(
                        new VariantClaims(results).verdicts().stream(),
                        new DirectionClaims(results).verdicts().stream())
                .toList();
    }

    private static String finding(Results results, String words) {
        List<Verdict> matching = verdicts(results).stream()
                .filter(verdict -> verdict.claim().contains(words))
                .toList();
        assertThat(matching).hasSize(1);
        return matching.get(0).finding();
    }

    @Test
    void thePapersTablesBearOutEveryClaimThatTheyCover() {
        assertThat(verdicts(new Results(PrintedResults.runs())))
                .filteredOn(verdict -> !verdict.finding().equals(Verdict.AGREE))
                .allMatch(verdict -> verdict.finding().equals(Verdict.NOT_TESTED))
                .extracting(verdict -> verdict.claim().substring(0, 16))
                .containsExactly("Sorting children", "Sorting children", "The faster direc");
    }

    @ParameterizedTest
    @CsvSource({
        "forward, 2.1, nodes of forward",
        "backward-1-1, 0.4, nodes of backward-1-1",
        "backward-2-1, 0.5, 1-1 is the fastest",
        "backward-2-1, 0.5, 1-1 will do",
        "backward-3-2, 1.2, 3-2 visits",
        "backward-3-2, 0.5, 3-2 visits",
        "forward, 0.1, Backward is faster up to",
        "forward, 0.01, no single switch",
        "forward, 0.1, Table 6 picks the direction",
        "forward, 0.001, Following Table 6"
    })
    void changedFiguresOverturnAClaim(String method, double factor, String claim) {
        Results results = changed(run -> run.method().equals(method) ? scaled(run, method, factor) : run);
        assertThat(finding(results, claim)).isEqualTo(Verdict.DISAGREE);
    }

    @ParameterizedTest
    @CsvSource({"as TF grows", "as RDD grows", "most nodes at TF"})
    void invertedFiguresOverturnATrend(String claim) {
        Results results = changed(run -> new Run(run.cell(), 0, run.method(), 0, 1_000_000_000 / run.nodes(), 1));
        assertThat(finding(results, claim)).isEqualTo(Verdict.DISAGREE);
    }

    @ParameterizedTest
    @CsvSource({"2.1, We agree", "1.9, We disagree"})
    void sortingMustHalveTheTime(double factor, String expected) {
        List<Run> runs = PrintedResults.runs();
        PrintedResults.runs().forEach(run -> runs.add(scaled(run, run.method() + Methods.UNSORTED, factor)));
        assertThat(finding(new Results(runs), "mean time of forward")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, We agree", "0.1, We disagree"})
    void sizesOfOneRatioMustHaveTheSameWinners(double forwardFactor, String expected) {
        List<Run> runs = PrintedResults.runs();
        for (Run run : PrintedResults.runs()) {
            if (run.cell().size().equals(Size.MAIN)) {
                double factor = run.method().equals(Methods.FORWARD) ? forwardFactor : 1;
                Cell small = new Cell(Size.MAIN_SCALED_DOWN, run.cell().dueDates());
                runs.add(new Run(small, 0, run.method(), 0, run.nodes(), run.seconds() * factor));
            }
        }
        assertThat(finding(new Results(runs), "depends on m/n")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"19, 0, We agree", "18, 1, Unclear", "17, 1, We disagree"})
    void nineInTenOf21ClassesAre19(int holding, int open, String expected) {
        List<Support> cases = new ArrayList<>(Collections.nCopies(21 - holding - open, Support.REFUTED));
        cases.addAll(Collections.nCopies(holding, Support.HOLDS));
        cases.addAll(Collections.nCopies(open, Support.POSSIBLE));
        assertThat(Verdict.of("", cases, Quorum.NINE_IN_TEN, "classes", () -> "")
                        .finding())
                .isEqualTo(expected);
    }

    @Test
    void table6IsScoredAgainstTheBestPickAndEachFixedOne() {
        Cell loose = new Cell(Size.MAIN, new DueDateClass(0.1, 0.1));
        Cell tight = new Cell(Size.MAIN, new DueDateClass(0.9, 0.1));
        Results results = new Results(List.of(
                new Run(loose, 1, Methods.FORWARD, 0, 1, 10),
                new Run(loose, 1, Methods.BACKWARD, 0, 1, 1),
                new Run(loose, 2, Methods.FORWARD, 0, 1, 1),
                new Run(loose, 2, Methods.BACKWARD, 0, 1, 2),
                new Run(tight, 1, Methods.FORWARD, 0, 1, 5),
                new Run(tight, 1, Methods.BACKWARD, 0, 1, 2),
                new Run(tight, 2, Methods.FORWARD, 0, 1, 4),
                new Run(tight, 2, Methods.BACKWARD, 0, 1, 1)));
        // Table 6 takes 1 + 2 + 5 + 4 = 12, the best picks 5, Forward 20 and Backward 6.
        assertThat(CsvFiles.rule(results).lines().skip(1)).containsExactly("12,4,4,1,2,1,2.4000,0.60000,2");
    }
}
