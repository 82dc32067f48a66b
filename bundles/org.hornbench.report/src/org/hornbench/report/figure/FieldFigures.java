package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.scene.FieldMaps;

/** Figures of aperture fields and of phase patterns. */
public final class FieldFigures {
    private static final String POSITION = "From the axis (mm)";

    private FieldFigures() {}

    public static String planeName(double phiRad) {
        return phiRad == 0 ? "E-plane" : phiRad == Math.PI / 2 ? "H-plane" : "45° plane";
    }

    /** Returns the amplitude and the phase in each plane that a solver gives, with yardsticks and measured points. */
    public static List<Figure> aperture(Solution solution, Geometry geometry, List<ApertureCurve> measured) {
        List<Series> amplitudes = new ArrayList<>();
        List<Series> phases = new ArrayList<>();
        double frequency = solution.reflection().frequencyHz();
        for (double phi : ApertureCurve.PLANES) {
            int colour = ApertureCurve.PLANES.indexOf(phi);
            ApertureCurve.predicted(solution, geometry, phi).ifPresent(curve -> {
                amplitudes.add(amplitude(planeName(phi), Series.Style.LINE, colour, curve));
                phases.add(phase(planeName(phi), Series.Style.LINE, colour, curve));
            });
            measured.stream().filter(curve -> curve.phiRad() == phi).forEach(curve -> {
                amplitudes.add(amplitude(planeName(phi) + ", measured", Series.Style.POINTS, colour, curve));
                phases.add(phase(planeName(phi) + ", measured", Series.Style.POINTS, colour, curve));
            });
        }
        if (amplitudes.isEmpty()) {
            return List.of();
        }
        ApertureCurve ideal = ApertureCurve.ideal(geometry, frequency, Math.PI / 2);
        amplitudes.add(amplitude("Cosine", Series.Style.REFERENCE, 0, ideal));
        if (geometry.apexDepthM(false).isPresent()) {
            phases.add(phase("Point source at the apex", Series.Style.REFERENCE, 0, ideal));
        }
        if (geometry.apexDepthM(true).isPresent() && !geometry.wall().equals(geometry.hPlaneWall())) {
            phases.add(phase("The same, E-plane", Series.Style.DASHED, 0, ApertureCurve.ideal(geometry, frequency, 0)));
        }
        String at = " at " + Shown.frequency(frequency);
        return List.of(
                Figure.around("Aperture amplitude" + at, POSITION, "Field over its peak", amplitudes),
                Figure.around("Aperture phase" + at, POSITION, "Phase (deg)", phases));
    }

    /** Returns the field in and round a horn: the E-plane above the axis, and the H-plane below it. */
    public static Figure map(FieldMap map, Geometry geometry, double frequencyHz) {
        return new FieldMaps(map, geometry, frequencyHz).strength();
    }

    public static Series amplitude(String name, Series.Style style, int colour, ApertureCurve curve) {
        return new Series(
                name,
                style,
                colour,
                Arrays.stream(curve.positionsM()).map(m -> 1e3 * m).toArray(),
                curve.amplitudes());
    }

    public static Series phase(String name, Series.Style style, int colour, ApertureCurve curve) {
        int[] known = IntStream.range(0, curve.phasesRad().length)
                .filter(i -> !Double.isNaN(curve.phasesRad()[i]))
                .toArray();
        return new Series(
                name,
                style,
                colour,
                Arrays.stream(known)
                        .mapToDouble(i -> 1e3 * curve.positionsM()[i])
                        .toArray(),
                Arrays.stream(known)
                        .mapToDouble(i -> Math.toDegrees(curve.phasesRad()[i]))
                        .toArray());
    }

    /** Returns the phase of a pattern along x in its principal planes, out to where it falls under −25 dB. */
    public static Figure phasePattern(Pattern pattern, String about) {
        List<Series> series = new ArrayList<>();
        for (double phi : List.of(0.0, Math.PI / 2)) {
            pattern.cutAt(phi).ifPresent(cut -> {
                int count = (int) IntStream.range(0, cut.size())
                        .takeWhile(i -> cut.thetaRad(i) <= Math.PI / 2
                                && cut.power(i, 0) > Physics.powerRatio(-25) * cut.power(0, 0))
                        .count();
                double[] phase = new double[count];
                for (int i = 1; i < count; i++) {
                    phase[i] = phase[i - 1]
                            + Math.toDegrees(
                                    cut.field(i, 0).divide(cut.field(i - 1, 0)).getArgument());
                }
                series.add(new Series(
                        planeName(phi),
                        Series.Style.LINE,
                        series.size(),
                        IntStream.range(0, count)
                                .mapToDouble(i -> Math.toDegrees(cut.thetaRad(i)))
                                .toArray(),
                        phase));
            });
        }
        return Figure.around("Phase, " + about, "θ (deg)", "Phase (deg)", series);
    }
}
