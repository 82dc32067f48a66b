package org.hornbench.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;

/** Times the reading and analysis of full spheres beside numpy.loadtxt, which only reads them. */
final class PatternBenchmark {
    private static final int ROUNDS = 5;
    private static final String LOADTXT = "import numpy, sys, time; start = time.perf_counter();"
            + " numpy.loadtxt(sys.argv[1], skiprows=int(sys.argv[2]), delimiter=sys.argv[3] or None);"
            + " print(time.perf_counter() - start)";

    /**
     * A way to write a sphere: a heading, and a row of θ, φ, and a level and phase or real and imaginary part of each
     * component.
     */
    private record Layout(String name, String heading, String row, String separator, boolean decibels) {}

    private static final List<Layout> LAYOUTS = List.of(
            new Layout(
                    "CSV of complex fields",
                    "theta_deg,phi_deg,etheta_re,etheta_im,ephi_re,ephi_im\n",
                    "%.2f,%.2f,%.6e,%.6e,%.6e,%.6e\n",
                    ",",
                    false),
            new Layout(
                    "CSV of dB and phase",
                    "theta_deg,phi_deg,etheta_db,etheta_phase_deg,ephi_db,ephi_phase_deg\n",
                    "%.2f,%.2f,%.3f,%.2f,%.3f,%.2f\n",
                    ",",
                    true),
            new Layout(
                    "CST text",
                    "Theta [deg.] Phi [deg.] Abs(Dir.)[dBi ] Abs(Theta)[dBi ] Phase(Theta)[deg.] Abs(Phi"
                            + " )[dBi ] Phase(Phi )[deg.] Ax.Ratio[dB ]\n----\n",
                    "%8.3f %15.3f %7$20.3e %3$19.3e %4$19.3f %5$19.3e %6$19.3f %7$19.3e\n",
                    "",
                    true));

    private PatternBenchmark() {}

    static void run() throws IOException, InterruptedException {
        Path file = Files.createTempFile("hornbench-sphere", ".txt");
        try {
            for (Layout layout : LAYOUTS) {
                double quarter = time(file, layout, 0.5)[0];
                double[] full = time(file, layout, 0.25);
                System.out.println(Text.format(
                        "%s, 1.04 million rows: loadtxt %.2f s, Hornbench %.2f s, %.2f times as fast; a"
                                + " quarter of the rows takes %.2f of the time",
                        layout.name, full[1], full[0], full[1] / full[0], quarter / full[0]));
            }
        } finally {
            Files.delete(file);
        }
    }

    // Returns our seconds and NumPy's.
    private static double[] time(Path file, Layout layout, double stepDeg) throws IOException, InterruptedException {
        write(file, layout, stepDeg);
        Formats formats = Formats.fromClassPath();
        BeamOptions options = BeamOptions.ofCones(List.of(Math.toRadians(25))).withUncertainty();
        Runnable work = () -> {
            Beam beam = BeamAnalysis.of(
                            formats.read(file, ReadOptions.DEFAULTS).patterns().getFirst(), options)
                    .beam();
            if (Math.abs(Math.toDegrees(beam.get(BeamFigure.HPBW).orElseThrow()) - 25) > 0.02) {
                throw new IllegalStateException("The file was misread");
            }
        };
        IntStream.range(0, 4).forEach(i -> work.run());
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            theirs.add(Double.valueOf(Benchmarks.python(
                            "-c",
                            LOADTXT,
                            file.toString(),
                            Long.toString(layout.heading.lines().count()),
                            layout.separator)
                    .getFirst()));
            ours.add(Benchmarks.seconds(work));
        }
        return new double[] {Benchmarks.median(ours), Benchmarks.median(theirs)};
    }

    // A 25° Gaussian beam over a floor, polarised along x, with a phase that runs with θ.
    private static void write(Path file, Layout layout, double stepDeg) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(layout.heading);
            for (double phi = 0; phi <= 360; phi += stepDeg) {
                for (double theta = 0; theta <= 180; theta += stepDeg) {
                    Complex field = ComplexUtils.polar2Complex(
                            Math.sqrt(Math.pow(2, -Math.pow(theta / 12.5, 2)) + 1e-4), 0.3 + theta / 20);
                    double[] a = parts(field.multiply(Math.cos(Math.toRadians(phi))), layout.decibels);
                    double[] b = parts(field.multiply(-Math.sin(Math.toRadians(phi))), layout.decibels);
                    out.write(Text.format(
                            layout.row, theta, phi, a[0], a[1], b[0], b[1], 2 * Physics.decibels(field.abs())));
                }
            }
        }
    }

    private static double[] parts(Complex value, boolean decibels) {
        return decibels
                ? new double[] {Math.max(-200, 2 * Physics.decibels(value.abs())), Math.toDegrees(value.getArgument())}
                : new double[] {value.getReal(), value.getImaginary()};
    }
}
