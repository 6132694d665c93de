package org.flowproof.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flowproof.report.page.Browser;
import org.flowproof.reproduce.Sample.SampleRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReproductionPageTest {
    @RegisterExtension
    static final Browser BROWSER = new Browser();

    @TempDir
    Path folder;

    private Browser.Tab open(List<SampleRun> runs) {
        Reproduction.write(folder, new Results(runs), "flowproof reproduce", 0);
        return BROWSER.open(folder.resolve("index.html"));
    }

    @Test
    void drawsTablesAndChartsOffline() {
        List<SampleRun> runs = PrintedResults.runs();
        runs.replaceAll(
                run -> run.method().equals(PaperMethods.FORWARD) ? PrintedResults.scaled(run, run.method(), 2) : run);
        Browser.Tab tab = open(runs);

        assertThat(tab.page().locator("#table-3 tbody tr").nth(1).locator("td").allInnerTexts())
                .containsExactly(
                        "(0.1, 0.1)",
                        "forward",
                        "2",
                        "11,454,994",
                        "11,454,994 to 11,454,994",
                        "5,727,497",
                        "2.00",
                        "71.2 (71.2 to 71.2)",
                        "35.6");
        // At twice its time Forward loses (0.5, 0.9) and (0.7, 0.1), for which Table 6 picks it.
        assertThat(tab.page().locator("#map-12x4 svg text").allTextContents())
                .contains("B 71", "F 7.9")
                .filteredOn(label -> label.endsWith("✗"))
                .containsExactly("B 1.5 ✗", "B 1.2 ✗");
        // The boundary runs over four classes at TF 0.5, down one side, and under (0.5, 0.9).
        assertThat(tab.page().locator("#map-12x4 svg path[stroke-width='3']").count())
                .isEqualTo(3);
        assertThat(tab.page().locator("#nodes svg path").count()).isGreaterThan(150);
        tab.assertClean();
    }

    @Test
    void saysWhatARunLeftOut() {
        SizeClass cell = Design.cells(Size.MAIN_SCALED_DOWN).get(0);
        SampleRun run = new SampleRun(cell, 1, PaperMethods.ENGINE, 0, 0, 1);
        Browser.Tab tab = open(List.of(run, run));
        assertThat(tab.page().locator(".verdicts .badge").allInnerTexts()).containsOnly(ClaimVerdict.NOT_TESTED);
        assertThat(tab.page().locator("p.notice").count()).isEqualTo(5);
        tab.assertClean();
    }
}
