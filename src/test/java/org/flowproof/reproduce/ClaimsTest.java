package org.flowproof.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flowproof.reproduce.PrintedResults.changed;
import static org.flowproof.reproduce.PrintedResults.scaled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.flowproof.instances.DueDateClass;
import org.flowproof.reproduce.ClaimVerdict.Quorum;
import org.flowproof.reproduce.Sample.SampleRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
    private static List<ClaimVerdict> verdicts(Results results) {
        return Stream.concat(
                        new VariantClaims(results).verdicts().stream(),
                        new DirectionClaims(results).verdicts().stream())
                .toList();
    }

    private static String finding(Results results, String words) {
        List<ClaimVerdict> matching = verdicts(results).stream()
                .filter(verdict -> verdict.claim().contains(words))
                .toList();
        assertThat(matching).hasSize(1);
        return matching.get(0).finding();
    }

    @Test
    void thePapersTablesBearOutEveryClaimThatTheyCover() {
        assertThat(verdicts(new Results(PrintedResults.runs())))
                .filteredOn(verdict -> !verdict.finding().equals(ClaimVerdict.AGREE))
                .allMatch(verdict -> verdict.finding().equals(ClaimVerdict.NOT_TESTED))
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
        assertThat(finding(results, claim)).isEqualTo(ClaimVerdict.DISAGREE);
    }

    @ParameterizedTest
    @CsvSource({"as TF grows", "as RDD grows", "most nodes at TF"})
    void invertedFiguresOverturnATrend(String claim) {
        Results results = changed(run -> new SampleRun(run.cell(), 0, run.method(), 0, 1_000_000_000 / run.nodes(), 1));
        assertThat(finding(results, claim)).isEqualTo(ClaimVerdict.DISAGREE);
    }

    @ParameterizedTest
    @CsvSource({"2.1, We agree", "1.9, We disagree"})
    void sortingMustHalveTheTime(double factor, String expected) {
        List<SampleRun> runs = PrintedResults.runs();
        PrintedResults.runs().forEach(run -> runs.add(scaled(run, run.method() + PaperMethods.UNSORTED, factor)));
        assertThat(finding(new Results(runs), "mean time of forward")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, We agree", "0.1, We disagree"})
    void sizesOfOneRatioMustHaveTheSameWinners(double forwardFactor, String expected) {
        List<SampleRun> runs = PrintedResults.runs();
        for (SampleRun run : PrintedResults.runs()) {
            if (run.cell().size().equals(Size.MAIN)) {
                double factor = run.method().equals(PaperMethods.FORWARD) ? forwardFactor : 1;
                SizeClass small =
                        new SizeClass(Size.MAIN_SCALED_DOWN, run.cell().dueDates());
                runs.add(new SampleRun(small, 0, run.method(), 0, run.nodes(), run.seconds() * factor));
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
        assertThat(ClaimVerdict.of("", cases, Quorum.NINE_IN_TEN, "classes", () -> "")
                        .finding())
                .isEqualTo(expected);
    }

    @Test
    void table6IsScoredAgainstTheBestPickAndEachFixedOne() {
        SizeClass loose = new SizeClass(Size.MAIN, new DueDateClass(0.1, 0.1));
        SizeClass tight = new SizeClass(Size.MAIN, new DueDateClass(0.9, 0.1));
        Results results = new Results(List.of(
                new SampleRun(loose, 1, PaperMethods.FORWARD, 0, 1, 10),
                new SampleRun(loose, 1, PaperMethods.BACKWARD, 0, 1, 1),
                new SampleRun(loose, 2, PaperMethods.FORWARD, 0, 1, 1),
                new SampleRun(loose, 2, PaperMethods.BACKWARD, 0, 1, 2),
                new SampleRun(tight, 1, PaperMethods.FORWARD, 0, 1, 5),
                new SampleRun(tight, 1, PaperMethods.BACKWARD, 0, 1, 2),
                new SampleRun(tight, 2, PaperMethods.FORWARD, 0, 1, 4),
                new SampleRun(tight, 2, PaperMethods.BACKWARD, 0, 1, 1)));
        // Table 6 takes 1 + 2 + 5 + 4 = 12, the best picks 5, Forward 20 and Backward 6.
        assertThat(CsvFiles.rule(results).lines().skip(1)).containsExactly("12,4,4,1,2,1,2.4000,0.60000,2");
    }
}
