package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Symmetry;

/** Decides whether a pattern's samples can stand for the sphere, and says what is assumed or missing. */
public final class Coverage {
    private static final String NO_FIGURES = ", so there is no directivity or efficiency.";

    private Coverage() {}

    /** Returns the pattern averaged over φ and ready to integrate, or nothing and a warning that says why. */
    public static Optional<AveragedPattern> rings(HalfPlanes planes, PatternInfo info, List<String> warnings) {
        Optional<HalfPlane> mean = PhiAverage.of(planes.all(), planes.symmetry());
        Optional<String> obstacle = obstacle(planes, info, mean);
        if (obstacle.isPresent()) {
            warnings.add(obstacle.get());
            return Optional.empty();
        }
        var rings = new AveragedPattern(mean.orElseThrow(), planes.hasCo());
        double step = rings.stepAt(planes.peak().thetaRad());
        double width = rings.mainLobeWidth();
        if (width < 2 * step) {
            warnings.add(Text.format("The beam is too narrow for θ steps of %.3g°", Math.toDegrees(step)) + NO_FIGURES);
            return Optional.empty();
        } else if (width < 4 * step) {
            warnings.add(Text.format(
                    "The beam is narrow for θ steps of %.3g°. Sample it at a fifth of its width or finer.",
                    Math.toDegrees(step)));
        }
        warnOfAssumptions(planes, info, rings, warnings);
        return Optional.of(rings);
    }

    private static Optional<String> obstacle(HalfPlanes planes, PatternInfo info, Optional<HalfPlane> mean) {
        boolean stated = info.symmetry() != Symmetry.NONE;
        if (planes.circleCount() == 1 && mean.isEmpty()) {
            return Optional.of("One cut does not show the rest of the sphere" + NO_FIGURES
                    + " If the beam is the same in every plane, state rotational symmetry.");
        } else if (mean.isEmpty()) {
            boolean window = planes.all().stream().allMatch(plane -> plane.theta()[0] > 0) && planes.circleCount() >= 8;
            return Optional.of("The samples leave gaps of more than 90° in φ" + NO_FIGURES
                    + (window ? " If they surround the beam, the processing step about-peak turns it onto +z." : ""));
        }
        HalfPlane average = mean.get();
        double peak = planes.peak().power();
        boolean few = planes.circleCount() == 2;
        if (!average.reachesFront()) {
            return Optional.of("The samples leave a hole about +z" + NO_FIGURES);
        } else if (few && !stated && !planes.hasCo()) {
            return Optional.of("Two cuts without polarisation do not show the rest of the sphere" + NO_FIGURES
                    + " If they are the principal planes of a horn, state mirror symmetry.");
        } else if (!stated
                && (few || planes.symmetry() == Symmetry.MIRROR)
                && average.total(0) < peak / 2
                && !planes.dipsOnAxis()) {
            return Optional.of("These cuts could stand for the sphere only if the beam lay along +z" + NO_FIGURES);
        } else if (!average.reachesBack() && average.total(average.size() - 1) > peak / 2) {
            return Optional.of("The samples end inside the main beam" + NO_FIGURES);
        }
        return Optional.empty();
    }

    private static void warnOfAssumptions(
            HalfPlanes planes, PatternInfo info, AveragedPattern rings, List<String> warnings) {
        if (planes.symmetry() != info.symmetry()) {
            warnings.add("The cuts do not go round in φ, so φ = 0° and 90° are assumed to be mirror planes.");
        }
        if (planes.circleCount() == 2 && info.symmetry() != Symmetry.ROTATIONAL) {
            warnings.add("Two planes miss what lies between them, above all the cross-polar lobes. Add the 45° plane.");
        }
        if (rings.reachRad() < Math.PI) {
            warnings.add(Text.format(
                    "The samples cover only θ up to %s°, not the whole sphere. Directivity and efficiencies"
                            + " count only the power within that, so they are upper bounds.",
                    Text.number(Math.toDegrees(rings.reachRad()), 4)));
        }
    }
}
