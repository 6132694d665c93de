package org.flowproof.study.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.flowproof.study.Heard;
import org.flowproof.study.Plans;
import org.flowproof.study.Study;
import org.flowproof.study.StudyRunner;
import org.flowproof.study.cluster.Cluster;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.ProofRecord;
import org.flowproof.study.model.StudyProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study, a Slurm batch and an optimum cache as format version 1 wrote them. They must open for good. */
class Version1Test {
    @TempDir
    Path folder;

    @Test
    void everythingIsReadAndNothingNeedsDoingAgain() throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/org/flowproof/study/store/version-1"), folder);
        Heard heard = new Heard();
        Study study = Study.open(folder.resolve("study"), heard::notice);
        InstanceResult shop = study.result("shop");

        assertThat(shop.reference().best().names()).containsExactly("é", "saw", "drill bit");
        assertThat(shop.reference().status()).isEqualTo("optimal");
        assertThat(shop.reference().tableValue()).contains(new BigDecimal("99.50"));
        assertThat(shop.runs())
                .extracting(run -> run.ending().label())
                .containsExactly("finished", "imported", "invalid");
        assertThat(study.tally()).isEqualTo(new StudyProgress(2, 2, 3, 3, 1, 0));
        assertThat(study.environments()).hasSize(1);
        assertThat(new Cluster(study.folder(), heard).runTask(1, 2, Plans.QUICK))
                .isTrue();
        assertThat(new OptimumCache(folder.resolve("cache"), heard::notice).find(shop.instance()))
                .map(ProofRecord::bound)
                .contains(140L);
        assertThat(heard.runs).isEmpty();
        assertThat(heard.notices).isEmpty();
    }

    @Test
    void aSplitThatWasHalfDoneGoesOnUnderItsOwnDeal() throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/org/flowproof/study/store/version-1"), folder);
        Path proofs = folder.resolve("study/store/proofs/2edc801eaf10f9c4b94d9f8a");
        Files.delete(proofs.resolve("whole.json"));
        Files.delete(proofs.resolve("part-2-of-2-v1.json"));

        StudyRunner.resume(folder.resolve("study"), new Heard()).run(Plans.QUICK);

        assertThat(proofs.resolve("part-2-of-2-v1.json")).exists();
        assertThat(proofs).isDirectoryNotContaining("glob:**-v[!1].*");
        assertThat(Study.open(folder.resolve("study"))
                        .result("shop")
                        .reference()
                        .status())
                .isEqualTo("optimal");
    }
}
