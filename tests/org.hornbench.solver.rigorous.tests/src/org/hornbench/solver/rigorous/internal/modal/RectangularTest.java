package org.hornbench.solver.rigorous.internal.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.numerics.DenseAlgebra;
import org.junit.jupiter.api.Test;

class RectangularTest {
    private static final double FREQUENCY = 10e9;
    private static final double K = Physics.wavenumber(FREQUENCY);

    /** Returns the profile of triples of a length, a width and a height in millimetres. */
    private static RectangularProfile sections(double... millimetres) {
        var walls = RectangularProfile.from(millimetres[1] / 1e3, millimetres[2] / 1e3);
        for (int i = 0; i < millimetres.length; i += 3) {
            walls.step(millimetres[i + 1] / 1e3, millimetres[i + 2] / 1e3).guide(millimetres[i] / 1e3);
        }
        return walls.build();
    }

    @Test
    void anOpenGuideRadiatesAsTheClosedFormSays() {
        double a = 0.11;
        double b = 0.07;
        Pattern pattern = Horns.solve(sections(10, 110, 70), FREQUENCY, "modes", "40", "back", "aperture")
                .farField()
                .orElseThrow();
        double y = Math.sqrt(1 - Math.pow(Math.PI / a / K, 2));
        assertEquals(Symmetry.MIRROR, pattern.info().symmetry());
        for (Cut cut : pattern.cuts()) {
            for (int i = 1; i < cut.size(); i += 7) {
                double theta = cut.thetaRad(i);
                double u = K * a / 2 * Math.sin(theta) * Math.sin(cut.phiRad());
                double v = K * b / 2 * Math.sin(theta) * Math.cos(cut.phiRad()) + 1e-12;
                double shape = Math.pow(Math.sin(v) / v * Math.cos(u) / (1 - Math.pow(2 * u / Math.PI, 2)), 2);
                double obliquity = Math.pow((1 + y * Math.cos(theta)) * Math.cos(cut.phiRad()), 2)
                        + Math.pow((y + Math.cos(theta)) * Math.sin(cut.phiRad()), 2);
                double gain = 8 / Math.pow(Math.PI, 3) * K * K * a * b * shape * obliquity / (4 * y);
                assertEquals(
                        gain,
                        Math.pow(cut.field(i, 0).abs(), 2)
                                + Math.pow(cut.field(i, 1).abs(), 2),
                        1e-9);
            }
        }
    }

    @Test
    void eachModeLosesWhatTheClosedFormSays() {
        Model model = RectangularDiscretisation.of(new Staircase(sections(100, 110, 70), 1, 1).sections(), K, 1)
                .model(Progress.NONE);
        ModalLines line = model.line(0, K);
        double resistance = Metal.ALUMINIUM.surfaceResistance(FREQUENCY) / Physics.FREE_SPACE_IMPEDANCE;
        assertTrue(line.propagating > 10);
        for (int i = 0; i < line.propagating; i++) {
            double perimeter = 0;
            for (Model.WallField wall : model.walls(0)) {
                perimeter += Math.pow(wall.across()[i] * line.admittance[i], 2) + Math.pow(wall.along()[i] / K, 2);
            }
            assertEquals(
                    1,
                    resistance
                            * perimeter
                            / line.admittance[i]
                            / 2
                            / model.mode(0, i).attenuation(FREQUENCY, Metal.ALUMINIUM),
                    1e-9);
        }
        double decibels = 20 / Math.log(10) * 0.1 * model.mode(0, 0).attenuation(FREQUENCY, Metal.ALUMINIUM);
        assertEquals(
                1,
                Horns.solve(sections(100, 110, 70), FREQUENCY, "modes", "40")
                                .ohmicLossDb()
                                .orElseThrow()
                        / decibels,
                1e-6);
    }

    @Test
    void aCapacitiveWindowHasTheQuasiStaticSusceptance() {
        // B = (4b/λg) ln csc(πd/2b), which holds where the height is a small part of a wavelength.
        RectangularProfile window = sections(0, 22.86, 2, 0, 22.86, 1, 5, 22.86, 2);
        Complex s11 =
                Horns.solve(window, FREQUENCY, "modes", "300").reflection().s11();
        double susceptance =
                4 * 0.002 / window.feedMode().orElseThrow().guideWavelengthM(FREQUENCY) * Math.log(Math.sqrt(2));
        assertEquals(1, Complex.ONE.subtract(s11).divide(s11.add(1)).getImaginary() / susceptance, 0.02);
    }

    @Test
    void aStepThatWidensOneSideAndNarrowsTheOtherIsReciprocal() {
        Solution forward = Horns.solve(sections(5, 22, 12, 5, 26, 8), FREQUENCY, "modes", "150");
        // One mesh for both ways, since the solver's own choice follows the feed's size.
        Function<RectangularProfile, Complex> through = step -> Cascade.solve(
                        RectangularDiscretisation.of(new Staircase(step, 1, 1).sections(), K, 2)
                                .model(Progress.NONE),
                        K,
                        Optional.empty(),
                        DenseAlgebra.pureJava(),
                        false,
                        Progress.NONE)
                .aperture()
                .modes()
                .getFirst()
                .amplitude();
        assertEquals(
                0,
                through.apply(sections(5, 22, 12, 5, 26, 8))
                        .subtract(through.apply(sections(5, 26, 8, 5, 22, 12)))
                        .abs(),
                1e-9);
        assertEquals(1, forward.diagnostics().powerBalance().orElseThrow(), 1e-10);
        Solution throughAnIris =
                Horns.solve(sections(5, 22, 12, 0.001, 22, 8, 4.999, 26, 8), FREQUENCY, "modes", "150");
        assertEquals(0, Horns.distance(forward, throughAnIris), 0.001);
        assertEquals(
                1,
                forward.ohmicLossDb().orElseThrow()
                        / throughAnIris.ohmicLossDb().orElseThrow(),
                0.02);
    }
}
