package org.hornbench.measurement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.formats.RangeFile;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Role;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against Hamlib's own daemon, with its dummy rotator. */
class RotctldTest {
    private final Labs lab = new Labs();
    private Optional<Process> daemon = Optional.empty();
    private String address = "";

    @BeforeEach
    void start() throws Exception {
        assumeTrue(Labs.installed("rotctld"), "rotctld is missing");
        int port = Labs.freePort();
        address = "127.0.0.1:" + port;
        daemon = Optional.of(Labs.rotctld(port, "-m", "1"));
    }

    @AfterEach
    void stop() {
        daemon.ifPresent(Process::destroyForcibly);
    }

    private RangeFile range(Path folder, String procedure) throws IOException {
        return Labs.range(
                folder,
                "[procedure]\nkind = 'pattern'\nfrequency = '3.8 GHz'\npolarisation = 'co'\nattenuation = '30 dB'\n"
                        + "second_attenuation = '30 dB'\ncalibration = '0 dB'\n" + procedure
                        + "\n[instruments.table]\ndriver = 'rotctld'\naddress = '" + address
                        + "'\nroll = 'elevation'\n[instruments.rf]\ndriver = 'simulated'\nantenna ="
                        + " HORN\nroles = ['source', 'receiver', 'attenuator']\n");
    }

    @Test
    void everyQuarterDegreeIsReachedBeforeItIsRead(@TempDir Path folder) throws IOException {
        lab.record(
                range(folder, "start = '-1 deg'\nstop = '1 deg'\nstep = '0.25 deg'\ncuts = 2\nroll_step = '2 deg'"),
                folder.resolve("out"),
                false);
        List<Map<String, String>> rows = Fixtures.rows(folder.resolve("out/samples.csv"));
        assertEquals(
                18, rows.stream().filter(row -> row.get("pass").equals("co")).count());
        rows.forEach(row -> assertEquals(
                Double.parseDouble(row.get("azimuth_deg")), Double.parseDouble(row.get("azimuth_read_deg")), 0.0501));
        assertTrue(lab.log.contains(address + " > +P 0.2500 2.0000"));
        assertTrue(lab.log.contains(address + " > +S"));
    }

    @Test
    void aPlanPastTheLimitsIsRefusedBeforeAnyMove(@TempDir Path folder) throws IOException {
        RangeFile range = range(folder, "cuts = 8");
        var error = assertThrows(InputException.class, () -> lab.record(range, folder.resolve("out"), false));
        assertTrue(error.problem().contains("a roll of 112.5 deg") && error.line() == 9, error.getMessage());
        assertFalse(lab.log.toString().contains("+P") || Files.exists(folder.resolve("out")));
    }

    @Test
    void cancellingStopsTheRotator() throws Exception {
        try (Instrument table = lab.open("rotctld", "address=" + address)) {
            lab.cancelled = () -> lab.log.size() > 80;
            assertThrows(
                    CancellationException.class, () -> table.as(Role.POSITIONER).moveTo(3, 0));
            table.makeSafe();
        }
        String before = azimuth();
        Thread.sleep(200);
        assertEquals(before, azimuth());
        assertNotEquals("0.00", before);
    }

    private String azimuth() throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address.split(":")[1]))) {
            socket.getOutputStream().write("p\n".getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
