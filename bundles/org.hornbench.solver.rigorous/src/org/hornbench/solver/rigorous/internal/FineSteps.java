package org.hornbench.solver.rigorous.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;

/**
 * Takes a long staircase of tiny steps for the smooth wall that it stands for. A moment method would spend its work on
 * steps that the wave cannot see. The wall's place then errs by a fraction of a step.
 */
public final class FineSteps {
    public static final String ROUND = "The wall has hundreds of steps under 1/75 of the feed's radius, which"
            + " are taken as a smooth wall through their middles.";

    public static final String RECTANGULAR = "The walls have dozens of steps under 1/75 of the feed's width, which"
            + " are taken as smooth walls through their middles. S11 may be 0.01 out.";

    /** A step is tiny below this share of the feed's radius or width, which is λ/200 or λ/120. */
    private static final double TINY = 1.0 / 75;

    /** Fewer than these can be solved as they are. */
    private static final int FEWEST_ROUND = 500;

    private static final int FEWEST_RECTANGULAR = 24;

    private FineSteps() {}

    /** Returns a round body from axis to axis without its tiny steps, or the same one if it has few. */
    public static List<WallPoint> round(List<WallPoint> body) {
        List<CrossSection> sections = body.stream()
                .map(point -> new CrossSection(CrossSection.Shape.ELLIPSE, point.zM(), 2 * point.rM(), 2 * point.rM()))
                .toList();
        return smoothed(sections, TINY * body.get(1).rM(), FEWEST_ROUND).stream()
                .map(FineSteps::top)
                .toList();
    }

    /** Returns the same of a rectangular body, from its feed on. */
    public static List<CrossSection> rectangular(List<CrossSection> body) {
        return smoothed(
                body, TINY * body.get(body.getFirst().widthM() > 0 ? 0 : 1).widthM(), FEWEST_RECTANGULAR);
    }

    private static WallPoint top(CrossSection section) {
        return new WallPoint(section.zM(), section.heightM() / 2);
    }

    private static WallPoint side(CrossSection section) {
        return new WallPoint(section.zM(), section.widthM() / 2);
    }

    private static List<CrossSection> smoothed(List<CrossSection> body, double tinyM, int fewest) {
        IntPredicate isTiny = i -> i >= 1
                && i + 2 < body.size()
                && body.get(i).zM() == body.get(i + 1).zM()
                && top(body.get(i)).distanceTo(top(body.get(i + 1))) < tinyM
                && side(body.get(i)).distanceTo(side(body.get(i + 1))) < tinyM
                && body.get(i - 1).zM() < body.get(i).zM()
                && body.get(i + 1).zM() < body.get(i + 2).zM();
        if (IntStream.range(0, body.size()).filter(isTiny).count() < fewest) {
            return body;
        }
        List<CrossSection> smoothed = new ArrayList<>();
        for (int i = 0; i < body.size(); ) {
            if (!isTiny.test(i)) {
                smoothed.add(body.get(i++));
                continue;
            }
            // A run starts and ends at corners, so that the guides on either side keep their sizes.
            List<CrossSection> run = new ArrayList<>(List.of(body.get(i)));
            for (i += 2; isTiny.test(i) && isTiny.test(i + 2); i += 2) {
                CrossSection from = body.get(i);
                CrossSection to = body.get(i + 1);
                run.add(new CrossSection(
                        from.shape(),
                        from.zM(),
                        (from.widthM() + to.widthM()) / 2,
                        (from.heightM() + to.heightM()) / 2));
            }
            i += isTiny.test(i) ? 2 : 0;
            run.add(body.get(i - 1));
            Set<WallPoint> tops =
                    Set.copyOf(Walls.simplified(run.stream().map(FineSteps::top).toList(), tinyM / 20));
            Set<WallPoint> sides = Set.copyOf(
                    Walls.simplified(run.stream().map(FineSteps::side).toList(), tinyM / 20));
            run.removeIf(section -> !tops.contains(top(section)) && !sides.contains(side(section)));
            smoothed.addAll(run);
        }
        return List.copyOf(smoothed);
    }
}
