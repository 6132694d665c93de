package org.flowproof.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTableTest {
    private static ReportTable table(String name, String value) {
        return new ReportTable("gaps", "Gaps in %", List.of("Method", "Gap"), List.of(List.of(name, value)), 1);
    }

    @Test
    void csvDisarmsAFormulaButLeavesANegativeNumber() {
        assertThat(table("=1+1", "-0.50").csv()).contains("'=1+1").containsPattern(",-0\\.50?\n");
    }

    @Test
    void csvLeavesAMissingValueEmpty() {
        assertThat(table("tabu", "–").csv()).isEqualTo("Method,Gap\ntabu,\n");
    }

    @Test
    void textAlignsColumnsAndDropsControlCharacters() {
        assertThat(table("a\nb", "12.50").text()).isEqualTo("Gaps in %\n  Method    Gap\n  a b     12.50\n");
    }

    @Test
    void latexEscapesItsOwnSyntax() {
        assertThat(table("[a_b] & \\input{x}", "12×4").latex())
                .contains("\\caption{Gaps in \\%.}\\label{tab:gaps}", "\\begin{tabular}{@{}lr@{}}")
                .contains("{[}a\\_b] \\& $\\backslash$input\\{x\\} & 12$\\times$4 \\\\\n");
    }

    @Test
    void aWideTableIsCutIntoPartsThatEachNameTheRows() {
        List<String> header = IntStream.range(0, 12).mapToObj(i -> "c" + i).toList();
        List<String> row = IntStream.range(0, 12)
                .mapToObj(i -> i == 0 ? "name" : (100 + i) + "0.00")
                .toList();
        String latex = new ReportTable("wide", "Wide", header, List.of(row), 1).latex();

        assertThat(latex)
                .contains("part 1 of 2.}\\label{tab:wide}", "part 2 of 2.}\\label{tab:wide-2}")
                .doesNotContain("\\small\\");
        assertThat(latex.lines().filter(line -> line.startsWith("name & "))).hasSize(2);
        row.stream().skip(1).forEach(cell -> assertThat(latex).containsOnlyOnce(cell));
    }

    @Test
    void aLongTableRunsOverPages() {
        ReportTable table = new ReportTable("long", "Long", List.of("A"), Collections.nCopies(60, List.of("1")), 1);

        assertThat(table.latex()).contains("booktabs,longtable", "\\endhead").doesNotContain("\\begin{table}");
    }
}
