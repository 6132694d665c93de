package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.flowproof.instances.Generator;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.Study;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ComparisonApiTest extends ServerTestBase {
    private static final Instance QUICK = new Generator(7, 3, 0.5, 0.5).generate(1);

    @Test
    void aRaceEndsAtTheTrueOptimumInAnOrdinaryStudyFolder() {
        long optimum = BruteForce.optimum(QUICK);
        String comparison = api.submit(Api.QUICK);

        JsonNode last = api.awaitEnd(comparison);

        JsonNode race = last.get("race");
        assertThat(last.at("/comparison/state").asText()).isEqualTo("finished");
        assertThat(race.at("/best/status").asText()).isEqualTo("optimal");
        assertThat(race.at("/best/objective").asLong()).isEqualTo(optimum);
        assertThat(race.get("lowerBound").asLong()).isEqualTo(optimum);
        assertThat(race.get("runs")).hasSize(2).allSatisfy(run -> {
            List<String> names =
                    run.get("sequence").valueStream().map(JsonNode::asText).toList();
            long cost = Schedule.ofNames(QUICK, names).cost();
            assertThat(run.get("objective").asLong()).isEqualTo(cost);
            assertThat(run.get("gapPercent").asDouble())
                    .isCloseTo(100.0 * (double) (cost - optimum) / (double) optimum, within(1e-9));
        });
        assertThat(Study.open(folderOf(comparison)).result(QUICK.name()).runs()).hasSize(2);
    }

    @Test
    void anOrderIsScoredInTheUsersUnits() {
        String comparison = api.submit("{'source': {'file': {'name': 'C:\\\\shops\\\\two.csv', 'text':"
                + " 'job,M1,M2,due,weight\\na,1.5,1,2.5,2\\nb,2,0.5,4,1'}}, 'methods': ['edd'], 'moveLimit': 1}");
        assertThat(api.awaitEnd(comparison).at("/race/instance/name").asText()).isEqualTo("two");
        String route = comparison + "/instances/1/schedule";

        JsonNode reversed = api.post(route, "{'sequence': ['b', 'a']}").json();

        assertThat(reversed.get("objective").asText()).isEqualTo("4");
        assertThat(reversed.at("/jobs/1/starts")).hasToString("[2,3.5]");
        assertThat(reversed.at("/jobs/1/ends")).hasToString("[3.5,4.5]");
        assertThat(reversed.at("/jobs/1/sharePercent").asDouble()).isEqualTo(100);
        assertThat(reversed.get("reference").asText()).isEqualTo("0");
        assertThat(reversed.get("gapPercent").isNull())
                .as("a miss at 0 has no percentage")
                .isTrue();
        api.post(route, "{'sequence': ['b']}").assertProblem(400, "lacks job a");
        api.get(comparison + "/instances/2").assertProblem(404, "from 1 to 1");
    }

    @Test
    void aStoppedRaceKeepsWhatItFoundAndClaimsNoProof() {
        String comparison = api.submit(Api.ENDLESS);
        JsonNode live = api.follow(
                comparison, event -> event.at("/race/runs/0/objective").isNumber());
        assertThat(live.at("/race/runs/0/state").asText()).isEqualTo("running");
        assertThat(live.at("/race/runs/0/trace")).isNotEmpty();
        api.get(comparison + "/download").assertProblem(409, "still being written");
        api.post(comparison + "/resume", "").assertProblem(409, "in the queue already");

        api.post(comparison + "/stop", "");

        JsonNode last = api.awaitEnd(comparison);
        assertThat(last.at("/comparison/state").asText()).isEqualTo("unfinished");
        assertThat(last.at("/race/best/status").asText()).isEqualTo("best-known");
        assertThat(last.at("/race/runs/0/stopReason").asText()).isEqualTo("interrupted");
        assertThat(last.at("/race/runs/0/objective").asLong())
                .isPositive()
                .isLessThanOrEqualTo(live.at("/race/runs/0/objective").asLong());
    }

    @Test
    void aFullQueueAnswers429AndAWaitingComparisonCanLeaveAndComeBack() {
        String running = api.submit(Api.ENDLESS);
        List<String> waiting = List.of(api.submit(Api.QUICK), api.submit(Api.QUICK), api.submit(Api.QUICK));
        String last = waiting.get(2);
        assertThat(api.get(last).json().at("/progress/ahead").asInt()).isEqualTo(3);

        Api.Answer refused = api.post("/api/comparisons", Api.QUICK);

        refused.assertProblem(429, "the queue is full");
        assertThat(refused.header("Retry-After")).isNotEmpty();
        waiting.forEach(one -> assertThat(
                        api.post(one + "/stop", "").json().get("state").asText())
                .isEqualTo("unfinished"));
        api.post(last + "/resume", "");
        api.post(running + "/stop", "");
        assertThat(api.awaitEnd(last).at("/comparison/state").asText()).isEqualTo("finished");
        assertThat(api.get(waiting.get(0)).json().at("/progress/done").asInt()).isZero();
    }

    @Test
    void theApiDescribesItselfAndItsHealth() {
        JsonNode paths = api.get("/q/openapi?format=json").json().get("paths");

        assertThat(paths.at("/~1api~1comparisons/post/responses").fieldNames())
                .toIterable()
                .contains("202", "429");
        assertThat(paths.has("/api/comparisons/{id}/events")).isTrue();
        assertThat(api.get("/q/health").json().at("/checks/0/status").asText()).isEqualTo("UP");
    }
}
