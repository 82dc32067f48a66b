package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.WallPoint;

/** The solved field between z = 0 and the joint, for unit incident power. */
public final class InsideField {
    /** A wave that has fallen by this many nepers is left out of the field at a point. */
    private static final double NEGLIGIBLE_NEPERS = 7;

    private final ModeRefinement.Settled settled;
    private final Response response;

    InsideField(ModeRefinement.Settled settled) {
        this.settled = settled;
        response = settled.response();
    }

    public double frequencyHz() {
        return response.frequencyHz();
    }

    public Complex s11() {
        return response.reflected().getFirst();
    }

    /** Returns the share of the incident power that comes back, in all modes. */
    public double returned() {
        return response.returned();
    }

    /** Returns the voltages of the joint's modes, with real and imaginary parts in turn. */
    public double[] voltages() {
        return Voltages.joined(List.of(response.aperture().voltages()));
    }

    public boolean interpolated() {
        return response.interpolated();
    }

    public Diagnostics.Convergence convergence() {
        return settled.convergence().orElseThrow();
    }

    /** Returns the numbers of sections and modes, by their JSON keys. */
    public Map<String, Integer> sizes() {
        return settled.refinement().discretisation.describe();
    }

    /** Returns ∮ |η₀ H|² dS over the walls. */
    public double wallIntegral() {
        return response.wallIntegral(settled.refinement().model(Progress.NONE));
    }

    /**
     * Returns the electric field in the guides, as the factors of r̂ cos φ, φ̂ sin φ and ẑ cos φ, if it was solved for.
     */
    public Function<WallPoint, Complex[]> electricField() {
        Model model = settled.refinement().model(Progress.NONE);
        ModalField field = response.field(model);
        List<GuideSection> sections = model.discretisation().sections();
        var table = new ModeTable(model.discretisation().mostPairs());
        List<ModalField.Waves> waves =
                IntStream.range(0, sections.size()).mapToObj(field::waves).toList();
        double[] endsM = sections.stream().mapToDouble(GuideSection::lengthM).toArray();
        Arrays.parallelPrefix(endsM, Double::sum);
        return point -> {
            int found = Arrays.binarySearch(endsM, point.zM());
            int index = Math.min(found < 0 ? -found - 1 : found, endsM.length - 1);
            GuideSection section = sections.get(index);
            double toEndM = Math.clamp(endsM[index] - point.zM(), 0, section.lengthM());
            return sum(
                    table,
                    section,
                    field.lines().get(index),
                    waves.get(index),
                    toEndM,
                    Math.min(point.rM(), section.radiusM()));
        };
    }

    // A TM wave's E_z follows from ∇·E = 0, and changes its sign with the wave's direction.
    private static Complex[] sum(
            ModeTable table, GuideSection section, ModalLines line, ModalField.Waves waves, double toEndM, double rM) {
        double fromStartM = section.lengthM() - toEndM;
        Complex[] e = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (int i = 0;
                i < line.size()
                        && (i < line.propagating || line.rate[i] * Math.min(fromStartM, toEndM) < NEGLIGIBLE_NEPERS);
                i++) {
            Complex gamma = i < line.propagating ? new Complex(0, line.rate[i]) : new Complex(line.rate[i]);
            Complex forward =
                    waves.forward().get(i).multiply(gamma.multiply(-fromStartM).exp());
            Complex backward =
                    waves.backward().get(i).multiply(gamma.multiply(-toEndM).exp());
            double[] shape = table.field(i, rM, section.radiusM());
            e[0] = e[0].add(forward.add(backward).multiply(shape[0]));
            e[1] = e[1].add(forward.add(backward).multiply(shape[1]));
            if (!ModeTable.isTe(i)) {
                double cutoff = table.root(i) / section.radiusM();
                e[2] = e[2].add(forward.subtract(backward).divide(gamma).multiply(cutoff * cutoff * rM * shape[1]));
            }
        }
        return e;
    }
}
