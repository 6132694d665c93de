package org.flowproof.study.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.commons.io.file.PathUtils;
import org.flowproof.shop.Objective;
import org.flowproof.study.Heard;
import org.flowproof.study.Plans;
import org.flowproof.study.Study;
import org.flowproof.study.StudyRunner;
import org.flowproof.study.method.StrayRows;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.ProofRecord;
import org.flowproof.study.model.Run;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.model.StudyListener;
import org.flowproof.study.model.TimeScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study with another objective and a time limit that scales, as format version 2 wrote it. It must open for good. */
class Version2Test {

    @TempDir
    Path folder;

    private int versionOf(String study) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(study + "/study.json").toFile())
                .path(RecordFiles.VERSION_KEY)
                .asInt();
    }

    @Test
    void everythingIsReadAndNothingNeedsDoingAgain() throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/org/flowproof/study/store/version-2"), folder);
        Heard heard = new Heard();
        StudyRunner runner = StudyRunner.resume(folder.resolve("study"), heard);
        Study study = runner.study();
        InstanceResult shop = study.result("shop");

        assertThat(versionOf("study")).isEqualTo(2);
        assertThat(study.objective()).isEqualTo(Objective.FLOW_TIME);
        assertThat(study.budget()).hasToString("30·n·m ms");
        assertThat(shop.limit()).isEqualTo(RunLimit.ofTime(Duration.ofMillis(180)));
        assertThat(shop.reference().value()).isEqualTo(23);
        assertThat(shop.reference().status()).isEqualTo("optimal");
        assertThat(shop.runs())
                .extracting(shop::isOverrun, Run::hasWrongClaim)
                .containsExactly(tuple(false, false), tuple(true, true));
        assertThat(study.strayRows()).extracting(StrayRows::examples).containsExactly("'shopp' (nearest: shop)");
        assertThat(runner.run(Plans.QUICK)).isTrue();
        assertThat(new OptimumCache(folder.resolve("cache"), heard::notice).find(shop.instance()))
                .map(ProofRecord::bound)
                .contains(23L);
        assertThat(heard.proofs).isEmpty();
        assertThat(heard.runs).isEmpty();
        assertThat(heard.notices).isEmpty();
    }

    @Test
    void onlyAPlanThatVersion1WouldMisreadAsksForVersion2() throws IOException {
        StudyRunner.open(folder.resolve("plain"), Plans.of("edd", 1, Plans.A), StudyListener.NONE);
        RunLimit scaled = RunLimit.ofScale(TimeScale.parse("30*n*m ms"));
        StudyRunner.open(folder.resolve("scaled"), Plans.of("edd", 1, Plans.A).withBudget(scaled), StudyListener.NONE);

        assertThat(versionOf("plain")).isEqualTo(1);
        assertThat(folder.resolve("plain/study.json"))
                .content()
                .doesNotContain("runScale", "strayKnown", "objectiveName");
        assertThat(versionOf("scaled")).isEqualTo(2);
    }
}
