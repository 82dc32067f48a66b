package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.RangeFile;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Role;
import org.hornbench.testing.Fixtures;
import org.hornbench.testing.Responder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rotators that take −10° as 350°, and know whole degrees only. */
class CoarseRotatorTest {
    private final Labs lab = new Labs();
    private int azimuth;
    private int target;

    @TempDir
    private Path folder = Path.of("");

    /** Turns up to 40° between two readings, and never through its stop at 0°. */
    private int turn() {
        azimuth += Math.clamp(target - azimuth, -40, 40);
        return azimuth;
    }

    private String gs232(String line) {
        if (line.startsWith("W")) {
            target = Integer.parseInt(line.substring(1, 4));
        }
        return line.equals("C2") ? Text.format("+0%03d+0000\r\n", turn()) : "";
    }

    /** The same behaviour, from a daemon whose model says nothing of it. */
    private String unknownModel(String line) {
        if (line.startsWith("+P")) {
            target = Math.floorMod(Math.round(Double.parseDouble(line.split(" ")[1])), 360);
        }
        return "name:\n"
                + switch (line) {
                    case "+\\dump_state" -> "1\n9901\n-180\n450\n0\n90\n";
                    case "+p" -> "Azimuth: " + turn() + ".00\nElevation: 0.00\n";
                    default -> "";
                }
                + "RPRT 0\n";
    }

    private RangeFile range(String address, String step, String more) throws IOException {
        Files.copy(
                Fixtures.path("examples/simulated-cuts.csv"),
                folder.resolve("cuts.csv"),
                StandardCopyOption.REPLACE_EXISTING);
        return Labs.range(
                folder,
                "[procedure]\nkind = 'pattern'\nfrequency = '3.8 GHz'\npolarisation = 'co'\ncuts = 1\n"
                        + "calibration = '0 dB'\nstart = '-10 deg'\nstop = '10 deg'\nstep = '" + step + "'\n"
                        + "[instruments.rf]\ndriver = 'simulated'\nantenna = 'cuts.csv'\n"
                        + "roles = ['source', 'receiver']\n"
                        + "[instruments.table]\ndriver = 'rotctld'\ntimeout = '2 s'\naddress = '" + address + "'\n"
                        + more);
    }

    private void assertScansThroughZero(String address) throws IOException {
        lab.record(range(address, "5 deg", ""), folder.resolve("out"), false);
        List<Double> read = Fixtures.rows(folder.resolve("out/samples.csv")).stream()
                .filter(row -> row.get("pass").equals("co"))
                .map(row -> Math.rint(1e6 * Double.parseDouble(row.get("azimuth_read_deg"))) / 1e6 + 0.0)
                .toList();
        assertEquals(List.of(-10.0, -5.0, 0.0, 5.0, 10.0), read);
    }

    private void assertRefusedBeforeTheScan(RangeFile range) {
        var error = assertThrows(InputException.class, () -> lab.record(range, folder.resolve("fine"), false));
        assertTrue(error.line() == 10 && error.problem().contains("steps of 1 deg"), error.getMessage());
        assertFalse(Files.exists(folder.resolve("fine")));
    }

    @Test
    void hamlibsOwnBackEndIsFollowedTheLongWayRoundAndKnownForWholeDegrees() throws Exception {
        assumeTrue(Labs.installed("rotctld"), "rotctld is missing");
        try (var controller = new Responder(this::gs232)) {
            int port = Labs.freePort();
            Process daemon = Labs.rotctld(port, "-m", "601", "-r", controller.address(), "-C", "post_write_delay=0");
            try {
                String address = "127.0.0.1:" + port;
                assertRefusedBeforeTheScan(range(address, "0.5 deg", ""));
                assertRefusedBeforeTheScan(range(address, "0.5 deg", "tolerance = '1 deg'"));
                assertFalse(controller.heard().toString().contains("W"));
                assertScansThroughZero(address);
            } finally {
                daemon.destroyForcibly();
            }
        }
    }

    @Test
    void anUnknownModelsResolutionIsFoundByOneMoveWhichADryRunDoesNotMake() throws IOException {
        try (var daemon = new Responder(this::unknownModel)) {
            RangeFile fine = range(daemon.address(), "0.25 deg", "");
            assertTrue(Recorder.dryRun(fine.plan(), lab.of(fine)).toString().contains("resolution"));
            assertFalse(daemon.heard().toString().contains("+P"));

            assertRefusedBeforeTheScan(fine);
            assertEquals(
                    1,
                    daemon.heard().stream()
                            .filter(line -> line.startsWith("+P"))
                            .count());
        }
    }

    @Test
    void anglesThatAWideToleranceLetsPassAreWarnedOf() throws IOException {
        try (var daemon = new Responder(this::unknownModel)) {
            RangeFile range = range(daemon.address(), "2.5 deg", "tolerance = '0.6 deg'\nresolution = '1 deg'");
            var cuts = (Outcome.Patterns) lab.record(range, folder.resolve("out"), false);
            assertTrue(
                    cuts.warnings().toString().contains("up to 0.50° from"),
                    cuts.warnings().toString());
        }
    }

    @Test
    void passingTheSameDirectionOnAnotherTurnIsNoArrival() throws IOException {
        azimuth = 450;
        target = 450;
        try (var daemon = new Responder(this::unknownModel);
                Instrument table = lab.open("rotctld", "address=" + daemon.address())) {
            assertEquals(10, Math.toDegrees(table.as(Role.POSITIONER).moveTo(Math.toRadians(10), 0)), 1e-9);
            assertEquals(10, azimuth);
        }
    }
}
