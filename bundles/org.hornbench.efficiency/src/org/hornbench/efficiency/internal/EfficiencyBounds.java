package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.efficiency.Uncertainty;

/** Estimates the uncertainty of efficiencies by working them out again from altered data. */
public final class EfficiencyBounds {
    /** A pattern that is scaled to gain and holds less than this share of 4π is on some other scale, or too lossy. */
    private static final double LEAST_GAIN_SHARE = 0.5;

    /** A floor is found to about 1 dB. */
    private static final double FLOOR_MARGIN = 1.26;

    private final AveragedPattern rings;
    private final List<AveragedPattern> thinnedInTheta;
    private final List<AveragedPattern> thinnedInPhi;
    private final List<AveragedPattern> withoutFloor;
    private final double missing;

    /** Takes the floor as total power, if one was found. */
    public EfficiencyBounds(HalfPlanes planes, AveragedPattern rings, OptionalDouble floor, boolean gainScale) {
        this.rings = rings;
        HalfPlane mean = rings.mean();
        int last = mean.size() - 1;
        thinnedInTheta = List.of(new AveragedPattern(
                mean.select(IntStream.rangeClosed(0, last)
                        .filter(i -> i % 2 == 0 || i == last)
                        .toArray()),
                planes.hasCo()));
        thinnedInPhi = thinnedInPhi(planes);
        withoutFloor = floor.stream()
                .mapToObj(level -> new AveragedPattern(less(mean, FLOOR_MARGIN * level), planes.hasCo()))
                .toList();
        missing = missingShare(rings, gainScale);
    }

    // Every other plane; where that leaves too few to go round, single planes stand for the whole.
    private static List<AveragedPattern> thinnedInPhi(HalfPlanes planes) {
        List<HalfPlane> all = planes.all();
        List<HalfPlane> half = IntStream.range(0, all.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(all::get)
                .toList();
        Optional<HalfPlane> mean = planes.circleCount() > 2 ? PhiAverage.of(half, planes.symmetry()) : Optional.empty();
        Stream<HalfPlane> means = mean.isPresent()
                ? mean.stream()
                : all.stream().flatMap(plane -> PhiAverage.of(List.of(plane), Symmetry.ROTATIONAL).stream());
        return means.map(each -> new AveragedPattern(each, planes.hasCo())).toList();
    }

    private static HalfPlane less(HalfPlane mean, double floor) {
        HalfPlane less = mean.first(mean.size());
        for (int i = 0; i < less.size(); i++) {
            // This may go below zero: clipping would leave the upper half of the noise behind.
            double mainShare = mean.total(i) > 0 ? mean.main()[i] / mean.total(i) : 1;
            less.main()[i] -= floor * mainShare;
            less.cross()[i] -= floor * (1 - mainShare);
        }
        return less;
    }

    // The unsampled power over the sampled. A gain bounds it; otherwise the level at the edge is taken to go on.
    private static double missingShare(AveragedPattern rings, boolean gainScale) {
        double sampled = rings.meanOverSphere();
        if (rings.reachRad() == Math.PI) {
            return 0;
        } else if (gainScale && sampled > LEAST_GAIN_SHARE && sampled < 1.001) {
            return Math.max(0, 1 / sampled - 1);
        }
        HalfPlane mean = rings.mean();
        double edge = IntStream.range(0, mean.size())
                .filter(i -> mean.theta()[i] >= 0.9 * mean.lastTheta())
                .mapToDouble(mean::total)
                .max()
                .orElseThrow();
        return edge * (1 + Math.cos(rings.reachRad())) / 2 / sampled;
    }

    /** Returns the efficiency of a cone with its uncertainty. */
    public Efficiency at(double halfAngleRad) {
        Efficiency best = rings.at(halfAngleRad);
        if (best.total().isEmpty()) {
            return best;
        }
        var uncertainty = new Uncertainty(
                change(best, thinnedInTheta) + change(best, thinnedInPhi),
                change(best, withoutFloor),
                best.total().getAsDouble() * missing / (1 + missing));
        return new Efficiency(halfAngleRad, best.co(), best.total(), Optional.of(uncertainty));
    }

    private static double change(Efficiency best, List<AveragedPattern> others) {
        return others.stream()
                .map(other -> other.at(best.halfAngleRad()))
                .flatMapToDouble(
                        other -> DoubleStream.concat(gap(best.total(), other.total()), gap(best.co(), other.co())))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static DoubleStream gap(OptionalDouble a, OptionalDouble b) {
        return a.stream().flatMap(first -> b.stream().map(second -> Math.abs(first - second)));
    }
}
