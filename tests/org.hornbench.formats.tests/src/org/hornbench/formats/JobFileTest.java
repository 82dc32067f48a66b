package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFileTest {
    @Test
    void theSampleOfFormatOneStillOpensWhole() {
        assertEquals(
                List.of(
                        new JobFile.Item(
                                "scaled/design-1",
                                "scale",
                                List.of("--freq", "9GHz", "design-1.horn.toml", "-o", "{out}/design-1.horn.toml"),
                                false,
                                Optional.empty(),
                                0,
                                5),
                        new JobFile.Item(
                                "checked/design-1",
                                "simulate",
                                List.of("{after}/design-1.horn.toml"),
                                true,
                                Optional.of("scaled/design-1"),
                                0,
                                10)),
                JobFile.read(Fixtures.path("tests/format-samples/job-1.job.toml"))
                        .items());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "comand = 'a'|:3: There is no key",
                "command = 'a';each = ['*.none']|:4: No file matches",
                "command = 'a';after = 'one'|:4: after must name",
                "report = true|:2: The step has no command"
            })
    void aBadStepNamesItsLine(String keys, String message, @TempDir Path folder) {
        Path file = Fixtures.write(folder, "a.job.toml", "format = 1\n[steps.one]\n" + keys.replace(';', '\n'));
        String said = String.valueOf(
                assertThrows(InputException.class, () -> JobFile.read(file)).getMessage());
        assertTrue(said.contains(message), said);
    }
}
