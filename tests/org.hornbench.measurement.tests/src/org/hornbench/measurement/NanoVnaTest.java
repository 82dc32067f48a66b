package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Role;
import org.hornbench.testing.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NanoVnaTest {
    private static final String HELLO = ">\n= stale\\r\\nch>\\x20\n" + said("version", "1.2.40");

    private final Labs lab = new Labs();

    private static String said(String command, String... lines) {
        return "> " + command + "\n= " + command + "\\r\\n"
                + Arrays.stream(lines).map(line -> line + "\\r\\n").collect(Collectors.joining()) + "ch>\\x20\n";
    }

    private static String scan(int from, int to) {
        return said(
                "scan " + from + "000000 " + to + "000000 " + (to - from + 1) + " 3",
                IntStream.rangeClosed(from, to)
                        .mapToObj(mhz -> mhz + "000000 0." + mhz + " -0.25 ")
                        .toArray(String[]::new));
    }

    @Test
    void aLongSweepIsJoinedFromSegmentsOverAPseudoTerminal(@TempDir Path folder) throws Exception {
        assumeTrue(Labs.installed("socat"), "socat is missing");
        Path port = folder.resolve("tty");
        try (var wire = new Transcript(HELLO + said("info", "NanoVNA-H") + scan(100, 174) + scan(175, 250) + said("cal")
                + said("resume") + "> done\n")) {
            Process bridge =
                    new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + port, "TCP:" + wire.address()).start();
            try {
                while (!Files.exists(port) && bridge.isAlive()) {
                    Thread.sleep(20);
                }
                try (Instrument nano = lab.open("nanovna", "address=" + port)) {
                    List<Reflection> sweep = nano.as(Role.ANALYSER).sweep(100e6, 250e6, 151);
                    assertEquals("NanoVNA 1.2.40", nano.identity());
                    assertEquals(new Reflection(200e6, new Complex(0.2, -0.25)), sweep.get(100));
                    assertEquals(151, sweep.size());
                    nano.makeSafe();
                    Files.writeString(port, "done\r"); // the far end stays until the port has been read
                    wire.close();
                }
            } finally {
                bridge.destroyForcibly();
            }
        }
    }

    @Test
    void oldFirmwareIsReadInThreeStepsAndARefusalIsPassedOn() throws IOException {
        String script = HELLO + said("scan 1000000 2000000 2 3", "usage: scan {start(Hz)} {stop(Hz)} [points]")
                + said("scan 1000000 2000000 2")
                + said("frequencies", "1000000", "2000000") + said("data 0", "0.5 0", "0 0.5") + said("cal")
                + said("scan 10 20 2 3", "frequency range is invalid")
                + "~\n> scan 10 20 2 3\n= scan 10 20 2 3\\r\\n10 0\n~\n" + said("resume");
        try (var wire = new Transcript(script);
                Instrument nano = lab.open("nanovna", "address=" + wire.address(), "timeout=1s", "fewest_points=2")) {
            Analyser analyser = nano.as(Role.ANALYSER);
            assertEquals(
                    new Complex(0, 0.5), analyser.sweep(1e6, 2e6, 2).getLast().s11());
            assertTrue(assertThrows(InstrumentException.class, () -> analyser.sweep(10, 20, 2))
                    .getMessage()
                    .contains("range is invalid"));
            assertTrue(assertThrows(InstrumentException.class, () -> analyser.sweep(10, 20, 2))
                    .getMessage()
                    .contains("in time"));
            assertThrows(InputException.class, () -> analyser.sweep(3e9, 4e9, 2));
            nano.makeSafe();
        }
    }
}
