package org.hornbench.solver.rigorous.internal.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.horn.CircularProfile;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallLossTest {
    private static final double DB_PER_NEPER = 20 / Math.log(10);
    private static final double FREQUENCY = 3.8e9;
    private static final double RESISTANCE =
            Metal.ALUMINIUM.surfaceResistance(FREQUENCY) / Physics.FREE_SPACE_IMPEDANCE;

    private static Model model(CircularProfile profile) {
        List<GuideSection> sections = new Staircase(profile, 1, 1).sections();
        return new CircularDiscretisation(sections, ModeCounts.proportional(sections, 40)).model(Progress.NONE);
    }

    // The feed launches TE11 alone, so each mode is put into the second of two equal sections by hand.
    @ParameterizedTest
    @CsvSource({"0, TE11", "1, TM11", "2, TE12"})
    void eachModeHasItsTextbookAttenuation(int index, String name) {
        Model model =
                model(CircularProfile.from(0.09).cylinder(1e-12).cylinder(0.2).build());
        double k = Physics.wavenumber(FREQUENCY);
        List<ModalLines> lines = List.of(model.line(0, k), model.line(1, k));
        var voltages = new Voltages(new double[80], new double[80]);
        voltages.re()[index] = 1 / Math.sqrt(lines.get(1).admittance[index]);
        var field = new ModalField(model, k, lines, Optional.empty(), List.of(voltages), List.of());
        CircularMode mode = ModeTable.mode(index, 0.09);
        assertEquals(name, mode.name());
        assertEquals(
                1,
                RESISTANCE * WallLoss.integral(field) / (2 * 0.2 * mode.attenuation(FREQUENCY, Metal.ALUMINIUM)),
                1e-9);
    }

    @Test
    void aGuidesLossIsReportedInDecibels() {
        double expected = DB_PER_NEPER * 0.5 * CircularMode.fundamental(0.028).attenuation(FREQUENCY, Metal.ALUMINIUM);
        assertEquals(
                expected,
                Horns.solve(Horns.sections(500, 28), FREQUENCY).ohmicLossDb().orElseThrow(),
                1e-6 * expected);
    }

    // A whole number of half waves before a short loses twice the one-way loss, and the plate 4 R_s/Z more.
    @Test
    void aShortingPlateLosesItsShare() {
        var mode = CircularMode.fundamental(0.028);
        double length = mode.guideWavelengthM(FREQUENCY) / 2;
        double k = Physics.wavenumber(FREQUENCY);
        ModalField field = Cascade.solve(
                model(Horns.sections(1e3 * length, 28, 0, 0.01)),
                k,
                Optional.empty(),
                DenseAlgebra.fastest(),
                false,
                Progress.NONE);
        double expected = 4 * length * mode.attenuation(FREQUENCY, Metal.ALUMINIUM)
                + 4 * RESISTANCE * mode.phaseConstant(FREQUENCY) / k;
        assertEquals(1, RESISTANCE * WallLoss.integral(field) / expected, 0.005);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.01", "5, 0.02", "10, 0.03"})
    void aGentleConeLosesWhatItsLocalGuidesDo(double degrees, double tolerance) {
        double length = 0.03 / Math.tan(Math.toRadians(degrees));
        double mean = new Quadrature(12)
                .integrate(
                        t -> CircularMode.fundamental(0.034 + 0.03 * t).attenuation(FREQUENCY, Metal.ALUMINIUM), 0, 1);
        double expected = DB_PER_NEPER * mean * length / Math.cos(Math.toRadians(degrees));
        assertEquals(
                1,
                Horns.solve(CircularProfile.from(0.034).cone(length, 0.064).build(), FREQUENCY)
                                .ohmicLossDb()
                                .orElseThrow()
                        / expected,
                tolerance);
    }
}
