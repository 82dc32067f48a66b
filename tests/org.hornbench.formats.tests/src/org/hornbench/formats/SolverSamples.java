package org.hornbench.formats;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Text;

/** Made-up files of the formats that {@link Samples} lacks, most of them of its antenna. */
final class SolverSamples {
    /** Those that give the very field of {@link Samples}. */
    static final List<String> WHOLE = List.of("ticra-grd", "feko-out", "satimo-trx", "satimo-text");

    private static final String FIELDS = "%3$.7E %4$.7E %5$.7E %6$.7E";
    private static final String SATIMO =
            "E(Theta). Real part|E(Theta). Imaginary part|E(Phi). Real part|E(Phi). Imaginary part";

    /** A short dipole along x that radiates 8π watts, with FEKO's header. */
    static final String WAVES = """
            TICRA SWE file export by Altair Feko
            Filename: made-up.sph
             4  8  1  1  1
             Frequency =   3.00000E+009 Hz
             0.0E+00  0.0E+00  0.0E+00  0.0E+00  0.0E+00
             0.0E+00  0.0E+00  0.0E+00  0.0E+00  0.0E+00
            \s
            \s
             0   0.000000E+00
               0.0E+000  0.0E+000  0.0E+000  0.0E+000
             1   0.100000E+01
               0.0E+000  0.0E+000 -1.0E+000  0.0E+000
               0.0E+000  0.0E+000  1.0E+000  0.0E+000
            """;

    private SolverSamples() {}

    static String text(String name) {
        return switch (name) {
            case "ticra-sph" -> WAVES + WAVES.replace("3.00000E", "4.00000E");
            case "ticra-grd" -> {
                List<String> rows = Samples.rows(FIELDS).lines().toList();
                yield "FREQUENCIES [GHz]:\n 0.38E+01\n++++\n1\n1 1 2 7\n0 0\n0.0 0.0 315.0 180.0\n8 19 0\n"
                        + IntStream.range(0, rows.size())
                                .mapToObj(i -> rows.get(i % 8 * 19 + i / 8) + "\n")
                                .collect(Collectors.joining());
            }
            case "feko-out" ->
                "Altair Feko - Solver (seq) Version 2021\n" + listing("3.80000E+09", "Front", "7.5000E+01");
            case "nec2" ->
                necSource("3.7000E+03", "2.50000E+01") + necSource("3.8000E+03", "5.00000E+01") + Samples.text("nec2");
            case "satimo-trx" ->
                "TRXV5\n3\n4\n0\n1\ninteger IsSpherical=1\nFrequency\n5 1 3800000000 3800000000 LIN\n"
                        + "Phi\n7 8 0 " + 1.75 * Math.PI + " LIN\nTheta\n7 19 0 " + Math.PI + " LIN\n"
                        + SATIMO.replace("|", "\n0\n") + "\n0\n" + Samples.rows(FIELDS);
            case "satimo-text" -> satimoMatrices();
            case "radio-mobile" ->
                IntStream.range(0, 720)
                        .mapToObj(i -> Text.format("%.3f\n", i < 360 ? level(i, 60) : level(i - 450 - 5, 12)))
                        .collect(Collectors.joining());
            case "nsma-adf" ->
                "REVNUM:,NSMA WG16.99.050\nGUNITS:,DBD/DBR\nMDGAIN:,10\nNOFREQ:,1\nPATFRE:,900\n"
                        + nsmaCut("H", "V/V", 60, 0) + nsmaCut("H", "V/H", 60, -25) + nsmaCut("V", "V/V", 24, 0)
                        + nsmaCut("V", "V/H", 24, -25) + "ENDFIL:,EOF\n";
            default -> Samples.text(name);
        };
    }

    /** Returns one frequency of FEKO's listing. */
    static String listing(String frequency, String request, String resistance) {
        return " CONFIGURATION: Standard\n Frequency in Hz:   FREQ =    " + frequency + "\n"
                + "   DATA OF THE VOLTAGE SOURCE NO. 1\n  real part  imag. part   magnitude   phase\n"
                + " Impedance in Ohm  " + resistance + " -0.0000E+00  " + resistance + "  0.00\n"
                + "  Reference impedance in Ohm:  7.50000E+01\n"
                + " Far field request with name: " + request + "\n"
                + "  VALUES OF THE SCATTERED ELECTRIC FIELD STRENGTH IN THE FAR FIELD in V\n"
                + "  LOCATION   ETHETA   EPHI   directivity in dB   POLARISATION\n"
                + " THETA  PHI  magn.  phase  magn.  phase  vert.  horiz.  total  axial r. angle  direction\n"
                + Samples.rows("%1$8.2f %2$8.2f %12$.6E %8$.4f %13$.6E %10$.4f %7$.4f %9$.4f %11$.4f 0.00 90.0 LINEAR")
                + "\n  Gain is a factor of  1.00000E+00 (    0.00 dB) larger than directivity\n"
                + "   0.00 .. 180.00 deg.   0.00 .. 315.00 deg.   1.00000E+00 Watt\n";
    }

    private static String necSource(String frequency, String resistance) {
        return "FREQUENCY= " + frequency + " MHZ\n - - - ANTENNA INPUT PARAMETERS - - -\n TAG SEG. VOLTAGE (VOLTS)\n"
                + "  1  11 1.00000E+00 0.00000E+00 1.00000E-02 1.00000E-02 " + resistance
                + "-5.00000E+01 1.00000E-02 1.00000E-02 5.00000E-03\n"
                + " - - - CURRENTS AND LOCATION - - -\n 1 1 0.0 0.0\n";
    }

    private static String satimoMatrices() {
        String angles = IntStream.range(0, 19)
                .mapToObj(i -> Text.format("%.10f", Math.PI * i / 18))
                .collect(Collectors.joining("\t"));
        var text = new StringBuilder(
                "2\nFrequency=3800(MHz)\n\nPhi\t" + SATIMO.replace("|", "=" + angles + "\t") + "=" + angles);
        List<String> rows = Samples.rows(FIELDS).lines().toList();
        for (int plane = 0; plane < 8; plane++) {
            text.append(Text.format("\n%.10f", Math.PI * plane / 4));
            for (int i = 0; i < 4 * 19; i++) {
                text.append('\t').append(rows.get(19 * plane + i % 19).split(" ")[i / 19]);
            }
        }
        return text + "\n";
    }

    private static double level(int angle, double width) {
        return -Math.min(30, 12.0412 * Math.pow(Math.IEEEremainder(angle, 360) / width, 2));
    }

    private static String nsmaCut(String cut, String polarisation, double width, double offset) {
        return "PATCUT:," + cut + "\nPOLARI:," + polarisation + "\nNUPOIN:,90\nFSTLST:,-180,176\n"
                + IntStream.range(-45, 45)
                        .mapToObj(i -> Text.format("%d,%.3f,\n", 4 * i, offset + level(4 * i, width)))
                        .collect(Collectors.joining());
    }

    /** Returns Ludwig's x and y of a squinted beam with some cross-polar field. */
    static List<Complex> squinted(double theta, double phi) {
        double u = Math.sin(theta) * Math.cos(phi);
        double v = Math.sin(theta) * Math.sin(phi);
        Complex co = ComplexUtils.polar2Complex(4 * Math.exp(-4 * (Math.pow(u - 0.1, 2) + Math.pow(v + 0.05, 2))), u);
        return List.of(co, co.multiply(new Complex(0.1, u + v)));
    }

    /** Returns a grid of {@link #squinted}, 21 points each way to a limit, with the direction of each X and Y. */
    static String grid(int kind, int components, double limit, BiFunction<Double, Double, Vector3D> direction) {
        var text = new StringBuilder(Text.format(
                "++++\n1\n1 %d 2 %d\n0 0\n%f %f %f %f\n21 21 0\n", components, kind, -limit, -limit, limit, limit));
        for (int i = 0; i < 21 * 21; i++) {
            Vector3D to = direction.apply(limit * (i % 21 - 10) / 10, limit * (i / 21 - 10) / 10);
            double theta = Vector3D.angle(to, Vector3D.PLUS_K);
            double phi = theta < 1e-9 ? 1.25 * Math.PI : to.getAlpha(); // as rounding may have it
            Complex x = squinted(theta, phi).get(0);
            Complex y = squinted(theta, phi).get(1);
            List<Complex> pair = switch (components) {
                case 1 ->
                    List.of(
                            x.multiply(Math.cos(phi)).add(y.multiply(Math.sin(phi))),
                            y.multiply(Math.cos(phi)).subtract(x.multiply(Math.sin(phi))));
                case 2 ->
                    List.of(
                            x.add(y.multiply(Complex.I)).divide(Math.sqrt(2)),
                            x.subtract(y.multiply(Complex.I)).divide(Math.sqrt(2)));
                case 9 -> List.of(new Complex(Math.hypot(x.abs(), y.abs()), 0), Complex.ONE);
                default -> List.of(x, y);
            };
            pair.forEach(part -> text.append(Text.format(" %.8E %.8E", part.getReal(), part.getImaginary())));
            text.append('\n');
        }
        return text.toString();
    }

    static String uvGrid(int components) {
        return grid(1, components, 0.5, (u, v) -> new Vector3D(u, v, Math.sqrt(1 - u * u - v * v)));
    }
}
