package org.flowproof.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flowproof.shop.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemorySizeTest {
    @ParameterizedTest
    @CsvSource({"100b, 100", "2k, 2048", "512m, 536870912", "1.5G, 1610612736", "2 GiB, 2147483648", "1MB, 1048576"})
    void readsUnitsAsPowersOf1024(String text, long bytes) {
        assertThat(MemorySize.parse(text)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "512", "-1g", "0m", "lots"})
    void refusesWhatIsNotAPositiveSizeWithAUnit(String text) {
        assertThatThrownBy(() -> MemorySize.parse(text)).isInstanceOf(BadInputException.class);
    }
}
