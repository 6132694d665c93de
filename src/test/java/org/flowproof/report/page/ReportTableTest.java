package org.flowproof.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
                .contains("\\caption{Gaps in \\%}", "\\begin{tabular}{lr}")
                .contains("{[}a\\_b] \\& \\textbackslash{}input\\{x\\} & 12$\\times$4 \\\\\n");
    }
}
