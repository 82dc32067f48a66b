package org.hornbench.study.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.ModeKind;

/** Which standard guides can feed a horn over a band. */
public final class FeedGuides {
    /** Nearer to its cut-off than this, a guide is too dispersive and too hard to match. */
    public static final double ABOVE_CUTOFF = 1.15;

    private FeedGuides() {}

    /** Returns the names of the round or the rectangular ones that suit, from the largest down. */
    public static List<String> suiting(List<Double> frequenciesHz, boolean round) {
        List<String> names = new ArrayList<>();
        for (String name : Guide.standardNames()) {
            GuideMode mode = Guide.fundamental(name);
            // A round horn cannot excite TM01, so its feed serves until TE21 starts.
            double highestHz = mode instanceof CircularMode circle
                    ? new CircularMode(ModeKind.TE, 2, 1, circle.radiusM()).cutoffHz()
                    : Guide.parse(name).nextCutoffHz();
            if (mode instanceof CircularMode == round
                    && carries(mode, frequenciesHz)
                    && Collections.max(frequenciesHz) < highestHz) {
                names.add(name);
            }
        }
        return names;
    }

    /** Returns whether a band lies well above a feed's cut-off. */
    public static boolean carries(GuideMode feed, List<Double> frequenciesHz) {
        return Collections.min(frequenciesHz) >= ABOVE_CUTOFF * feed.cutoffHz();
    }
}
