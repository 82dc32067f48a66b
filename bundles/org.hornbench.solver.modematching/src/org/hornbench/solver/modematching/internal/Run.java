package org.hornbench.solver.modematching.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.RimDiffraction;
import org.hornbench.numerics.DenseAlgebra;

/** One problem being solved: it refines each frequency until the result settles. Threads share it. */
final class Run {
    private static final int HIGHEST_LEVEL = 7;

    /** The staircase that goes with a fixed number of modes. */
    private static final int FIXED_LEVEL = 3;

    /** Past this size a further refinement takes minutes; the result is then given as not converged. */
    private static final double LARGEST_REFINEMENT_BYTES = 1e9;

    /** The aperture field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 10;

    private static final double BALANCE_TOLERANCE = 1e-5;

    private final Problem problem;
    private final Progress progress;
    private final DenseAlgebra algebra;
    private final Ladder ladder;

    private final boolean fixed;

    /** Refuses at once a problem whose highest frequency would not fit. */
    Run(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        Values settings = problem.settings();
        algebra = ModeMatching.algebra(settings);
        fixed = settings.find(ModeMatching.MODES).isPresent();
        ladder = new Ladder(problem.geometry(), settings.find(ModeMatching.MODES), settings.find(ModeMatching.STEP));
        double k = Physics.wavenumber(Collections.max(problem.frequenciesHz()));
        Mesh mesh = ladder.rung(k, fixed ? FIXED_LEVEL : 1).mesh;
        if (!mesh.fits()) {
            throw MemoryBudget.tooLarge(
                            mesh.bytes(),
                            Text.format(
                                    "%d sections of up to %d TE and TM modes (%d at most)",
                                    mesh.sections().size(), mesh.mostPairs(), ModeTable.MOST_PAIRS),
                            "ask for fewer modes")
                    .about(fixed ? ModeMatching.MODES.key() : Problem.FREQUENCY_KEY);
        }
    }

    Solution solve(double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        if (fixed) {
            return solution(frequencyHz, field(k, FIXED_LEVEL), Optional.empty());
        }
        double tolerance = problem.settings().get(ModeMatching.TOLERANCE);
        Field coarse = field(k, 0);
        double previousChange = 0;
        for (int level = 1; ; level++) {
            Field fine = field(k, level);
            double s11Change = fine.reflected()
                    .getFirst()
                    .subtract(coarse.reflected().getFirst())
                    .abs();
            double fieldChange = fine.aperture().differenceFrom(coarse.aperture());
            // Two rungs can agree by chance, so the change before must have been moderate too.
            boolean converged = s11Change <= tolerance
                    && fieldChange <= FIELD_ALLOWANCE * tolerance
                    && previousChange <= 5 * tolerance;
            if (converged && level > 1 || !canRefine(k, level + 1)) {
                return solution(
                        frequencyHz, fine, Optional.of(new Diagnostics.Convergence(s11Change, fieldChange, converged)));
            }
            coarse = fine;
            previousChange = s11Change;
        }
    }

    private boolean canRefine(double k, int level) {
        if (level > HIGHEST_LEVEL) {
            return false;
        }
        Mesh mesh = ladder.rung(k, level).mesh;
        return mesh.bytes() <= LARGEST_REFINEMENT_BYTES && mesh.fits();
    }

    private Field field(double k, int level) {
        Ladder.Rung rung = ladder.rung(k, level);
        return MemoryBudget.within(rung.mesh.bytes(), () -> Cascade.solve(rung.model(progress), k, algebra, progress));
    }

    private Solution solution(double frequencyHz, Field field, Optional<Diagnostics.Convergence> convergence) {
        List<Complex> reflected = field.reflected();
        Aperture aperture = field.aperture();
        double balance = aperture.power()
                + reflected.stream()
                        .mapToDouble(wave -> Math.pow(wave.abs(), 2))
                        .sum();
        if (!(Math.abs(balance - 1) < 100 * BALANCE_TOLERANCE)) {
            throw new ArithmeticException(
                    "Mode matching lost its accuracy at " + Dimension.FREQUENCY.format(frequencyHz)
                            + ": the power balance is " + balance + ". Move the frequency or a dimension slightly.");
        }
        double resistance = problem.metal().surfaceResistance(frequencyHz) / Physics.FREE_SPACE_IMPEDANCE;
        OptionalDouble lossDb = OptionalDouble.empty();
        if (ModalSolution.radiates(aperture)) {
            double lost = resistance == 0 ? 0 : resistance * WallLoss.integral(field);
            lossDb = OptionalDouble.of(10 / Math.log(10) * lost / aperture.power());
        }
        List<String> warnings = warnings(field, lossDb);
        if (problem.geometry() instanceof CircularProfile profile
                && !profile.approximation().isEmpty()) {
            warnings.add(profile.approximation());
        }
        if (Math.abs(balance - 1) > BALANCE_TOLERANCE) {
            warnings.add("Rounding has upset the power balance by more than 1e-5.");
        }
        if (convergence.filter(known -> !known.converged()).isPresent()) {
            warnings.add(
                    "Mode matching reached its largest size before it converged. The last change is in the result.");
        }
        var diagnostics = new Diagnostics(
                field.model().mesh().describe(),
                convergence,
                OptionalDouble.of(balance),
                ModalSolution.hasRim(problem) ? RimDiffraction.NAME : "aperture integration",
                assumptions(),
                warnings);
        return new ModalSolution(
                problem, new Reflection(frequencyHz, reflected.getFirst()), aperture, lossDb, diagnostics);
    }

    private static List<String> warnings(Field field, OptionalDouble lossDb) {
        List<String> warnings = new ArrayList<>();
        if (field.lines().getFirst().propagating > 1) {
            warnings.add("The feed guide also carries "
                    + field.model().mode(0, 1).name() + ". S11 leaves out the power that returns in higher modes.");
        }
        if (field.lines().stream().anyMatch(line -> line.propagating > line.size() - 2)) {
            warnings.add("There are too few modes to hold those that propagate, so the result is wrong. Ask for more.");
        }
        if (lossDb.orElse(0) > 0.5) {
            warnings.add(
                    "The wall loss passes 0.5 dB. It is taken from the lossless field, which is then a rough guide.");
        }
        Section rim = field.model().mesh().sections().getLast();
        if (lossDb.isPresent() && field.k() * Math.min(rim.widthM(), rim.heightM()) < 3 * Math.PI) {
            warnings.add("The aperture is less than 1.5 wavelengths across. Its own reflection and the currents on its"
                    + " outside, which mode matching leaves out, will change S11 and the pattern markedly.");
        }
        return warnings;
    }

    private List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                "The aperture is matched: it reflects nothing.",
                "The front of the pattern is radiated by the aperture's fields alone, and the outer wall is"
                        + " left out. Levels"
                        + " below -20 dB can be out by 5 to 10 dB, and beam efficiency by up to 3 points.",
                "Walls are smooth, at 20 °C; their loss is taken from the lossless field and is not in S11.",
                "Dense algebra is by " + algebra.name() + "."));
        if (fixed) {
            assumptions.add("The number of modes was given, so convergence was not checked.");
        }
        return assumptions;
    }
}
