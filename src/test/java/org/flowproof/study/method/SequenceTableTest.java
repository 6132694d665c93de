package org.flowproof.study.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowproof.study.Plans.A;
import static org.flowproof.study.Plans.B;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Schedule;
import org.flowproof.study.Heard;
import org.flowproof.study.Plans;
import org.flowproof.study.Study;
import org.flowproof.study.model.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTableTest {
    @TempDir
    Path folder;

    private Heard compare(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.csv"), table, StandardCharsets.UTF_16);
        return Plans.run(
                folder.resolve("study"), Plans.of("edd", 1, A, B).withMethods(OwnMethods.sequences("mine", file)));
    }

    private List<Run> runsOf(String instance) {
        return Study.open(folder.resolve("study")).result(instance).runs();
    }

    @Test
    void eachRowIsScoredAfreshAndAMissingInstanceFails() throws IOException {
        Heard heard = compare("""
                Sequence;Instance;Objective;Seconds
                1,2,3,4,5,6,7;data/a.txt;1;0,5
                1 2 3;data/a.txt;;
                1;other;;
                """);

        Run first = runsOf("a").get(0);
        assertThat(first.schedule()).contains(Schedule.asListed(A));
        assertThat(first.detail())
                .isEqualTo("the table claims 1, but the sequence costs "
                        + Schedule.asListed(A).cost());
        assertThat(first.hasWrongClaim()).isTrue();
        assertThat(first.seconds()).isEqualTo(0.5);
        assertThat(runsOf("a").get(1).detail()).contains("lacks job 4");
        assertThat(runsOf("b"))
                .singleElement()
                .matches(Run::isFailed)
                .extracting(Run::detail)
                .asString()
                .contains("no row");
        assertThat(heard.notices)
                .containsExactly("1 name in the sequences of mine matches no instance: 'other' (nearest: b)");
    }

    @Test
    void aMethodColumnGivesSeveralMethodsWithTheirOwnSeeds() throws IOException {
        compare("instance,method,seed,sequence\na,old,40,1 2 3 4 5 6 7\na,new way,9,7 6 5 4 3 2 1\n");

        assertThat(runsOf("a"))
                .extracting(run -> run.method() + " " + run.seed())
                .containsExactly("mine-old 40", "mine-new_way 9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "instance,sequence | holds no sequence",
                "instance,jobs/a,1 | column named 'sequence'",
                "instance,sequence/a,1,2,3 | needs quotes",
                "instance,sequence/z,1 | not for any of the instances",
                "instance,seed,sequence/a,1.5,1 | line 2: the seed '1.5'",
                "instance,seed,sequence/a,1,1/a,1,2 | line 3: a second row for a with seed 1"
            })
    void aBadTableNamesItsFault(String lines, String cause) {
        assertThatThrownBy(() -> compare(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theValuesOfAnotherObjectiveAreNoWrongClaims() throws IOException {
        Heard heard = compare("instance,objective,objective_name,sequence\na,1,makespan,1 2 3 4 5 6 7\n");

        assertThat(runsOf("a").get(0).schedule()).contains(Schedule.asListed(A));
        assertThat(runsOf("a").get(0).hasWrongClaim()).isFalse();
        assertThat(heard.notices).singleElement().asString().contains("were made for 'makespan'");
    }
}
