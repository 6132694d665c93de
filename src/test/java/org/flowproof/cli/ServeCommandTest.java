package org.flowproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.flowproof.cli.common.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server that does start is checked from the package, by .ci/checks/load. */
class ServeCommandTest {
    @Test
    void aPortInUseIsExplained() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli run = Cli.run("serve", "--port", taken.getLocalPort());

            assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
            assertThat(run.err())
                    .contains("port " + taken.getLocalPort(), "--port")
                    .hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"--port, 70000, port 70000", "--cores, 0, at least 1", "--results, pom.xml, not a folder"})
    void aBadFlagIsRefusedBeforeTheServerStarts(String flag, String value, String cause) {
        Cli run = Cli.run("serve", flag, value);

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(cause);
    }
}
