package org.hornbench.formats;

import static org.hornbench.formats.Tables.assertCut;
import static org.hornbench.formats.Tables.assertSphere;
import static org.hornbench.formats.Tables.assertWarns;
import static org.hornbench.formats.Tables.cut;
import static org.hornbench.formats.Tables.db;
import static org.hornbench.formats.Tables.follow;
import static org.hornbench.formats.Tables.only;
import static org.hornbench.formats.Tables.power;
import static org.hornbench.formats.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Patterns that are laid out as matrices. */
class PatternMatrixTest {
    private static final String THETAS = row(0, 180, 5, theta -> "" + theta);
    private static final String LEVELS = row(0, 180, 5, theta -> Text.format("%.4f", db(theta)));

    @TempDir
    Path folder;

    private static String row(int first, int last, int step, IntFunction<String> cell) {
        return cut(first, last, step, cell).strip().replace('\n', ',');
    }

    static String stack(String title, int megahertz) {
        return title + ",Frequency (MHz)\n," + megahertz + ",Theta Angle (deg)," + THETAS + "\n,,Phi Angle (deg)"
                + ",Power (dBm)".repeat(37) + "\n" + cut(0, 315, 45, phi -> ",," + phi + "," + LEVELS) + "\n";
    }

    static Stream<String> headed() {
        String byPhi = cut(0, 330, 30, phi -> phi + "," + LEVELS);
        return Stream.of(
                "Phi\\Theta," + THETAS + "\n" + byPhi,
                "," + THETAS + "\n" + byPhi,
                "0," + THETAS + "\n" + byPhi,
                "Horn 7, gain in dBi\n" + (THETAS + "\n" + byPhi).replace(',', ' '),
                "theta,0,45,90,135\n"
                        + cut(
                                -180,
                                180,
                                5,
                                theta -> theta + Text.format(",%.4f", db(theta)).repeat(4)),
                ",0,45,90,135\n"
                        + cut(
                                -180,
                                180,
                                5,
                                theta -> theta + Text.format(",%.4f", db(theta)).repeat(4)),
                "El/Az," + row(-180, 150, 30, az -> "" + az) + "\n"
                        + cut(
                                -90,
                                90,
                                5,
                                el -> el + Text.format(",%.4f", db(90 - el)).repeat(12)),
                "," + row(0, 37, 1, i -> "" + i) + "\n0,Phi\\Theta," + THETAS + "\n"
                        + cut(0, 330, 30, phi -> phi / 30 + 1 + "," + phi + "," + LEVELS),
                stack("Total", 3000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("headed")
    void aMatrixGivesItsOwnAngles(String text) {
        assertSphere(only(read(folder, text)));
    }

    @Test
    void stackedMatricesAreFrequenciesAndComponents() {
        List<Pattern> patterns = read(
                        folder,
                        Stream.of("Horizontal", "Vertical", "Total")
                                .map(title ->
                                        stack(title, 3000) + stack(title, 3100).replaceFirst(".*\n", ""))
                                .collect(Collectors.joining()))
                .patterns();
        assertEquals(
                List.of(3e9, 3.1e9),
                patterns.stream()
                        .map(pattern -> pattern.info().frequencyHz().orElseThrow())
                        .toList());
        for (Pattern pattern : patterns) {
            assertEquals(Components.THETA_PHI, pattern.info().components());
            assertSphere(pattern);
        }
    }

    @Test
    void aSweepAtEachAngleGivesACutAtEachFrequency() {
        List<Pattern> patterns = read(
                        folder,
                        "Frequency (GHz)," + row(-90, 90, 5, angle -> "" + angle) + "\n"
                                + cut(
                                        8,
                                        12,
                                        1,
                                        ghz -> ghz + "," + row(-90, 90, 5, angle -> Text.format("%.4f", db(angle)))))
                .patterns();
        assertEquals(12e9, patterns.get(4).info().frequencyHz().orElseThrow());
        patterns.forEach(Tables::assertCut);
    }

    @Test
    void aBareSphereIsKnownByItsShapeAndItsPoles() {
        IntFunction<String> withBackLobe = theta -> Text.format("%.4f", Math.max(db(theta), db(180 - theta) - 40));
        for (String text : List.of(
                (row(0, 180, 5, withBackLobe) + "\n").repeat(73),
                cut(0, 180, 5, theta -> row(0, 355, 5, phi -> withBackLobe.apply(theta))))) {
            DataFile file = read(folder, text);
            assertSphere(only(file));
            assertWarns(file, "--matrix");
        }
        assertSphere(only(follow(
                folder,
                (row(0, 90, 3, theta -> Text.format("%.4f", db(theta))) + "\n").repeat(60),
                "φ of the front half")));
    }

    @Test
    void anyOtherBareMatrixTakesItsAxesFromTheOption() {
        assertSphere(only(follow(folder, (LEVELS + "\n").repeat(24), "one φ of a whole")));
        assertCut(only(follow(folder, cut(-90, 90, 2, angle -> Text.format("%.4f", db(angle))), "front half")));
        assertSphere(only(follow(
                folder,
                (row(0, 180, 5, theta -> Text.format("%.9f", power(theta) + power(180 - theta) / 1e4)) + "\n")
                        .repeat(72),
                "linear power")));
        assertSphere(only(read(
                folder,
                cut(0, 180, 5, theta -> theta + Text.format(",%.4f", db(theta)).repeat(8)),
                "--matrix",
                "theta,phi=0:315,gain_dbi")));
    }

    @Test
    void aDamagedAngleIsNamed() {
        String text = "Phi\\Theta,n/a" + THETAS.substring(1) + "\n"
                + cut(0, 330, 30, phi -> phi + ",0." + phi + LEVELS.substring(6));
        assertTrue(assertThrows(InputException.class, () -> read(folder, text))
                .getMessage()
                .contains("a.csv:1"));
    }

    @Test
    void aDamagedRowIsNamed() {
        for (String damage : List.of(",-3.0,-3.0", ",oops")) {
            String text = stack("Total", 3000).replace(",,90,0.0000", ",,90" + damage);
            assertTrue(assertThrows(InputException.class, () -> read(folder, text))
                    .getMessage()
                    .contains("a.csv:6"));
        }
    }
}
