package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;

/**
 * Takes a long staircase of tiny steps for the smooth wall that it stands for. Either method would spend its work on
 * steps that the wave cannot see. The wall's place then errs by a fraction of a step.
 */
final class FineSteps {
    static final String ASSUMPTION = "The wall has hundreds of steps under 1/75 of the feed's radius, which"
            + " are taken as a smooth wall through their middles.";

    /** A step is tiny below this share of the feed's radius, which is about λ/200. */
    private static final double TINY = 1.0 / 75;

    /** Fewer than this can be solved as they are. */
    private static final int FEWEST = 500;

    private FineSteps() {}

    /** Returns a body from axis to axis without its tiny steps, or the same one if it has few. */
    static List<WallPoint> smoothed(List<WallPoint> body) {
        double tinyM = TINY * body.get(1).rM();
        IntPredicate isTiny = i -> i >= 2
                && i + 2 < body.size()
                && body.get(i).zM() == body.get(i + 1).zM()
                && Math.abs(body.get(i + 1).rM() - body.get(i).rM()) < tinyM
                && body.get(i - 1).zM() < body.get(i).zM()
                && body.get(i + 1).zM() < body.get(i + 2).zM();
        if (IntStream.range(0, body.size()).filter(isTiny).count() < FEWEST) {
            return body;
        }
        List<WallPoint> smoothed = new ArrayList<>();
        for (int i = 0; i < body.size(); ) {
            if (!isTiny.test(i)) {
                smoothed.add(body.get(i++));
                continue;
            }
            // A run starts and ends at corners, so that the guides on either side keep their sizes.
            List<WallPoint> run = new ArrayList<>(List.of(body.get(i)));
            for (i += 2; isTiny.test(i) && isTiny.test(i + 2); i += 2) {
                run.add(body.get(i).toward(body.get(i + 1), 0.5));
            }
            i += isTiny.test(i) ? 2 : 0;
            run.add(body.get(i - 1));
            smoothed.addAll(Walls.simplified(run, tinyM / 20));
        }
        return List.copyOf(smoothed);
    }
}
