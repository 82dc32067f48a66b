package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.ServiceLoader;
import org.hornbench.app.jobs.ArgumentReader;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values on a command line, or in a job's step, that a shell has cut at their spaces. */
class TypedArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        reflect    | --probes 30mm 47,5mm 65mm a.csv      | probes | 30mm/47,5mm/65mm
        reflect    | --probes 30 47.5 65 mm a.csv         | probes | 30 mm/47.5 mm/65 mm
        reflect    | a.csv --probes=0,44mm,88mm           | probes | 0/44mm/88mm
        reflect    | a.csv --coupling 0,1 -0,2 0 --law 2  | coupling | 0.1/-0.2/0
        simulate   | --freq 3,8 GHz a.toml                | freq   | 3,8 GHz
        simulate   | --freq 3.7 - 4 GHz a.toml            | freq   | 3.7 - 4 GHz
        simulate   | a.toml --set pitch=3 mm              | set    | pitch=3 mm
        design     | --freq 9 GHz profile --hpbw 9 -o a   | type   | profile
        efficiency | --cone ±15° 30 45.csv                | cone   | 15°/30
        tolerance  | a.toml --length ±2 thou              | length | 2 thou
        """)
    void aValueIsPutTogetherAndTheOtherWordsAreLeft(String command, String words, String key, String expected) {
        ArgumentReader reader = Fixtures.service(
                ArgumentReader.class,
                () -> ServiceLoader.load(ArgumentReader.class).findFirst().orElseThrow());
        Request<?> request = reader.read(Installed.tasks().task(command), List.of(words.split(" ")));
        TaskParameter<?> parameter = request.parameters().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        assertEquals(expected, String.join("/", request.texts(parameter)));
    }
}
