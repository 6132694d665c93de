package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flowproof.certificate.Checker;
import org.flowproof.instances.Generator;
import org.flowproof.shop.BruteForce;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class CertificatePageTest extends PageTestBase {
    @Test
    void anOptimumsCertificateIsDownloadedAndTheReportThenMarksIt() throws IOException {
        String comparison = api.submit(Api.QUICK);
        api.awaitEnd(comparison);
        page.navigate(root + "#" + comparison.substring("/api".length()));

        Path saved = page.waitForDownload(
                        () -> page.getByText("Download certificate").click())
                .path();

        try (ZipFile zip = new ZipFile(saved.toFile())) {
            List<? extends ZipEntry> files = zip.stream().toList();
            assertThat(files.get(0).getName()).endsWith("/Checker.java");
            Checker.Shown shown =
                    Checker.check(zip.getInputStream(files.get(1)), zip.getInputStream(files.get(2)), 1L << 30);
            assertThat(shown.bound().longValueExact())
                    .isEqualTo(BruteForce.optimum(new Generator(7, 3, 0.5, 0.5).generate(1)));
        }
        assertThat(api.get(comparison + "/files/index.html").text()).contains("optimal, certified");
        screenshot("certificate");
    }

    @Test
    void noneIsWrittenBesideTimedRunsOrWithoutAProof() {
        String endless = api.submit(Api.ENDLESS);

        api.post(endless + "/instances/1/certificate", "").assertProblem(409, "busy");
        api.stopAll();
        api.post(endless + "/instances/1/certificate", "").assertProblem(400, "no schedule of it is proved optimal");
    }
}
