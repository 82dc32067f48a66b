package org.hornbench.formats;

import static org.hornbench.formats.Tables.GAIN;
import static org.hornbench.formats.Tables.WIDTH_DEG;
import static org.hornbench.formats.Tables.assertCut;
import static org.hornbench.formats.Tables.assertSphere;
import static org.hornbench.formats.Tables.cut;
import static org.hornbench.formats.Tables.db;
import static org.hornbench.formats.Tables.f;
import static org.hornbench.formats.Tables.figure;
import static org.hornbench.formats.Tables.follow;
import static org.hornbench.formats.Tables.only;
import static org.hornbench.formats.Tables.power;
import static org.hornbench.formats.Tables.sphere;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables whose headings say little, are foreign or mislead. The beam is cos²⁰ in power unless a test says otherwise.
 */
class PatternInferenceTest {
    @TempDir
    Path folder;

    private DataFile read(String text) {
        return Tables.read(folder, text);
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    private static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ángulo (grados),Potencia (dBm)",
                "角度,增益",
                "Угол,Уровень дБ",
                "Kąt [stopnie],Zysk [dBi]",
                "Açı,Kazanç",
                "angleDeg,gaindBi",
                "x,y",
                "Motor,Measured",
                "Turntable position (0-360),Trace 1",
                "Theta / Degree,farfield (f=2.4) [1]/abs dB",
                "heading,rssi",
                "Azimut;Niveau reçu",
                "0,1",
                "deg,S21"
            })
    void aCutIsReadUnderAnyHeadings(String heading) {
        assertCut(only(read(heading + "\n"
                + cut(-180, 178, 2, angle -> f(heading.contains(";") ? "%d;%.4f" : "%d,%.4f", angle, db(angle))))));
    }

    static Stream<Arguments> cuts() {
        return Stream.of(
                Arguments.of(cut(-90, 90, 2, a -> f("%.4f %d", db(a), a)), "column 2 gives the angle"),
                Arguments.of(cut(-90, 90, 2, a -> f("%d,%d,%.4f", (a + 90) / 2, a, db(a))), "column 2 gives the angle"),
                Arguments.of(
                        ",0,1\n" + cut(-90, 90, 2, a -> f("%d,%d,%.4f", (a + 90) / 2, a, db(a))),
                        "column 2 gives the angle"),
                Arguments.of(
                        cut(0, 199, 1, i -> f("%.8f,%.4f", 2 * Math.PI * i / 199, db(360.0 * i / 199))), "radians"),
                Arguments.of(
                        cut(0, 358, 2, a -> f("2400000000,%d,90,%.4f", a, db(a))),
                        "column 1 gives the frequency in Hz"),
                Arguments.of(
                        cut(0, 358, 2, a -> f("%d,%.4f,%.1f", a, db(a), Math.IEEEremainder(900 * cos(a), 360))),
                        "column 3 gives the phase in degrees"),
                Arguments.of(
                        cut(0, 358, 2, a -> f("%d,%.4f,%.4f,%.4f", a, db(a) - 3.0103, db(a) - 3.0103, db(a))),
                        "add up to column 4"),
                Arguments.of(
                        cut(
                                0,
                                358,
                                2,
                                a -> f(
                                        "%d,%.7f,%.7f",
                                        a, Math.sqrt(power(a)) * cos(9 * a), Math.sqrt(power(a)) * sin(9 * a))),
                        "real and imaginary"));
    }

    static Stream<Arguments> headedCuts() {
        return Stream.of(
                Arguments.of(
                        "angle,linear,dB\n" + cut(0, 358, 2, a -> f("%d,%.8f,%.4f", a, power(a), db(a))),
                        "column 3 gives the level in dB"),
                Arguments.of(
                        "angle,dBm,normalised\n" + cut(0, 358, 2, a -> f("%d,%.4f,%.4f", a, db(a) - 31, db(a))),
                        "column 2 again"),
                Arguments.of(
                        "angle_deg,angle_rad,gain\n"
                                + cut(0, 358, 2, a -> f("%d,%.6f,%.8f", a, Math.toRadians(a), GAIN * power(a))),
                        "gain as a ratio"),
                Arguments.of(
                        "pan_rad,snr_mean,snr_low\n"
                                + cut(-90, 90, 2, a -> f("%.6f,%.4f,%.4f", Math.toRadians(a), 90 + db(a), 89 + db(a))),
                        "column 2 gives the level in dB"),
                Arguments.of(
                        "angle,dB,,\n" + cut(-90, 90, 2, a -> f("%d,%.4f,,%s", a, db(a), a == 0 ? "peak" : "")),
                        "column 2 gives the level in dB"),
                Arguments.of(
                        "Theta,Phi,Probe Phi,dB(S21),Degrees(S21)\n"
                                + cut(0, 358, 2, a -> f("%d,0,0,%.4f,%d", a, db(a), a % 7)),
                        "column 5 gives the phase"),
                Arguments.of(
                        "Angle,Power\n"
                                + cut(
                                        -60,
                                        60,
                                        2,
                                        a -> power(a) > 0.1
                                                ? f("%d,%.5f mW", a, power(a))
                                                : f("%d,%.5f uW", a, 1000 * power(a))),
                        "linear power"),
                Arguments.of("Angle,Attenuation (dB)\n" + cut(0, 358, 2, a -> f("%d,%.4f", a, -db(a))), "attenuation"),
                Arguments.of(
                        "Angle,S11 (dB),S21 (dB),S21 (deg)\n"
                                + cut(0, 358, 2, a -> f("%d,%.2f,%.4f,%d", a, -20 + sin(a), db(a), a % 7)),
                        "column 2 is not used"),
                Arguments.of(
                        "Angle,Freq (Hz),Level (dBm)\n"
                                + cut(0, 358, 2, a -> f("%d,%d,%.4f", a, 2_400_000_000L + a * 37 % 101, db(a))),
                        "not used"),
                Arguments.of("Theta,Phi,Gain (dB)\n" + cut(0, 358, 2, a -> f("60,%d,%.4f", a, db(a))), "φ in degrees"),
                Arguments.of(
                        "angle," + cut(-90, 90, 2, a -> "" + a).strip().replace('\n', ',') + "\nlevel (dB),"
                                + cut(-90, 90, 2, a -> f("%.4f", db(a))).strip().replace('\n', ','),
                        "row 1 gives the angle"),
                Arguments.of(
                        cut(
                                0,
                                358,
                                2,
                                a -> f("%d %.4f -99.99 %.4f %d 0", a, db(a) + 2, db(a) + 2, a < 180 ? -70 : 110)),
                        "add up to column 4"),
                Arguments.of(
                        cut(0, 358, 2, a -> f("%d,%.4f,%d", a, db(a) - 30, 100 + a * a % 47)),
                        "column" + " 3 is not used"));
    }

    static Stream<Arguments> clutteredCuts() {
        return Stream.of(
                Arguments.of(
                        "Azimuth,Elevation,dB\n"
                                + cut(-90, 90, 2, a -> f("%d,%.4f,%.4f", a, a % 4 == 0 ? 0.1 : 0, db(a))),
                        "elevation in degrees"),
                Arguments.of(
                        cut(-90, 90, 2, a -> f("%d,%.4f,%d", a, db(a), a % 20 == 0 ? 1920002000 : 1920000000)),
                        "which" + " is not used"),
                Arguments.of(
                        "θ(deg),Eφ,Eθ,EL\n"
                                + cut(
                                        -90,
                                        90,
                                        2,
                                        a -> f("%d,%.4f,%.4f,%.2f", a, db(a), db(a), -20 + 3 * sin(17.3 * a))),
                        "column" + " 4 is not used"),
                Arguments.of(
                        "angle,power_raw,power_db\n"
                                + cut(-30, 30, 2, a -> f("%d,%.1f,%.4f", a, 1.1 + 11 * power(a), db(a))),
                        "column 3 gives the level in dB"),
                Arguments.of(cut(0, 360, 1, a -> f("%.4f", db(a))), "the order of the values"));
    }

    @ParameterizedTest(name = "{index} {1}")
    @MethodSource({"cuts", "headedCuts", "clutteredCuts"})
    void aCutsColumnsAreToldByTheirValues(String text, String understood) {
        DataFile file = read(text);
        assertCut(only(file));
        assertTrue(file.description().contains(understood), file.description());
    }

    static Stream<Arguments> spheres() {
        return Stream.of(
                Arguments.of(sphere((t, p) -> f("%d %d %.4f", p, t, db(t))), "column 2 gives θ"),
                Arguments.of(sphere((t, p) -> f("%d %d %.4f", t, p, db(t))), "column 1 gives θ"),
                Arguments.of(sphere((t, p) -> f("%d %d %.4f", p - 180, 90 - t, db(t))), "column 2 gives the elevation"),
                Arguments.of(
                        cut(
                                0,
                                180,
                                15,
                                p -> cut(-180, 180, 3, t -> f("%d,%d,%.4f", p, t, db(t)))
                                        .strip()),
                        "column 2 gives θ"),
                Arguments.of(
                        "phi,theta,gain_dbi\n" + sphere((t, p) -> f("%d,%d,%.4f", t, p, db(t))), "column 1 gives θ"),
                Arguments.of(
                        "theta,phi,gain_dbi\n" + sphere((t, p) -> f("%d,%d,%.4f", 90 - t, p, db(t))),
                        "column 1 gives the elevation"),
                Arguments.of(
                        "Elevation,Azimuth,Gain\n" + sphere((t, p) -> f("%d,%d,%.4f", t, p, db(t))),
                        "column 1 gives θ"),
                Arguments.of(
                        "az,el,dB\n" + sphere((t, p) -> f("%d,%d,%.4f", p, 90 - t, db(t))), "90° less the elevation"),
                Arguments.of(
                        "ZENITH(DEG),AZIMUTH(DEG),VERT(dBi),HORI(dBi),TOTAL(dBi)\n"
                                + sphere((t, p) -> f(
                                        "%d,%d,%.4f,%.4f,%.4f",
                                        t,
                                        p,
                                        db(t) + Physics.decibels(cos(p) * cos(p) + 1e-9),
                                        db(t) + Physics.decibels(sin(p) * sin(p) + 1e-9),
                                        db(t))),
                        "θ component"));
    }

    static Stream<Arguments> components() {
        DoubleUnaryOperator field = theta -> Math.sqrt(power(theta));
        return Stream.of(
                Arguments.of(
                        "pol_deg,theta_deg,phi_deg,re,im\n"
                                + sphere((t, p) -> f("0,%d,%d,%.7f,0", t, p, field.applyAsDouble(t) * cos(p)))
                                + sphere((t, p) -> f("90,%d,%d,%.7f,0", t, p, -field.applyAsDouble(t) * sin(p))),
                        "probe"),
                Arguments.of(
                        "Range 2\nHorn 7 at 3.8 GHz\n"
                                + sphere((t, p) -> f(
                                        "0 %d %d %.7f %.7f\n90 %d %d %.7f %.7f",
                                        p,
                                        t,
                                        field.applyAsDouble(t) * cos(p) * cos(5 * t),
                                        field.applyAsDouble(t) * cos(p) * sin(5 * t),
                                        p,
                                        t,
                                        -field.applyAsDouble(t) * sin(p) * cos(5 * t),
                                        -field.applyAsDouble(t) * sin(p) * sin(5 * t))),
                        "column 1 gives the angle of the probe"),
                Arguments.of(
                        "Probe,Theta,Phi,Amp (dB),Phase\n"
                                + sphere((t, p) -> f("0,%d,%d,%.4f,20\n90,%d,%d,-200,0", t, p, db(t), t, p)),
                        "Ludwig"),
                Arguments.of(
                        sphere((t, p) -> f(
                                "%d %d %.7f 0 %.7f 0",
                                t, p, field.applyAsDouble(t) * cos(p), -field.applyAsDouble(t) * sin(p))),
                        "θ component"),
                Arguments.of(
                        sphere((t, p) -> f(
                                "%d %d %.4f %.4f %d %d",
                                t,
                                p,
                                db(t) + Physics.decibels(cos(p) * cos(p) + 1e-12),
                                db(t) + Physics.decibels(sin(p) * sin(p) + 1e-12),
                                Math.floorMod(7 * t + (cos(p) < 0 ? 180 : 0), 360),
                                Math.floorMod(7 * t + (sin(p) > 0 ? 180 : 0), 360))),
                        "phase of the φ component"),
                Arguments.of(sphere((t, p) -> f("%d %d %.9f", t, p, GAIN * power(t))), "gain as a ratio"),
                Arguments.of(
                        sphere((t, p) -> f("(%d, %.2f, %.4f)", t, p + 0.6 * sin(97 * t), db(t)))
                                .replaceFirst("^", "theta,phi,dB\n"),
                        "rounded"),
                Arguments.of("Angle\tE\tH\n" + cut(0, 358, 2, a -> f("%d\t%.4f\t%.4f", a, db(a), db(a))), "H-plane"),
                Arguments.of(
                        "plane,angle,dB\n" + cut(-180, 178, 2, a -> f("E,%d,%.4f\nH,%d,%.4f", a, db(a), a, db(a))),
                        "plane"),
                Arguments.of(
                        "Angle,Plano E (dB),,Angle,Plano H (dB)\n"
                                + cut(
                                        -180,
                                        180,
                                        2,
                                        a -> f("%d,%.4f,,", a, db(a))
                                                + (a > 60 ? "," : f("%d,%.4f", a * 3 / 2 + 90, db(a * 3 / 2 + 90)))),
                        "columns 1 and 4 give the angle"));
    }

    @ParameterizedTest(name = "{index} {1}")
    @MethodSource({"spheres", "components"})
    void aSpheresColumnsAreToldByTheirRangesAndItsPoles(String text, String understood) {
        DataFile file = read(text);
        assertSphere(only(file));
        assertTrue(file.description().contains(understood), file.description());
        assertFalse(
                file.warningsAndNotes().toString().contains("Caution"),
                file.warningsAndNotes().toString());
    }

    // A Huygens source has the power (1 + cos θ)²/4, a directivity of 3, and no cross-polar field.
    private static String huygens(double theta, double phi, double radial) {
        double size = (1 + cos(theta)) / 2;
        double along = size * cos(phi);
        double across = -size * sin(phi);
        double outward = along * cos(theta) + radial * sin(theta);
        return f(
                "%.6f,%.6f,%.8f,0,%.8f,0,%.8f,0",
                theta,
                phi,
                outward * cos(phi) - across * sin(phi),
                outward * sin(phi) + across * cos(phi),
                radial * cos(theta) - along * sin(theta));
    }

    @Test
    void cartesianComponentsAreProjectedOnAGridOrInScatteredDirections() {
        String heading = "theta (deg.),phi (deg.),r*Re{E_x} (V),r*Im{E_x} (V),r*Re{E_y}"
                + " (V),r*Im{E_y} (V),r*Re{E_z} (V),r*Im{E_z} (V)\n";
        String spiral =
                cut(0, 499, 1, i -> huygens(Math.toDegrees(Math.acos(1 - (i + 0.5) / 250)), i * 137.507764 % 360, 0));
        for (String rows : List.of(sphere((t, p) -> huygens(t, p, 0)), spiral)) {
            Pattern pattern = only(read(heading + rows));
            assertEquals(Physics.decibels(3), figure(pattern, BeamFigure.DIRECTIVITY), 0.01);
            assertTrue(BeamAnalysis.of(pattern, BeamOptions.DEFAULTS)
                            .beam()
                            .get(BeamFigure.CROSS_POLAR)
                            .orElse(-100)
                    < -50);
        }
        assertTrue(assertThrows(InputException.class, () -> read(heading + sphere((t, p) -> huygens(t, p, 0.3))))
                .problem()
                .contains("radial"));
    }

    @Test
    void aRangesAzimuthAndElevationPutTheBeamOnTheAxis() {
        BiFunction<Integer, Integer, String> row =
                (az, el) -> f("%d,%d,%.4f", az, el, db(Math.toDegrees(Math.acos(cos(az) * cos(el)))));
        assertSphere(only(read("Azimuth,Elevation,Level (dB)\n"
                + cut(
                        -90,
                        90,
                        5,
                        el -> cut(-180, 175, 5, az -> row.apply(az, el)).strip()))));
        Pattern crossed = only(read("Azimuth,Elevation,Level (dB)\n" + cut(-180, 178, 2, az -> row.apply(az, 0))
                + cut(-90, 90, 2, el -> row.apply(0, el))));
        assertEquals(WIDTH_DEG, Math.toDegrees(figure(crossed, BeamFigure.HPBW_PHI_90)), 0.05);
        assertCut(only(follow(
                folder,
                cut(-40, 40, 4, el -> cut(-40, 40, 4, az -> row.apply(az, el)).strip()),
                "column 2 is the elevation")));
    }

    @Test
    void eachOptionThatAQuestionOffersGivesItsMeaning() {
        assertCut(only(follow(
                folder, "angle,reading\n" + cut(-90, 90, 2, a -> f("%d,%.9f", a, power(a))), "linear power")));
        assertCut(only(follow(
                folder,
                "angle,reading\n" + cut(-90, 90, 2, a -> f("%d,%.9f", a, Math.sqrt(power(a)))),
                "field strength")));
        assertCut(only(follow(
                folder, "angle,reading\n" + cut(-40, 40, 2, a -> f("%d,%.4f", a, 70 + db(a))), "level in dB")));
        assertCut(only(follow(
                folder, "angle,dB\n" + cut(-90, 90, 2, a -> f("%d,%.4f", a, Math.abs(db(a)))), "weaker")));
        assertSphere(only(follow(
                folder,
                "angle,E,H\n" + cut(-180, 180, 2, a -> f("%d,%.9f,%.9f", a, power(a), power(a))),
                "linear power")));
        assertSphere(only(follow(
                folder,
                sphere((t, p) -> f("%d %d %.4f %.4f", t, p, db(t), db(t) - 40 + sin(p))),
                "co- and cross-polar")));
    }

    @Test
    void anOptionThatNamesOneColumnLeavesTheRest() {
        DataFile file = Tables.read(folder, sphere((t, p) -> f("%d %d %.9f", p, t, power(t))), "--columns", "3=power");
        assertSphere(only(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Freq (MHz),Gain (dBi)     | %1$d,-3.%1$d      | sweep over frequency
    Time (s),Level (dBm)      | %1$d,-3.%1$d      | trace over time
    x (mm),y (mm),Level (dB)  | %1$d,%1$d,-3.%1$d | near-field
    """)
    void aTableThatIsNoPatternIsNamed(String heading, String row, String words) {
        String message = assertThrows(InputException.class, () -> read(heading + "\n" + cut(0, 360, 2, i -> f(row, i))))
                .problem();
        assertTrue(message.contains(words), message);
    }
}
