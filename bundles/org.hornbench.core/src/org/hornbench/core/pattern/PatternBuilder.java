package org.hornbench.core.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;

/**
 * Collects samples in any order and over any range of angles, and folds them into half-planes. A negative θ is the
 * direction (−θ, φ + π). Spherical and circular components with known phase become Ludwig-3 x and y.
 */
public final class PatternBuilder {
    /** Angles are rounded to whole ticks, so that one direction reached by two sums compares equal. */
    private static final long HALF_TURN = 1_800_000_000L;

    private static final double TICKS_PER_RAD = HALF_TURN / Math.PI;
    private static final long DEGREE = HALF_TURN / 180;

    /** Covers π written as 3.142. */
    private static final long FAR_POLE_SLACK = DEGREE / 40;

    /** A positioner's read-out wanders about its set angle; values this close are one plane. */
    private static final long PHI_JITTER = DEGREE / 9;

    private static final long WIDEST_JITTER = DEGREE / 2;

    private final PatternInfo info;
    private final boolean spherical;
    private final boolean circular;
    private final Map<Long, SampleList> planes = new HashMap<>();
    private SampleList current = new SampleList(0, 0);
    private long currentPhi = Long.MIN_VALUE;
    private int line;
    private boolean thetaPassesHalfTurn;
    private boolean phiIsSigned;

    /** Starts a pattern whose samples will come in the components that {@code info} names. */
    public PatternBuilder(PatternInfo info) {
        boolean phased = info.phase() != Phase.NONE;
        spherical = phased && info.components() == Components.THETA_PHI;
        circular = phased && info.components() == Components.RIGHT_LEFT;
        this.info = spherical || circular ? info.withComponents(Components.X_Y, info.phase()) : info;
    }

    /** Names the line of a file, counted from 1, that the next samples come from, so that a warning can point to it. */
    public PatternBuilder fromLine(int number) {
        line = number;
        return this;
    }

    /** Adds a sample of two complex components. */
    public PatternBuilder add(double thetaRad, double phiRad, Complex first, Complex second) {
        return add(thetaRad, phiRad, first.getReal(), first.getImaginary(), second.getReal(), second.getImaginary());
    }

    /** Adds a sample of two powers, with no phase. */
    public PatternBuilder addPower(double thetaRad, double phiRad, double first, double second) {
        return add(thetaRad, phiRad, Math.sqrt(first), 0, Math.sqrt(second), 0);
    }

    /**
     * Adds a sample given by the real and imaginary parts of its two components.
     *
     * @throws InputException if a value is not finite, or too large to square
     */
    public PatternBuilder add(double thetaRad, double phiRad, double re1, double im1, double re2, double im2) {
        if (!(re1 * re1 + im1 * im1 + re2 * re2 + im2 * im2 < 1e140 && Math.abs(thetaRad) + Math.abs(phiRad) < 1e4)) {
            throw new InputException(
                    "A sample is not a usable number.", "Correct or remove its row, and check the columns' units.");
        }
        long theta = Math.floorMod(Math.round(thetaRad * TICKS_PER_RAD), 2 * HALF_TURN);
        long phi = Math.round(phiRad * TICKS_PER_RAD);
        boolean atFarPole = Math.abs(theta - HALF_TURN) < FAR_POLE_SLACK;
        boolean folded = atFarPole ? thetaRad < 0 : theta > HALF_TURN;
        thetaPassesHalfTurn |= folded && thetaRad > 0;
        phiIsSigned |= phi < -WIDEST_JITTER;
        theta = atFarPole ? HALF_TURN : Math.min(theta, 2 * HALF_TURN - theta);
        SampleList plane = plane(folded ? phi + HALF_TURN : phi);
        double angle = (double) theta / HALF_TURN * Math.PI;
        if (spherical) {
            double cos = folded ? -plane.cosPhi : plane.cosPhi; // of the φ that was given
            double sin = folded ? -plane.sinPhi : plane.sinPhi;
            plane.add(
                    line,
                    angle,
                    re1 * cos - re2 * sin,
                    im1 * cos - im2 * sin,
                    re1 * sin + re2 * cos,
                    im1 * sin + im2 * cos);
        } else if (circular) {
            double half = Math.sqrt(0.5); // x = (R + L)/√2, y = (R − L)/(j√2)
            plane.add(line, angle, half * (re1 + re2), half * (im1 + im2), half * (im1 - im2), half * (re2 - re1));
        } else {
            plane.add(line, angle, re1, im1, re2, im2);
        }
        return this;
    }

    private SampleList plane(long phi) {
        if (phi != currentPhi) {
            long key = Math.floorMod(phi + WIDEST_JITTER, 2 * HALF_TURN) - WIDEST_JITTER; // 359.9° sorts beside 0°
            int expected = Math.min(current.size(), 4096); // in a grid, each plane is as long as the last
            current = planes.computeIfAbsent(
                    key, ticks -> new SampleList((double) ticks / HALF_TURN * Math.PI, expected));
            currentPhi = phi;
        }
        return current;
    }

    /**
     * Returns the pattern. The builder must not be used again.
     *
     * @throws InputException if no sample was added
     */
    public Pattern build() {
        if (planes.isEmpty()) {
            throw new InputException("The pattern has no samples.", "Check that the file is complete.");
        }
        List<SampleList> all = mergeJitter();
        all.forEach(SampleList::sort);
        List<SampleList> kept = new ArrayList<>(all);
        kept.removeIf(SampleList::onlyPoles);
        for (double pole : new double[] {0, Math.PI}) {
            sharePole(all, kept, pole);
        }
        List<Cut> cuts = new ArrayList<>();
        for (SampleList plane : kept.isEmpty() ? all : kept) {
            cuts.add(plane.toCut());
        }
        cuts.sort(Comparator.comparingDouble(Cut::phiRad));
        return new Pattern(info, cuts, thetaPassesHalfTurn, phiIsSigned);
    }

    private List<SampleList> mergeJitter() {
        var sorted = new TreeMap<>(planes);
        List<Long> keys = List.copyOf(sorted.keySet());
        List<SampleList> merged = new ArrayList<>();
        for (int first = 0, last = 0; first < keys.size(); last++, first = last) {
            while (last + 1 < keys.size() && keys.get(last + 1) - keys.get(last) <= PHI_JITTER) {
                last++;
            }
            Collection<SampleList> run =
                    sorted.subMap(keys.get(first), true, keys.get(last), true).values();
            if (first == last || keys.get(last) - keys.get(first) > WIDEST_JITTER) {
                merged.addAll(run); // one plane or a fine grid, not jitter
            } else {
                SampleList fullest = Collections.max(run, Comparator.comparingInt(SampleList::size));
                run.stream().filter(other -> other != fullest).forEach(fullest::addAll);
                merged.add(fullest);
            }
        }
        return merged;
    }

    // A pole lies in every half-plane, but a file lists it in only some. The same great circle is the best source.
    private static void sharePole(List<SampleList> all, List<SampleList> takers, double pole) {
        List<SampleList> donors = new ArrayList<>(all);
        donors.removeIf(plane -> !plane.has(pole));
        for (SampleList taker : takers) {
            if (!donors.isEmpty() && taker.stopsJustShortOf(pole)) {
                ToDoubleFunction<SampleList> alignment =
                        donor -> donor.cosPhi * taker.cosPhi + donor.sinPhi * taker.sinPhi;
                taker.copyPole(Collections.min(donors, Comparator.comparingDouble(alignment)), pole);
            }
        }
    }
}
