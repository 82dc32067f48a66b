package org.hornbench.solver.rigorous.internal.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.numerics.Quadrature;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApertureReflectionTest {
    private static final Quadrature RULE = new Quadrature(8);

    // The same admittance as a sum over plane waves, whose own are 1/cos θ for TM and cos θ for TE.
    private static Complex spectral(RectangularModes guide, int first, int second, double k) {
        double[] sums = new double[2];
        for (int node = 0; node < 80 * RULE.size(); node++) {
            int panel = node / RULE.size();
            boolean radiates = panel < 4;
            double width = radiates ? 0.25 : 0.5;
            double cos =
                    width * ((radiates ? panel : panel - 4) + RULE.node(node % RULE.size())); // its size, if imaginary
            double sin = Math.sqrt(1 + (radiates ? -cos * cos : cos * cos));
            double[] products = products(guide, first, second, k * sin);
            sums[radiates ? 0 : 1] += width
                    * RULE.weight(node % RULE.size())
                    * (products[0] + (radiates ? 1 : -1) * cos * cos * products[1]);
        }
        return new Complex(sums[0], sums[1]).multiply(k * k / (2 * Math.PI));
    }

    /** Returns the means over φ of the products of two modes' TM parts, and of their TE parts. */
    private static double[] products(RectangularModes guide, int first, int second, double transverse) {
        double[] x = new double[guide.size()];
        double[] y = new double[guide.size()];
        double[] means = new double[2];
        int planes = 100;
        for (int plane = 0; plane < planes; plane++) {
            double cos = Math.cos(Math.PI / 2 * (plane + 0.5) / planes);
            double sin = Math.sin(Math.PI / 2 * (plane + 0.5) / planes);
            guide.project(transverse * sin, transverse * cos, guide, x, y);
            means[0] += (x[first] * cos - y[first] * sin) * (x[second] * cos - y[second] * sin) / planes;
            means[1] += (y[first] * cos + x[first] * sin) * (y[second] * cos + x[second] * sin) / planes;
        }
        return means;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 1", "0, 3", "2, 2", "2, 3", "3, 3", "1, 4"})
    void aRectangularFlangeAdmitsWhatItsPlaneWavesDo(int first, int second) {
        var guide = new RectangularModes(1.7, 1.2, new RectangularModes.Limit(5, 4));
        Complex found = RectangularFlange.admittance(guide, 5, 2 * Math.PI).get(first, second);
        // The plane waves stop at 38 k, which leaves out about 1e-3.
        assertEquals(
                0, found.subtract(spectral(guide, first, second, 2 * Math.PI)).abs(), 2e-3);
    }

    // The references have thin rims and no flange.
    @ParameterizedTest
    @CsvSource({"summary, mom, smooth_cone", "solids/summary, rwg, open_guide", "solids/summary, rwg, square_dual_mode"
    })
    void theEstimateMendsMostOfTheErrorInSizeAndPhase(String summary, String method, String horn) {
        Geometry geometry = Fixtures.design("tests/reference-horns/" + horn + "_sections.csv")
                .geometry();
        List<Map<String, String>> rows =
                Fixtures.rows(Fixtures.path("tests/reference-horns/" + summary + ".csv")).stream()
                        .filter(row -> row.get("case").equals(horn)
                                && row.get("method").equals(method)
                                && row.get("finest").equals("1"))
                        .toList();
        assertTrue(rows.size() >= 3);
        for (Map<String, String> row : rows) {
            var ours = (ModalSolution) Horns.solve(geometry, 1e9 * Double.parseDouble(row.get("f_ghz")), "modes", "80");
            Complex error = new Complex(Double.parseDouble(row.get("s11_re")), Double.parseDouble(row.get("s11_im")))
                    .subtract(ours.reflection().s11());
            assertEquals(0, error.subtract(ours.apertureReflection().get()).abs() / error.abs(), 0.25, row::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"194, 144, 320, false", "40, 30, 50, true", "60, 45, 15, true", "120, 90, 25, true"})
    void aPyramidIsWarnedOfIfItIsSmallOrWide(double widthMm, double heightMm, double lengthMm, boolean warned) {
        Geometry horn = RectangularProfile.from(0.02286, 0.01016)
                .taper(lengthMm / 1e3, widthMm / 1e3, heightMm / 1e3)
                .build();
        String said =
                Horns.solve(horn, 10e9, "modes", "60").diagnostics().warnings().toString();
        assertEquals(warned, said.contains("S11 can be out by"), said);
        assertFalse(said.contains("hybrid"), said);
    }
}
