package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.testing.Beams;
import org.hornbench.testing.Fixtures;

/** One small made-up antenna, written by hand in each format: a 60° beam along x over a floor, with some y. */
final class Samples {
    static final Formats FORMATS = Fixtures.service(Formats.class, Formats::fromClassPath);
    static final List<String> NAMES =
            List.of("grasp-cut", "cst-text", "cst-ffs", "hfss-ffd", "hfss-csv", "feko-ffe", "nec2", "nsi2000", "table");

    private Samples() {}

    /** Returns the Ludwig-3 field at angles in degrees. */
    static Complex field(double theta, double phi, int component) {
        double size = 3 * Math.sqrt(Beams.gaussian(Math.PI / 3, 1e-3).applyAsDouble(Math.toRadians(theta)));
        double share =
                component == 0 ? 1 : 0.2 * Math.sin(Math.toRadians(theta)) * Math.sin(Math.toRadians(2 * phi + 20));
        return ComplexUtils.polar2Complex(size, theta / 100 + component).multiply(share);
    }

    // The numbers that a row's format may pick: 1 θ, 2 φ; 3 to 6 E_θ and E_φ as real and imaginary parts; 7 to 10 as
    // dB and degrees; 11 the total in dB; 12 and 13 their magnitudes.
    private static String row(String format, double theta, double phi) {
        Complex x = field(theta, phi, 0);
        Complex y = field(theta, phi, 1);
        double p = Math.toRadians(phi);
        Complex a = x.multiply(Math.cos(p)).add(y.multiply(Math.sin(p)));
        Complex b = y.multiply(Math.cos(p)).subtract(x.multiply(Math.sin(p)));
        DoubleUnaryOperator db = size -> Math.max(-200, 2 * Physics.decibels(size));
        return Text.format(
                format + "\n",
                theta,
                phi,
                a.getReal(),
                a.getImaginary(),
                b.getReal(),
                b.getImaginary(),
                db.applyAsDouble(a.abs()),
                Math.toDegrees(a.getArgument()),
                db.applyAsDouble(b.abs()),
                Math.toDegrees(b.getArgument()),
                db.applyAsDouble(Math.hypot(a.abs(), b.abs())),
                a.abs(),
                b.abs());
    }

    private static String cut(String format, int phi) {
        return IntStream.rangeClosed(0, 18)
                .mapToObj(i -> row(format, 10 * i, phi))
                .collect(Collectors.joining());
    }

    static String rows(String format) {
        return IntStream.range(0, 8).mapToObj(j -> cut(format, 45 * j)).collect(Collectors.joining());
    }

    static String text(String name) {
        String fields = "%3$.7E %4$.7E %5$.7E %6$.7E";
        return switch (name) {
            case "grasp-cut" ->
                IntStream.range(0, 8)
                        .mapToObj(j -> (j % 2 == 0 ? "" : "1 2 3") + "\n0.0 10.0 19 " + 45 * j + ".0 1 1 2\n"
                                + cut(fields, 45 * j))
                        .collect(Collectors.joining());
            case "cst-text" ->
                "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]  Abs(Theta)[dBi   ]  Phase(Theta)[deg.] "
                        + " Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]\n------\n"
                        + rows("%1$8.3f %2$8.3f %11$.6e %7$.6e %8$.4f %9$.6e %10$.4f 40.0");
            case "cst-ffs" ->
                "// CST Farfield Source File\n\n// Version:\n3.0\n// Data Type\nFarfield\n//"
                        + " Radiated/Accepted/Stimulated Power , Frequency\n"
                        + 2 * Math.PI / Physics.FREE_SPACE_IMPEDANCE
                        + "\n0.5\n0.5\n3.8e+09\n// >> Total #phi samples, total #theta samples\n8 19\n"
                        + "// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n"
                        + rows("%2$.3f %1$.3f " + fields);
            case "hfss-ffd" ->
                "0 180 19\n0 315 8\nFrequencies 1\nFrequency 3.8e+09\n"
                        + IntStream.range(0, 19 * 8)
                                .mapToObj(i -> row(fields, 10 * (i / 8), 45 * (i % 8)))
                                .collect(Collectors.joining());
            case "hfss-csv" ->
                "\"flare [mm]\",\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"mag(rETheta)"
                        + " [V]\",\"ang_deg(rETheta) [deg]\","
                        + "\"mag(rEPhi) [V]\",\"ang_deg(rEPhi) [deg]\"\n"
                        + rows("300,3.8,%2$.0f,%1$.0f,%12$.8f,%8$.4f,%13$.8f,%10$.4f");
            case "feko-ffe" ->
                "##File Type: Far field\n** made up\n\n#Frequency: 3.8E+009\n#No. of Theta Samples: 19\n#No."
                        + " of Phi Samples: 8\n#Result Type: Gain\n"
                        + "# \"Theta\" \"Phi\" \"Re(Etheta)\" \"Im(Etheta)\" \"Re(Ephi)\" \"Im(Ephi)\""
                        + " \"Gain(Theta)\"\"Gain(Phi)\"\"Gain(Total)\"\n"
                        + rows("%1$.2E %2$.2E " + fields + " %7$.4f %9$.4f %11$.6f");
            case "nec2" ->
                "FREQUENCY : 3.8000E+03 MHz\n ---- RADIATION PATTERNS ----\n THETA PHI VERT HOR TOTAL\n"
                        + rows("%1$8.2f %2$8.2f %7$8.2f%9$8.2f %11$8.2f 0.0000 0.00 LINEAR %12$.6E %8$.4f"
                                + " %13$.6E %10$.4f")
                        + "\n DATA CARD No: 4 EN\n";
            case "nsi2000" ->
                "NSI2000 V4.13\n Coordinate system: Th-Phi; Polarization: L2 Eth-Eph\n1   3.8000  GHz  Phi axis\n"
                        + "Theta(deg) Phi(deg) Amp Phase P-pol Data starts on next line:\n"
                        + rows("%1$.3f %2$.3f %7$.5f %8$.4f")
                        + "Theta(deg) Phi(deg) Amp Phase X-pol Data starts on next line:\n"
                        + rows("%1$.3f %2$.3f %9$.5f %10$.4f");
            default ->
                "theta_deg\tphi_deg\tetheta_re\tetheta_im\tephi_re\tephi_im\n"
                        + rows("%1$.1f %2$.1f " + fields).replace(' ', '\t');
        };
    }

    static DataFile read(Path folder, String name, String text) {
        return FORMATS.read(Fixtures.write(folder, name, text), ReadOptions.DEFAULTS);
    }

    /** Asserts that a pattern is this antenna's, in size and phase. */
    static void assertWhole(Pattern pattern) {
        assertEquals(8, pattern.cuts().size());
        for (Cut cut : pattern.cuts()) {
            assertEquals(19, cut.size());
            for (int i = 0; i < 2 * 19; i++) {
                assertEquals(
                        0,
                        cut.field(i / 2, i % 2)
                                .subtract(field(10 * (i / 2), Math.toDegrees(cut.phiRad()), i % 2))
                                .abs(),
                        3e-3);
            }
        }
    }
}
