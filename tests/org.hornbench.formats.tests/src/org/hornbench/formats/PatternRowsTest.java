package org.hornbench.formats;

import static org.hornbench.formats.Tables.assertCut;
import static org.hornbench.formats.Tables.assertSphere;
import static org.hornbench.formats.Tables.assertWarns;
import static org.hornbench.formats.Tables.cut;
import static org.hornbench.formats.Tables.db;
import static org.hornbench.formats.Tables.f;
import static org.hornbench.formats.Tables.follow;
import static org.hornbench.formats.Tables.only;
import static org.hornbench.formats.Tables.power;
import static org.hornbench.formats.Tables.sphere;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which rows and columns of a table make one pattern, and which are no measurement. */
class PatternRowsTest {
    @TempDir
    Path folder;

    private DataFile read(String text) {
        return Tables.read(folder, text);
    }

    @Test
    void thetaOutAndBackIsOneGreatCircle() {
        DataFile file =
                read("theta_deg gain_dbi\n" + cut(0, 360, 2, a -> f("%d %.4f", Math.min(a, 360 - a), db(a - 6))));
        assertCut(only(file));
        assertWarns(file, "line 93");
    }

    @Test
    void rowsThatConflictAreNotMergedWithoutAWord() {
        DataFile twice = read("angle,level_db\n" + cut(-90, 90, 2, a -> f("%d,%.4f", a, db(a)))
                + cut(-90, 90, 2, a -> f("%d,%.4f", a, db(a / 2.0))));
        assertEquals(
                List.of("pass 1", "pass 2"),
                twice.patterns().stream().map(pattern -> pattern.info().label()).toList());
        assertCut(twice.patterns().getFirst());
        assertWarns(
                read("angle,level_db\n" + cut(-90, 90, 2, a -> f("%d,%.4f\n%d,%.4f", a, db(a), a, db(a) - 10))),
                "differ by 10.0 dB");
        DataFile same = read("angle,level_db\n"
                + cut(-90, 90, 2, a -> f("%d,%.4f", a, db(a))).repeat(2));
        assertCut(only(same));
        assertEquals(List.of(), same.warningsAndNotes());
    }

    @Test
    void cutsThatShareNoBeamAreNotPlanesOfOnePattern() {
        for (String heading : List.of(
                "angle,E-plane,H-plane",
                "angle,steered 0 deg,steered 30 deg",
                "angle,2.4,2.5",
                "angle,X-axis run,Y-axis run",
                "angle,Horizontal,Vertical",
                "")) {
            List<Pattern> patterns = read(heading + "\n"
                            + cut(-180, 178, 2, a -> f("%d,%.4f,%.4f", a, db(a), db(a - 30))))
                    .patterns();
            assertEquals(2, patterns.size(), heading);
            assertNotEquals(
                    patterns.getFirst().info().label(),
                    patterns.getLast().info().label());
            patterns.forEach(Tables::assertCut);
        }
    }

    @Test
    void eachVariantOfAnHfssReportIsAPatternWithAllItsPlanes() {
        String heading = Stream.of("3mm' Phi='0", "3mm' Phi='90", "4mm' Phi='0", "4mm' Phi='90")
                .map(each -> ",\"dB(GainTotal) [] - d='" + each + "deg'\"")
                .collect(Collectors.joining());
        List<Pattern> patterns = read("Theta [deg]" + heading + "\n"
                        + cut(-180, 180, 2, a -> a + f(",%.4f", db(a)).repeat(4)))
                .patterns();
        assertEquals(
                List.of("d=3mm", "d=4mm"),
                patterns.stream().map(pattern -> pattern.info().label()).toList());
        patterns.forEach(pattern -> assertEquals(4, pattern.cuts().size()));
    }

    @Test
    void sectionsThatDifferInMoreThanTheirPlaneAreKeptApart() {
        String narrow = cut(-90, 90, 2, a -> f("%d\t%.4f", a, db(a)));
        String wide = cut(-90, 90, 2, a -> f("%d\t%.4f", a, db(a / 2.0)));
        for (String text : List.of(
                "Theta / Degree\tfarfield (f=10)/abs,dB\n" + narrow + "Theta / Degree\tfarfield (f=11)/abs,dB\n" + wide,
                "Horn A at 4 GHz\n" + narrow + "Horn B at 4 GHz\n" + wide)) {
            List<Pattern> patterns = read(text).patterns();
            assertEquals(2, patterns.size());
            assertCut(patterns.getFirst());
        }
    }

    @Test
    void aFrequencyMayStandOverALevelAndItsPhase() {
        String text = "Azimuth   Elevation   4500000000   4600000000\n"
                + cut(
                        -90,
                        90,
                        2,
                        a -> a + " 0"
                                + f(" %.7f %.1f", 5 * Math.sqrt(power(a)), Math.IEEEremainder(7 * a, 360))
                                        .repeat(2));
        List<Pattern> patterns = follow(folder, text, "field strength").patterns();
        assertEquals(
                List.of(4.5e9, 4.6e9),
                patterns.stream()
                        .map(pattern -> pattern.info().frequencyHz().orElseThrow())
                        .toList());
        patterns.forEach(Tables::assertCut);
    }

    @Test
    void fillerIsNoMeasurement() {
        DataFile zeros = read("angle,level_dbm\n" + cut(-180, 178, 2, a -> f("%d,%.4f", a, a > 120 ? 0 : db(a) - 30)));
        assertCut(only(zeros));
        assertWarns(zeros, "no measurement");
        DataFile padded = read("angle,gain_dbi\n" + cut(-180, 178, 2, a -> f("%d,%.4f", a, a > 120 ? 0 : db(a) + 2)));
        assertTrue(Tables.figure(only(padded), BeamFigure.BACKLOBE) < -20);
        assertWarns(padded, "no measurement");
        DataFile blank = read("angle,co_db,cross_db\n" + cut(-180, 178, 2, a -> f("%d,%.4f,0", a, db(a) - 30)));
        assertCut(only(blank));
        assertWarns(blank, "holds 0 in every row");
    }

    @Test
    void valuesBelowTheLastAngleAreNamed() {
        DataFile file = read("angle,dB\n" + cut(-90, 90, 2, a -> f("%d,%.4f", a, db(a))) + ",-3\n,-4\n");
        assertCut(only(file));
        assertWarns(file, "line 93");
    }

    @Test
    void tracesMayBeCountedAndPaddedWithEmptyRows() {
        DataFile file = read(Stream.of("Co-pol.", "Cross-pol.")
                .map(name -> cut(
                        0,
                        300,
                        1,
                        i -> name + "\t" + (i + 1)
                                + (i > 90
                                        ? "\t \t "
                                        : f("\t%d\t%.4f", 2 * i - 90, db(2 * i - 90) - (name.length() > 7 ? 25 : 0)))))
                .collect(Collectors.joining()));
        assertCut(only(file));
        assertEquals(-25, Tables.figure(only(file), BeamFigure.CROSS_POLAR), 0.01);
    }

    static String atoll() {
        String losses = cut(0, 358, 2, a -> f("%d %.4f", a, Math.abs(db(a)))).replace('\n', ' ');
        return "Name,Gain (dBi),Pattern,Tilt\nHorn 7,16.2,2 0 0 180 " + losses + "1 0 180 " + losses + "0,0\n";
    }

    @Test
    void aCellOfAnAtollTableHoldsBothCuts() {
        Pattern pattern = only(read(atoll()));
        assertEquals(16.2, Tables.figure(pattern, BeamFigure.PEAK_GAIN), 1e-3);
        assertEquals(Tables.WIDTH_DEG, Math.toDegrees(Tables.figure(pattern, BeamFigure.HPBW_PHI_90)), 0.05);
        assertTrue(assertThrows(InputException.class, () -> read(atoll().replace("1 0 180 ", "1 0 999 ")))
                .getMessage()
                .contains("a.csv:2"));
    }

    @Test
    void tablesUnderOneAnotherKeepTheirOwnNames() {
        String rows = cut(-90, 90, 2, a -> f("%d,%.4f,%.4f", a, db(a), db(a / 2.0)));
        DataFile file = read("Degrees,Yagi1,Yagi2\n" + rows + ",,-40\nDegrees,Horn1,Horn2\n" + rows);
        assertEquals(
                List.of("Yagi1", "Yagi2", "Horn1", "Horn2"),
                file.patterns().stream().map(pattern -> pattern.info().label()).toList());
        assertWarns(file, "line 93");
    }

    @Test
    void aReportOverFrequencyMayHaveAColumnForEachDirection() {
        String heading = sphere((t, p) -> f(",dB(GainTotal) [] - Phi='%ddeg' Theta='%ddeg'", p, t));
        List<Pattern> patterns = read("Freq [GHz]" + heading.replace("\n", "")
                        + cut(
                                3,
                                4,
                                1,
                                ghz -> "\n" + ghz
                                        + sphere((t, p) -> f(",%.4f", db(t))).replace("\n", "")))
                .patterns();
        assertEquals(4e9, patterns.get(1).info().frequencyHz().orElseThrow());
        patterns.forEach(Tables::assertSphere);
    }

    @Test
    void fieldsTakeTheScaleOfAGainBesideThem() {
        Pattern pattern =
                only(read("theta,vertical_dbi,horizontal_dbi,total_dbi,etheta_v,etheta_phase,ephi_v,ephi_phase\n"
                        + cut(
                                -90,
                                90,
                                2,
                                a -> f(
                                        "%d,%.4f,%.4f,%.4f,%.7f,10,%.7f,10",
                                        a,
                                        db(a) + 13,
                                        db(a) + 13,
                                        db(a) + 16,
                                        Math.sqrt(power(a)) / 9,
                                        Math.sqrt(power(a)) / 9))));
        assertEquals(16, Physics.decibels(pattern.cuts().getFirst().totalPower(0)), 1e-3);
        assertTrue(pattern.info().gainScale());
    }

    @Test
    void aFekoListingOfScatteringParametersGivesEachPortsMatch() {
        Path listing = Fixtures.write(
                folder,
                "a.out",
                cut(
                        1,
                        2,
                        1,
                        i -> f(
                                "Frequency in Hz:  FREQ = %d.0E+09\n"
                                        + " S 1 1 0.%d -2.0E-01 0.3 -9 -60\n S 2 1 0.9 0 0.9 -1 0",
                                i, i)));
        assertEquals(
                new Reflection(2e9, new Complex(0.2, -0.2)),
                Samples.FORMATS
                        .read(listing, ReadOptions.DEFAULTS)
                        .sweep()
                        .points()
                        .getLast());
    }

    @Test
    void cutsSideBySideKeepTheirOwnAngles() {
        for (String heading : List.of(
                "E plane,,H plane,\nAngle,dBm,Angle,dBm", "Angle E (deg),E-plane (dB),Angle H (deg),H-plane (dB)")) {
            Pattern pattern =
                    only(read(heading + "\n" + cut(-45, 45, 1, a -> f("%d,%.4f,%d,%.4f", 2 * a, db(2 * a), a, db(a)))));
            assertEquals(Tables.WIDTH_DEG, Math.toDegrees(Tables.figure(pattern, BeamFigure.HPBW_E)), 0.05);
            assertEquals(Tables.WIDTH_DEG, Math.toDegrees(Tables.figure(pattern, BeamFigure.HPBW_H)), 0.05);
        }
    }

    @Test
    void twoMagnitudesAreNotTakenForALevelAndAPhase() {
        String text = sphere((t, p) -> f(
                "%d %d %.6f %.6f",
                t,
                p,
                6 * Math.sqrt(power(t)) * Math.abs(Math.sin(Math.toRadians(p))),
                6 * Math.sqrt(power(t)) * Math.abs(Math.cos(Math.toRadians(p)))));
        assertSphere(only(follow(folder, text, "θ and φ components")));
    }

    @Test
    void aSphereThatIsCoveredTwiceIsNotTakenForElevationsUnasked() {
        // A beam at θ = 45°, φ = 0°, with nulls overhead and on the horizon.
        String text = cut(
                0,
                330,
                30,
                p -> cut(
                                -90,
                                90,
                                5,
                                t -> f(
                                        "%d %d %.3f",
                                        p,
                                        t,
                                        Physics.decibels(1e-6
                                                + Math.pow(
                                                                Math.sin(Math.toRadians(2 * t))
                                                                        * (1
                                                                                + Math.signum(t)
                                                                                        * Math.cos(Math.toRadians(p))),
                                                                2)
                                                        / 4)))
                        .strip());
        assertEquals(
                Math.PI / 4, Tables.figure(only(follow(folder, text, "column 2 is θ")), BeamFigure.PEAK_THETA), 1e-9);
    }

    @Test
    void aSweepThatIsCutShortKeepsItsWholeRows() {
        Path file = Fixtures.write(
                folder, "z.csv", "Freq (MHz),R,X\n" + cut(1, 30, 1, i -> f("%d,60,%d", 100 + i, i)) + "131,6");
        DataFile read = Samples.FORMATS.read(file, ReadOptions.DEFAULTS);
        assertEquals(30, read.sweep().points().size());
        assertWarns(read, "Line 32");
    }

    static String qucs() {
        return "<Qucs Dataset 0.0.19>\n<indep frequency 3>\n+1e9\n+2e9\n+3e9\n</indep>\n<dep S[1,1]"
                + " frequency>\n+5e-01-j1e-01\n+2e-01+j1e-01\n-3e-01-j2e-01\n</dep>\n";
    }

    @Test
    void aQucsDatasetGivesItsReflection() {
        Path file = Fixtures.write(folder, "a.dat", qucs());
        assertEquals(
                new Reflection(3e9, new Complex(-0.3, -0.2)),
                Samples.FORMATS
                        .read(file, ReadOptions.DEFAULTS)
                        .sweep()
                        .points()
                        .getLast());
    }

    @Test
    void aMagnitudeAndItsAngleMayShareACell() {
        Pattern pattern = only(read("Variation, Phi(rad), Theta(rad), rEphi(mag ang),rEtheta(mag ang)\n"
                + sphere((t, p) -> {
                    double size = Math.sqrt(power(t));
                    double phi = Math.toRadians(p);
                    return f(
                            "\"Freq='4GHz', a='5mm'\",%.9f,%.9f,%.6e" + " %.6e,%.6e %.6e",
                            phi,
                            Math.toRadians(t),
                            size * Math.abs(Math.sin(phi)),
                            p < 180 ? Math.PI : 0,
                            size * Math.abs(Math.cos(phi)),
                            Math.cos(phi) < 0 ? Math.PI : 0);
                })));
        assertSphere(pattern);
        assertEquals(4e9, pattern.info().frequencyHz().orElseThrow());
    }

    @Test
    void aGainThatIsNowhereBelowIsotropicIsQuestioned() {
        assertSphere(only(follow(
                folder,
                "theta,phi,gain" + " (dBi)\n" + sphere((t, p) -> f("%d,%d,%.9f", t, p, 42 * power(t))),
                "linear power")));
    }

    @Test
    void aHeadingThatNamesItsScaleIsBelievedAndTheDoubtIsNamed() {
        DataFile linear = read("angle,power\n" + cut(-20, 20, 1, a -> f("%d,%.6f", a, 50 * power(a))));
        assertCut(only(linear));
        assertWarns(linear, "levels=db");
        assertWarns(
                read("angle,level_db\n" + cut(-90, 90, 2, a -> f("%d,%.4f", a, Math.abs(db(a))))),
                "levels=attenuation");
    }

    @Test
    void aLogNamesItsOwnValues() {
        assertCut(only(read(cut(
                -90,
                90,
                2,
                a -> f("moving\n10:00:%02d Power: %.4f dBm, angle = %d deg", Math.abs(a) % 60, db(a), a)))));
        Path log = Fixtures.write(
                folder,
                "z.txt",
                cut(
                        1,
                        9,
                        1,
                        i -> f("freq = %d MHz\tZ: (75.0 %s)", 100 + i, i == 5 ? "+j 0" : i < 5 ? "-j 20" : "+j 20")));
        var sweep = Samples.FORMATS.read(log, ReadOptions.DEFAULTS).sweep();
        assertEquals(0.2, sweep.points().get(4).s11().abs(), 1e-12);
        assertTrue(sweep.points().getFirst().s11().getImaginary() < 0);
    }

    @Test
    void signedValuesAreNotTakenForDecibelsUnasked() {
        String rows = sphere((t, p) -> {
            double size = 2 * Math.sqrt(power(t));
            double along = size * Math.cos(Math.toRadians(p));
            double across = -size * Math.sin(Math.toRadians(p));
            return f("%d,%d,%.7f,%.7f,%.7f,%.7f", t, p, along, along, across, across);
        });
        assertSphere(only(read("Theta,Phi,TotVReal,TotVImag,TotHReal,TotHImag\n" + rows)));
        assertSphere(only(follow(folder, "Theta,Phi,a,b,c,d\n" + rows, "real and imaginary")));
    }
}
