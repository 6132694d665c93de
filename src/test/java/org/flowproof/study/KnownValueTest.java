package org.flowproof.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.study.Plans.A;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Units;
import org.flowproof.study.method.StrayRows;
import org.flowproof.study.model.KnownValue;
import org.flowproof.study.model.Reference;
import org.flowproof.study.model.StudyListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownValueTest {
    private static final long OPTIMUM = BruteForce.optimum(A);

    @TempDir
    Path folder;

    private StudyPlan withTable(StudyPlan plan, String text) throws IOException {
        return plan.withBestKnown(Files.writeString(folder.resolve("values.csv"), text));
    }

    private Reference referenceWith(String table) throws IOException {
        Plans.run(folder.resolve("study"), withTable(Plans.of("edd", 1, A), table));
        return Study.open(folder.resolve("study")).result("a").reference();
    }

    @Test
    void aValueAboveOursIsANewRecord() throws IOException {
        Reference reference = referenceWith("file,value,status\nsets/a.txt," + (OPTIMUM + 1) + ",best-known\nz,1,\n");

        assertThat(reference.isNewRecord()).isTrue();
        assertThat(reference.value()).isEqualTo(OPTIMUM);
    }

    @Test
    void aValueBelowOurBoundIsNotUsed() throws IOException {
        Reference reference = referenceWith("Instance;Best known\r\na;" + (OPTIMUM - 1) + ",5\r\n");

        assertThat(reference.tableValue()).contains(new BigDecimal((OPTIMUM - 1) + ".5"));
        assertThat(reference.value()).isEqualTo(OPTIMUM);
        assertThat(reference.isOptimal()).isTrue();
    }

    @Test
    void aTableLowersAnUnprovedReferenceButNeverMakesItOptimal() throws IOException {
        Instance tenths = new Instance("a", A.jobs(), A.machineNames(), new Units(1, 0));
        StudyPlan plan = withTable(Plans.of("edd", 1, tenths), "instance,value,status\na,12.3,optimal\n");

        Reference reference = StudyRunner.open(folder.resolve("study"), plan, StudyListener.NONE)
                .study()
                .result("a")
                .reference();
        assertThat(reference.value()).isEqualTo(123);
        assertThat(reference.status()).isEqualTo("best-known");
    }

    @Test
    void beatingWhatTheTableCallsOptimalIsAHardErrorUntilTheTableIsCorrected() throws IOException {
        assertThatThrownBy(() -> referenceWith("instance,value,status\na," + (OPTIMUM + 1) + ",optimal\n"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("correct the table");
        assertThat(referenceWith("instance,value,status\na," + OPTIMUM + ",optimal\n")
                        .isNewRecord())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "instance,value/a,many | line 2: the value 'many' is not a number",
                "instance,value/a,-1 | line 2: the value '-1'",
                "instance,value/a,1,234 | line 2: it has more cells than the header",
                "a,12 | column named 'instance'",
                "instance,size/a,12 | column named 'value'",
                "instance,value/z,12 | none of the instances: it names 'z' (nearest: a)",
                "instance,value,objective_name/a,12,makespan | line 2: its value is for the objective 'makespan'",
                "instance,value/a.txt,12/a.csv,13 | could mean a",
                "instance,value,lb/a,12,13 | above the value",
                "instance,value/\"a,12 | not valid CSV"
            })
    void aBadTableNamesItsFault(String lines, String cause) {
        assertThatThrownBy(() -> referenceWith(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("values.csv")
                .hasMessageContaining(cause);
    }

    @Test
    void rowsThatMatchNoInstanceAreNamedWithTheNearestAndRemembered() throws IOException {
        StudyPlan plan = Plans.of("edd", 1, A.withName("shop-10"), A.withName("shop-11"), A.withName("mill"));
        Heard heard = Plans.run(
                folder.resolve("study"),
                withTable(plan, "instance,value\nshop-10,99999\nsets/mil_l2.txt,5\nshop-1l,5\n"));
        String sentence =
                "2 names in the table of best-known values match no instance: 'shop-1l' (nearest: shop-11), 'sets/mil_l2.txt' (nearest: mill)";

        assertThat(heard.notices).containsExactly(sentence);
        assertThat(Study.open(folder.resolve("study")).strayRows())
                .extracting(StrayRows::sentence)
                .containsExactly(sentence);
    }

    @Test
    void ofATableForSeveralObjectivesOnlyOursCounts() throws IOException {
        Reference reference =
                referenceWith("instance,value,objective_name\na,1,makespan\na,99999,weighted-tardiness\n");

        assertThat(reference.tableValue()).contains(new BigDecimal(99999));
    }

    @Test
    void aSpreadsheetsTitleThousandsAndDecomposedAccentsAreRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("values.csv"), "sep=;\nBest values;\n\ninstance;value\nmu\u0308hle;38.007\na;1.204,5\n");

        Map<String, KnownValue> values =
                BestKnownTable.read(file, List.of(A, A.withName("mühle"))).values();

        assertThat(values.get("mühle").value()).isEqualByComparingTo("38007");
        assertThat(values.get("a").value()).isEqualByComparingTo("1204.5");
    }
}
