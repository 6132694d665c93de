package org.flowproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Foreign names appear in headers only: every request goes to the server under test. */
@QuarkusTest
class RequestGuardTest extends ServerTestBase {
    @ParameterizedTest
    @CsvSource({
        "other.example, /, 403",
        "other.example, /api/comparisons, 403",
        "other.example, /q/openapi, 403",
        "other.example, /q/health, 403",
        "localhost.other.example, /api/comparisons, 403",
        "127.0.0.1.other.example:8080, /api/comparisons, 403",
        "LOCALHOST:9000, /api/comparisons, 200",
        "127.0.0.1, /api/comparisons, 200",
        "[::1]:8080, /api/comparisons, 200"
    })
    void theHostMustBeOurOwn(String host, String path, int status) throws IOException {
        // The JDK's client does not let a caller set this header.
        try (Socket socket = new Socket(root.getHost(), root.getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://other.example",
        "Origin, http://localhost:1",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void anotherSiteCanNeitherReadNorSubmit(String header, String value) {
        List<String> before = api.ids();

        api.get("/api/comparisons", header, value).assertProblem(403, "other sites");
        api.post("/api/comparisons", Api.QUICK, header, value).assertProblem(403, "other sites");

        assertThat(api.ids()).isEqualTo(before);
    }

    @Test
    void ourOwnPageIsLetIn() {
        String origin = "http://" + root.getAuthority();

        Api.Answer answer = api.get("/api/choices", "Origin", origin, "Sec-Fetch-Site", "same-origin");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/, document, 200", "/, iframe, 403", "/api/comparisons, document, 403"})
    void aLinkFromElsewhereOpensTheFrontPageOnly(String path, String destination, int status) {
        assertThat(api.get(path, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", destination)
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html"})
    void thePageMayLoadOnlyFromThisServer(String path) {
        assertThat(api.get(path).header("Content-Security-Policy")).startsWith("default-src 'self';");
    }

    @Test
    void anOversizedBodyIsRefusedWithTheLimit() {
        api.post("/api/preview", " ".repeat(13 << 20)).assertProblem(413, "the limit is 12582912");
    }
}
