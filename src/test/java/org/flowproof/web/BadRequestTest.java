package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BadRequestTest extends ServerTestBase {
    private static final String SOURCE = "'source': {'shipped': ['starter/ta001']}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                    | lacks a body
            {                                                     | not the JSON object
            []                                                    | not the JSON object
            {}                                                    | lacks a source
            {'source': {}}                                        | exactly one of
            {'source': {'path': 'pom.xml'}}                       | unknown field: source.path
            {'source': {'shipped': ['../../pom.xml']}}            | no shipped instance
            {'source': {'shipped': [null]}}                       | an item of shipped
            {'source': {'file': {'name': 'pom.xml'}}}             | either text or base64
            {'source': {'file': {'base64': '?'}}}                 | not Base64
            {'source': {'file': {'text': '1 1 5'}, 'options': {'job-data': ['pom.xml']}}}     | job-data
            {'source': {'generate': {'jobs': 2000000000, 'machines': 5, 'tf': 0.5, 'rdd': 0.5}}} | limit is 1000
            {'source': {'generate': {'jobs': 1000, 'machines': 100, 'tf': 0.5, 'rdd': 0.5, 'count': 11}}} | operations
            {SOURCE, 'solverXml': '<solver/>'}                    | unknown field: solverXml
            {SOURCE, 'out': 'elsewhere'}                          | unknown field: out
            {SOURCE, 'methods': ['mine=./heuristic']}             | mine=./heuristic
            {SOURCE, 'methods': ['solver.xml']}                   | solver.xml
            {SOURCE, 'methods': []}                               | at least one heuristic
            {SOURCE, 'methods': ['exact']}                        | give it as exactMethod
            {SOURCE, 'exactMethod': 'tabu'}                       | proves nothing
            {SOURCE, 'seeds': 0}                                  | at least 1
            {SOURCE, 'seeds': 'many'}                             | the field seeds
            {SOURCE, 'seeds': 1.5}                                | the field seeds
            {SOURCE, 'timeLimitSeconds': 601}                     | to 600 seconds
            {SOURCE, 'timeLimitSeconds': 1e999}                   | to 600 seconds
            {SOURCE, 'exactTimeLimitSeconds': -1}                 | to 600 seconds
            {SOURCE, 'timeLimitSeconds': 1, 'moveLimit': 1}       | not both
            {SOURCE, 'moveLimit': 9000000000000000000}            | the move limit
            {SOURCE, 'timeLimitSeconds': 600, 'seeds': 30}        | sum of all time limits
            """)
    void aBadSubmissionNamesItsCauseAndLeavesNothing(String body, String cause) {
        List<String> before = api.ids();

        api.post("/api/comparisons", body.replace("SOURCE", SOURCE)).assertProblem(400, cause);

        assertThat(api.ids()).isEqualTo(before);
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        api.post("/api/preview", "{'file': {'text': '" + "1".repeat((4 << 20) + 1) + "'}}")
                .assertProblem(400, "limit is 4194304");
    }

    @ParameterizedTest
    @CsvSource({"/api/comparisons/none", "/api/comparisons/none/events", "/api/comparisons/%00", "/api/nothing"})
    void whatIsNotThereIsAProblemToo(String path) {
        api.get(path).assertProblem(404, "");
    }

    @Test
    void thePageCanAskForAProblemWithoutAnErrorStatus() {
        Api.Answer answer = api.post("/api/preview", "{}", "Prefer", "status=200");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.json().get("status").asInt()).isEqualTo(400);
    }
}
