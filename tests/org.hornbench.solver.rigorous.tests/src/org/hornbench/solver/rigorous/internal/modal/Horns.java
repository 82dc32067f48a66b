package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;

/** Short ways to solve a profile. */
final class Horns {
    private Horns() {}

    static List<Solution> sweep(Geometry profile, List<Double> frequencies, int threads, String... settings) {
        var solver = new ModeMatching();
        Values values = Values.of(solver.parameters());
        for (int i = 0; i < settings.length; i += 2) {
            values = values.withText(settings[i], settings[i + 1]);
        }
        return solver.solve(new Problem(profile, Metal.ALUMINIUM, frequencies, values, threads), Progress.NONE);
    }

    static Solution solve(Geometry profile, double frequencyHz, String... settings) {
        return sweep(profile, List.of(frequencyHz), 1, settings).getFirst();
    }

    /** Returns the profile of pairs of a length and a radius in millimetres. */
    static CircularProfile sections(double... millimetres) {
        var wall = CircularProfile.from(millimetres[1] / 1e3);
        for (int i = 0; i < millimetres.length; i += 2) {
            wall.step(millimetres[i + 1] / 1e3).cylinder(millimetres[i] / 1e3);
        }
        return wall.build();
    }

    static double distance(Solution a, Solution b) {
        return a.reflection().s11().subtract(b.reflection().s11()).abs();
    }
}
