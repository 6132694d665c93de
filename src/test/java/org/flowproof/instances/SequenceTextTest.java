package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceTextTest {

    private static Instance shop(String... names) {
        return new Instance(
                "shop",
                Stream.of(names)
                        .map(name -> new Job(name, new long[] {1}, 0, 1, 0))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3,1,2",
                "[3, 1, 2]",
                "[3 1 2]",
                "(3, 1, 2)",
                "{3,1,2}",
                "3-1-2",
                "3 - 1 - 2",
                "3 -> 1 -> 2",
                "3→1→2",
                "3=>1=>2",
                "3 > 1 > 2",
                "3;1;2",
                "3 | 1 | 2",
                "['3', '1', '2']",
                "[\"3\", \"1\", \"2\"]",
                "[[3, 1, 2]]",
                "array([3, 1, 2], dtype=int32)",
                "[np.int64(3), np.int64(1), np.int64(2)]",
                "Best order: [3-1-2]",
                "order = [3, 1, 2];",
                "[3,\n 1,\n 2]\n"
            })
    void takesASequenceAsProgramsPrintIt(String text) {
        assertThat(SequenceText.parse(shop("1", "2", "3"), text).names()).containsExactly("3", "1", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            A-1 ¦ B-2   ¦ B-2,A-1
            A-1 ¦ B-2   ¦ [B-2, A-1]
            A-1 ¦ B-2   ¦ B-2 - A-1
            A-1 ¦ B-2   ¦ B-2->A-1
            1]  ¦ [2    ¦ [2, 1]
            [a] ¦ [b]   ¦ [b] [a]
            [a] ¦ [b]   ¦ [[b], [a]]
            1-2 ¦ 2-1   ¦ 2-1 1-2
            x   ¦ No: 7 ¦ No: 7,x
            """)
    void namesKeepTheirOwnDashesAndBrackets(String first, String second, String text) {
        assertThat(SequenceText.parse(shop(first, second), text).names()).containsExactly(second, first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            1 2 3 ¦ [2, 0, 1] ¦ counts from 0, but the jobs count from 1
            1 2 3 ¦ 2-0-1     ¦ counts from 0, but the jobs count from 1
            0 1 2 ¦ 3 1 2     ¦ counts from 1, but the jobs count from 0
            A B C ¦ [2, 0, 1] ¦ the jobs have names
            1 2 3 ¦ [3, 1]    ¦ lacks job 2
            1 2 3 ¦ [3, 1, 9] ¦ unknown job: 9
            1 2 3 ¦ 3-1-1     ¦ job 1 twice
            1 2 3 ¦ 3,,1      ¦ name 2 of the sequence is empty
            """)
    void refusesWithTheCause(String jobs, String text, String cause) {
        assertThatThrownBy(() -> SequenceText.parse(shop(jobs.split(" ", -1)), text))
                .hasMessageContaining(cause);
    }

    @Test
    void withoutAnInstanceOnlyAListOfNumbersLosesItsBrackets() {
        assertThat(SequenceText.parse("[1, 2, 3]")).containsExactly("1", "2", "3");
        assertThat(SequenceText.parse("[a, 2-1]")).containsExactly("[a", "2-1]");
    }
}
