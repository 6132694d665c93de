package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** The clients here give up when refused. In .ci/checks/load they try again until all 200 are done. */
@QuarkusTest
class ConcurrentClientsTest extends ServerTestBase {
    @Test
    void eachOf200SubmissionsFrom20ClientsIsFinishedOrRefused() throws InterruptedException, ExecutionException {
        List<String> expected = new ArrayList<>(api.ids());
        int before = expected.size();
        Callable<Api.Answer> submission = () -> api.post("/api/comparisons", Api.QUICK);
        ExecutorService clients = Executors.newFixedThreadPool(20);

        List<Future<Api.Answer>> answers = clients.invokeAll(Collections.nCopies(200, submission));

        clients.shutdown();
        for (Future<Api.Answer> future : answers) {
            Api.Answer answer = future.get();
            if (answer.status() == 202) {
                String id = answer.json().get("id").asText();
                expected.add(id);
                assertThat(api.awaitEnd("/api/comparisons/" + id)
                                .at("/comparison/state")
                                .asText())
                        .isEqualTo("finished");
            } else {
                answer.assertProblem(429, "the queue is full");
            }
        }
        assertThat(expected).hasSizeGreaterThan(before).doesNotHaveDuplicates();
        assertThat(api.ids()).containsExactlyInAnyOrderElementsOf(expected);
    }
}
