package org.flowproof.study.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.flowproof.shop.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeScaleTest {

    @ParameterizedTest
    @CsvSource({
        "30*n*m ms, 3000",
        "30·n·m ms, 3000",
        "30ms*n*m, 3000",
        "n * m * 30ms, 3000",
        "n*(m/2)*60ms, 3000",
        "0.5*n s, 10000",
        "100*m ms, 500",
        "n*m/3*10ms, 333",
        "0.001*n ms, 1"
    })
    void twentyJobsOnFiveMachinesGet(String text, long millis) {
        TimeScale scale = TimeScale.parse(text);

        assertThat(scale.on(20, 5)).isEqualTo(Duration.ofMillis(millis));
        assertThat(TimeScale.parse(scale.toString())).isEqualTo(scale);
    }

    @ParameterizedTest
    @CsvSource({
        "30*n*m, one unit",
        "1s*n*2ms, one unit",
        "30*n*ms, each factor",
        "30*k ms, each factor",
        "n*m/(2*3) ms, each factor",
        "-3*n ms, each factor",
        "n*n*3ms, names n twice",
        "n/0*3ms, divides by 0",
        "0*n ms, above 0",
        "2*3s, needs n or m",
        "999999999*n s, up to a day"
    })
    void aBadOneNamesItsFault(String text, String cause) {
        assertThatThrownBy(() -> TimeScale.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
