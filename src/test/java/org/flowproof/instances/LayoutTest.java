package org.flowproof.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flowproof.instances.Reads.assertRefused;
import static org.flowproof.instances.Reads.jobs;
import static org.flowproof.instances.Reads.read;

import java.util.Random;
import org.flowproof.shop.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static final String TAILLARD =
            "number of jobs, number of machines, initial seed, upper bound and lower bound :¶"
                    + "  2 2 873654221 9 8¶processing times :¶ 3 1¶ 2 4¶";

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        3 2¶0 3 1 2¶0 1 1 4¶0 5 1 2¶Reldue¶-1 10 -1 2¶-1 6 -1 1¶-1 8 -1 3
        3 2¶1 3 2 2¶1 1 2 4¶1 5 2 2¶¶RELDUE¶-1→10→-1→2¶-1→6→-1→1¶-1→8→-1→3¶
        3 2 0 3 1 2 0 1¶1 4 0 5 1 2¶Reldue¶-1 10 -1 2 -1 6 -1 1 -1 8 -1 3
        A title¶3 2 # n m¶1 3 0 2¶1 1 0 4¶1 5 0 2¶# next¶Reldue¶-1 10 -1 2¶-1 6 -1 1¶-1 8 -1 3¶EOF
        3 2¶3.0 2¶1 4e0¶5 2,0¶Reldue¶-1 10 -1 2¶-1 6 -1 1¶-1 8 -1 3
        """)
    void readsReldue(String text) {
        assertThat(jobs(text, "")).isEqualTo(Reads.NUMBERED_SHOP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        3 2¶0 3 1 2¶0 1 1 4¶0 5 1 2             ¦ pairs    ¦
        3¶2¶3→2→¶1→4→¶5→2→                      ¦ matrix   ¦
        3 2¶3 1 5¶2 4 2                         ¦ matrix   ¦
        3,2,¶3,1,5¶2,4,2                        ¦ matrix   ¦
        n m¶3 2¶3 2¶1 4¶5 2                     ¦ matrix   ¦
        3 2 873654221 9 8¶3 1 5¶2 4 2           ¦ taillard ¦
        3 2¶3 1 5 2¶4 2                         ¦ matrix   ¦ --rows machines
        Two words¶3 2¶3 2¶1 4¶5 2               ¦ matrix   ¦ --format matrix
        3 2¶1 4¶5 2¶                            ¦ csv      ¦ --format csv --rows jobs
        3 1 5¶2 4 2                             ¦ csv      ¦ --rows machines
        """)
    void timesAloneMakeTheObjectiveFlowTime(String text, String format, String flags) {
        Reading reading = read(text, flags);
        assertThat(jobs(reading.single())).isEqualTo("1 3 2 d0 w1 | 2 1 4 d0 w1 | 3 5 2 d0 w1");
        assertThat(reading.report().get(0)).contains("shop.dat", format + " format, 3 jobs, 2 machines");
        assertThat(reading.report()).anyMatch(line -> line.contains("total flow time"));
    }

    @ParameterizedTest
    @CsvSource({"3¶2¶10 6 8¶3 2¶1 4¶5 2, NADERI", "3¶2¶873654221¶0¶10¶3 2¶1¶6¶1 4¶2¶8¶5 2, LIEFOOGHE"})
    void dueDatesWithoutWeightsMakeItTotalTardiness(String text, Format format) {
        Reading.Entry entry = read(text, "").entries().get(0);
        assertThat(jobs(entry.instance())).isEqualTo("1 3 2 d10 w1 | 2 1 4 d6 w1 | 3 5 2 d8 w1");
        assertThat(entry.format()).isEqualTo(format);
        assertThat(entry.notices()).containsExactly("no weights: with weight 1, the objective is total tardiness");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        2 1¶0 1¶7¶9                        ¦ 1 7 d0 w1 | 2 9 d1 w1     ¦
        2 1¶0 1¶0 9                        ¦ 1 1 d0 w1 | 2 9 d0 w1     ¦
        2 1¶7¶9                            ¦ 1 7 d0 w1 | 2 9 d0 w1     ¦
        1 1¶7                              ¦ 1 7 d0 w1                 ¦
        2 2¶3 1¶2 4                        ¦ 1 3 1 d0 w1 | 2 2 4 d0 w1 ¦ --rows jobs
        2 2¶3 1¶2 4                        ¦ 1 3 2 d0 w1 | 2 1 4 d0 w1 ¦ --rows machines
        2 2¶5 6¶3 1¶2 4                    ¦ 1 3 1 d5 w1 | 2 2 4 d6 w1 ¦
        1 1¶0 1.25¶Reldue¶4 -3 -1 0.5      ¦ 1 1.25 d-3 w0.5 r4        ¦
        3 5 2¶1 10 6                       ¦ 1 3 d10 w2 | 2 5 d6 w1    ¦ --orlib-jobs 2
        """)
    void tellsLayoutsWithTheSameCountOfNumbersApart(String text, String expected, String flags) {
        assertThat(jobs(text, flags)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        2 2¶3 1¶2 4                                  ¦ line 1 & square & --rows jobs
        2 2¶0 3 1 2¶1 4 0 1                          ¦ line 3 & job shop
        2 2¶0 3 1 2¶0 4 0 1                          ¦ line 3 & each machine once
        4 2¶0 3 1 2¶0 1 1 4                          ¦ line 3 & too short & 2 of 4 rows
        3 2¶0 3 1 2¶0 1 1¶0 5 1 2                    ¦ line 3 & found 3 numbers but expected 4
        2 2¶0 3 1 2¶0 1 1 4¶0 5 1 2                  ¦ line 4 & more rows
        3 2¶0 3 1 2¶0 -1 1 4¶0 5 1 2                 ¦ line 3 & negative
        3 2¶0 3 1 2¶0 x 1 4¶0 5 1 2                  ¦ line 3 & 'x' is not a number
        3 2¶0 3 1 2¶O 1 1 4¶0 5 1 2                  ¦ line 3 & 'O 1 1 4'
        2 1¶0 3¶0 1¶Reldue¶-1 5 -1 1                 ¦ line 5 & too short
        2 1¶0 3¶0 1¶Reldue                           ¦ too short
        2 1¶0 3¶0 1¶Rel                              ¦ line 4 & 'Rel'
        1 1¶0 3¶Reldue¶-1 5 -1 -2                    ¦ line 4 & weight cannot be negative
        3 2¶3 2¶1 4¶5 2¶due 10 6 8                   ¦ line 5 & not part of any instance
        3¶2¶10 6¶3 2¶1 4¶5 2                         ¦ line 6 & more rows
        3¶2¶9¶0¶10¶3 2¶1¶6¶1 4                       ¦ too short & 2 of 3 jobs
        0 2¶3 1 5                                    ¦ line 1 & whole numbers from 1
        1000000000 5¶1 2 3 4 5                       ¦ line 1 & too many jobs & 100,000
        3 1 5¶2 4 2                                  ¦ no header & --rows & --columns
        Two words¶3 2¶3 2¶1 4¶5 2                    ¦ --format matrix & --format csv
        1 2¶0 1,250 1 3                              ¦ line 2 & --decimal
        1 2¶2000000000000000000 2000000000000000000  ¦ overflow
        """)
    void refusesWithLineAndCause(String text, String parts) {
        assertRefused(text, "", parts);
    }

    @Test
    void aFileOfSeveralGivesAllOrTheOneAskedFor() {
        assertThat(read(TAILLARD + TAILLARD.replace(" 3 1", " 7 1"), "").instances())
                .extracting(Instance::name)
                .containsExactly("shop-1", "shop-2");
        assertThat(jobs(TAILLARD + TAILLARD.replace(" 3 1", " 7 1"), "--instance 2"))
                .isEqualTo("1 7 2 d0 w1 | 2 1 4 d0 w1");
        assertThat(read("1 2¶0 3 1 2¶Reldue¶-1 4 -1 1¶".repeat(3), "").instances())
                .hasSize(3);
        assertRefused(TAILLARD, "--instance 2", "holds 1 instance");
    }

    @Test
    void findsTheSizeOfAnOrLibraryFileFromItsContent() {
        Reading reading = read(orLibrary(125, 40, 10), "");
        assertThat(reading.instances()).hasSize(125).allMatch(instance -> instance.jobCount() == 40);
        assertThat(jobs(reading.instances().get(124))).startsWith("1 25 d1124 w1 | 2 26 d1125 w2 | ");
        assertThat(read(orLibrary(125, 7, 10), "--instance 125").single().jobCount())
                .isEqualTo(7);
        assertThat(read(orLibrary(3, 50, 10), "").instances()).hasSize(3);
        assertThat(read(orLibrary(125, 20, 99), "--format orlib").instances()).hasSize(125);
    }

    @Test
    void aCountThatFitsTheOrLibraryIsNoProof() {
        String file = orLibrary(125, 40, 10);
        assertRefused(String.join("\n", file.lines().limit(75).toList()), "", "too short & instance 13");
        StringBuilder matrix = new StringBuilder();
        new Random(1)
                .ints(150, 1, 100)
                .forEach(time -> matrix.append((time + " ").repeat(5)).append('\n'));
        assertRefused(matrix.toString(), "", "no header");
    }

    private static String orLibrary(int instances, int jobs, int heaviest) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 3 * jobs * instances; i++) {
            int job = i % jobs;
            int instance = i / (3 * jobs);
            int[] values = {1 + (instance + job) % 100, 1 + job % heaviest, 1000 + instance + job};
            text.append(' ').append(values[i / jobs % 3]).append(i % 20 == 19 ? "\n" : "");
        }
        return text.toString();
    }
}
