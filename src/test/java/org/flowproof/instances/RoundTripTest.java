package org.flowproof.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Units;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "a b",
            "a,b",
            "a;b;c",
            "\"q\"",
            "5\" pipe",
            "=1+1",
            "'=x",
            "-1",
            "+",
            "@SUM(A1)",
            "<b>&",
            "x\ny",
            "a\tb",
            "007",
            "1.50",
            "#1",
            "# 1",
            "due",
            "weight",
            "M2",
            "job",
            "cost",
            "Reldue",
            "2025-01-01",
            "Ünï",
            "歯車",
            "Note: x",
            "min",
            "{",
            "1 2",
            "'");

    private static Instance back(String text, Instance original) {
        return new InstanceReader()
                .read(original.name() + ".txt", text.getBytes(UTF_8))
                .single();
    }

    private static List<String> names(long seed, int count) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, new Random(seed));
        return names.subList(0, count);
    }

    /** Awkward numbers as decimals, under awkward names. */
    private static Instance named(long seed) {
        Instance plain = RandomInstances.awkward(seed, 6);
        List<String> names = names(seed, plain.jobCount());
        List<Job> jobs = IntStream.range(0, plain.jobCount())
                .mapToObj(i -> new Job(
                        names.get(i),
                        plain.job(i).times(),
                        plain.job(i).due(),
                        plain.job(i).weight(),
                        plain.job(i).release()))
                .toList();
        return new Instance(
                plain.name(), jobs, names(~seed, plain.machineCount()), new Units((int) (seed % 4), (int) (seed % 3)));
    }

    @Test
    void jsonAndCsvKeepEveryNameAndNumber() {
        for (long seed = 0; seed < 400; seed++) {
            Instance instance = named(seed);
            for (String text : List.of(InstanceJson.write(instance), InstanceWriter.csv(instance))) {
                Instance back = back(text, instance);
                assertThat(Reads.jobs(back)).as("seed %d", seed).isEqualTo(Reads.jobs(instance));
                assertThat(back.machineNames()).as("seed %d", seed).isEqualTo(instance.machineNames());
            }
        }
    }

    @Test
    void reldueKeepsTheProblemOrRefuses() {
        for (long seed = 0; seed < 400; seed++) {
            Instance instance = RandomInstances.awkward(seed, 6);
            if (instance.jobs().stream().anyMatch(job -> job.release() > 0)) {
                assertThatThrownBy(() -> InstanceWriter.reldue(instance)).hasMessageContaining("release dates");
            } else {
                assertThat(back(InstanceWriter.reldue(instance), instance)).isEqualTo(instance);
                assertThat(InstanceWriter.reldueLosses(instance)).isEmpty();
            }
        }
    }

    @Test
    void saysWhatCsvCannotHold() {
        assertThat(InstanceWriter.csvLosses(Taillard.instance(1))).isEmpty();
        assertThat(InstanceWriter.csvLosses(new Instance("x", List.of(new Job("a ", new long[] {1}, 0, 1, 0)))))
                .singleElement()
                .asString()
                .contains("spaces at their ends");
    }

    @Test
    void anyNamesSurviveInASequence() {
        for (long seed = 0; seed < 300; seed++) {
            List<String> names = names(seed, 1 + (int) (seed % 5));
            assertThat(SequenceText.parse(SequenceText.spaced(names))).isEqualTo(names);
            assertThat(SequenceText.parse(SequenceText.commaSeparated(names))).isEqualTo(names);
        }
        assertThat(SequenceText.spaced(List.of("3", "big gear"))).isEqualTo("3 \"big gear\"");
        assertThat(SequenceText.parse(" big gear , 5\" pipe,3\n")).containsExactly("big gear", "5\" pipe", "3");
        assertThatThrownBy(() -> SequenceText.parse("1,,2")).hasMessageContaining("name 2 of the sequence is empty");
        assertThatThrownBy(() -> SequenceText.parse("1 \"2")).hasMessageContaining("never closed");
    }

    @Test
    void csvTextIsNeverAFormula() {
        assertThat(SafeCsv.row("=1+1", "@x", "-3", -3, 1e-7, null, "a,b"))
                .isEqualTo("'=1+1,'@x,'-3,-3,0.0000001,,\"a,b\"\n");
        assertThat(SafeCsv.unescape("''=x")).isEqualTo("'=x");
        assertThat(SafeCsv.unescape("'plain")).isEqualTo("'plain");
    }
}
