package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.testing.Fixtures;

/** The worst differences of one solver from rows of tests/reference-horns, in the units of the manual's table. */
record ReferenceErrors(double s11, double directivityDb, double beamwidthDeg, double efficiencyPoints, double backDb) {
    static final String FOLDER = "tests/reference-horns/";
    static final ReferenceErrors NONE = new ReferenceErrors(0, 0, 0, 0, 0);

    /** Returns a method's rows for some horns. */
    static List<Map<String, String>> rows(String file, String method, String... horns) {
        List<Map<String, String>> rows = Fixtures.rows(Fixtures.path(FOLDER + file)).stream()
                .filter(row -> row.get("method").equals(method)
                        && row.get("finest").equals("1")
                        && List.of(horns).contains(row.get("case")))
                .toList();
        assertEquals(
                horns.length,
                rows.stream().map(row -> row.get("case")).distinct().count());
        return rows;
    }

    /** Returns NaN for an empty cell. */
    static double number(Map<String, String> row, String key) {
        return row.get(key).isEmpty() ? Double.NaN : Double.parseDouble(row.get(key));
    }

    /** Returns a file's horn with a solver, at a row's frequency. */
    static Design design(String file, String solver, Map<String, String> row) {
        return Fixtures.design(file)
                .withSolver(Fixtures.catalog().solver(solver))
                .withFrequenciesHz(List.of(1e9 * number(row, "f_ghz")));
    }

    static Solution solve(Design design) {
        return design.solver().solve(design.problem(2), Progress.NONE).getFirst();
    }

    static ReferenceErrors worst(List<Map<String, String>> rows, Function<Map<String, String>, Solution> solver) {
        ReferenceErrors worst = NONE;
        for (Map<String, String> row : rows) {
            worst = worst.or(of(solver.apply(row), row));
        }
        return worst;
    }

    /** The figures that are compared. Efficiency is within the mean of the reference's two beamwidths. */
    private record Figures(Complex s11, double directivityDb, double eDeg, double hDeg, double percent, double backDb) {
        static Figures of(Solution solution, double coneDeg) {
            Pattern pattern = solution.farField().orElseThrow();
            Beam beam = BeamAnalysis.of(pattern, BeamOptions.ofCones(List.of(Math.toRadians(coneDeg))))
                    .beam();
            Cut cut = pattern.cuts().getFirst();
            return new Figures(
                    solution.reflection().s11(),
                    beam.get(BeamFigure.DIRECTIVITY).orElseThrow(),
                    Math.toDegrees(beam.get(BeamFigure.HPBW_E).orElseThrow()),
                    Math.toDegrees(beam.get(BeamFigure.HPBW_H).orElseThrow()),
                    100 * beam.cones().getFirst().total().orElseThrow(),
                    Physics.decibels(cut.power(cut.size() - 1, 0) / cut.power(0, 0)));
        }

        double coneDeg() {
            return (eDeg + hDeg) / 2;
        }
    }

    static ReferenceErrors of(Solution solution, Map<String, String> row) {
        return of(
                solution,
                new Figures(
                        new Complex(number(row, "s11_re"), number(row, "s11_im")),
                        number(row, "directivity_dbi"),
                        number(row, "e_bw3_deg"),
                        number(row, "h_bw3_deg"),
                        number(row, "beam_eff_pct"),
                        number(row, row.containsKey("level_180_db") ? "level_180_db" : "back_180_db")));
    }

    static ReferenceErrors between(Solution solution, Solution reference) {
        return of(solution, Figures.of(reference, Figures.of(reference, 90).coneDeg()));
    }

    private static ReferenceErrors of(Solution solution, Figures theirs) {
        Figures ours = Figures.of(solution, theirs.coneDeg());
        return new ReferenceErrors(
                ours.s11.subtract(theirs.s11).abs(),
                Math.abs(ours.directivityDb - theirs.directivityDb),
                Math.max(Math.abs(ours.eDeg - theirs.eDeg), Math.abs(ours.hDeg - theirs.hDeg)),
                Math.abs(ours.percent - theirs.percent),
                Math.abs(ours.backDb - theirs.backDb));
    }

    /** Returns the worse of each figure. */
    ReferenceErrors or(ReferenceErrors other) {
        return new ReferenceErrors(
                Math.max(s11, other.s11),
                Math.max(directivityDb, other.directivityDb),
                Math.max(beamwidthDeg, other.beamwidthDeg),
                Math.max(efficiencyPoints, other.efficiencyPoints),
                Math.max(backDb, other.backDb));
    }

    /** Holds a row of the manual's table. */
    ReferenceErrors assertPublished(String row) {
        Published.assertRow(row, s11, directivityDb, beamwidthDeg, efficiencyPoints, backDb);
        return this;
    }

    /** Holds what a design's solver states of itself. */
    void assertStated(Design design) {
        Accuracy stated = design.solver()
                .estimate(design.problem(1))
                .orElseThrow()
                .accuracy()
                .orElseThrow();
        assertTrue(
                s11 <= stated.s11()
                        && directivityDb <= stated.directivityDb().orElseThrow()
                        && beamwidthDeg <= Math.toDegrees(stated.beamwidthRad())
                        && efficiencyPoints <= 100 * stated.beamEfficiency().orElseThrow(),
                this + " is beyond " + stated);
    }
}
