package org.hornbench.efficiency.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Symmetry;

/** Finds the Fourier series in φ of half-planes. Those that do not go round the axis are completed by symmetry. */
final class AzimuthFit {
    private static final double SAME_PLANE_RAD = Math.toRadians(0.01);
    /** With a wider gap than this, and than their mean spacing allows, planes do not go round. */
    private static final double HARMLESS_GAP_RAD = Math.toRadians(30);
    /** Shares of the power that |m| = 1 may miss: to count as exact, and to be of any use. */
    private static final double EXACT = 1e-9;

    private static final double USEFUL = 1e-3;
    /** Up to this share of the power in the weaker of x and y, the polarisation lies in a principal plane. */
    private static final double LINEAR = 0.1;

    private AzimuthFit() {}

    /**
     * Returns the series, and says what was assumed.
     *
     * @throws InputException if the planes cannot stand for the sphere
     */
    static Harmonics of(List<Meridian> given, Symmetry symmetry, Consumer<String> warnings) {
        Meridian first = given.getFirst();
        if (given.stream().allMatch(plane -> Math.abs(Math.sin(plane.phiRad() - first.phiRad())) < SAME_PLANE_RAD)) {
            return ofOneCut(given, symmetry, warnings);
        }
        String round = "The cuts were taken as those of a round horn, whose field has only the azimuthal order 1.";
        if (goRound(given)) {
            if (given.size() <= 4) {
                warnings.accept("Two planes fix the field between them only for a round horn. For another, add cuts.");
            }
            return series(given);
        }
        Harmonics roundHorn = leastSquares(given, new int[] {1});
        double missed = missedShare(roundHorn, given);
        double x = given.stream().mapToDouble(plane -> plane.power(0)).sum();
        double y = given.stream().mapToDouble(plane -> plane.power(1)).sum();
        List<Meridian> mirrored = mirrored(given, x > y ? 1 : -1);
        if (missed > EXACT && Math.min(x, y) < LINEAR * (x + y) && widestGap(mirrored) < Math.PI / 2 + SAME_PLANE_RAD) {
            if (symmetry == Symmetry.NONE) {
                warnings.accept("The cuts do not go round in φ, so φ = 0° and 90° are assumed to be mirror planes.");
            }
            return series(mirrored);
        } else if (missed < USEFUL && widestGap(given) < 1.75 * Math.PI + SAME_PLANE_RAD) {
            if (symmetry == Symmetry.NONE || missed > EXACT) {
                warnings.accept(round);
            }
            return roundHorn;
        }
        throw new InputException(
                "The cuts do not go round in φ, and neither mirror planes nor a round horn can supply the rest.",
                "Give cuts all round the axis, or write .cut.");
    }

    private static Harmonics ofOneCut(List<Meridian> given, Symmetry symmetry, Consumer<String> warnings) {
        double[] field = given.getFirst().field();
        IntToDoubleFunction power = i ->
                Arrays.stream(field, 4 * i, 4 * i + 4).map(part -> part * part).sum();
        double peak =
                IntStream.range(0, field.length / 4).mapToDouble(power).max().orElseThrow();
        if (power.applyAsDouble(0) < peak / 100) {
            throw new InputException(
                    "One cut with a null on the axis does not show the polarisation in other planes.",
                    "Give cuts all round the axis, or write .cut.");
        } else if (symmetry != Symmetry.ROTATIONAL) {
            throw new InputException(
                    "One cut does not show the rest of the sphere, which spherical waves need.",
                    "Give the cuts at φ = 0°, 45° and 90°. If the beam is the same in every plane, state"
                            + " rotational symmetry.");
        }
        warnings.accept("The co- and cross-polar fields of the one cut were taken to hold in every plane.");
        double[] mean = new double[field.length];
        Arrays.setAll(
                mean, i -> given.stream().mapToDouble(plane -> plane.field()[i]).sum() / given.size());
        return series(IntStream.range(0, 3)
                .mapToObj(i -> new Meridian(2 * Math.PI * i / 3, mean))
                .toList());
    }

    private static boolean goRound(List<Meridian> planes) {
        return planes.size() >= 3 && widestGap(planes) <= Math.max(HARMLESS_GAP_RAD, 1.3 * 2 * Math.PI / planes.size());
    }

    private static double widestGap(List<Meridian> planes) {
        double[] phis = planes.stream().mapToDouble(Meridian::phiRad).sorted().toArray();
        double widest = phis[0] + 2 * Math.PI - phis[phis.length - 1];
        for (int i = 1; i < phis.length; i++) {
            widest = Math.max(widest, phis[i] - phis[i - 1]);
        }
        return widest;
    }

    // In either mirror the co-polar field is even and the cross-polar field odd. A plane that was given is kept.
    private static List<Meridian> mirrored(List<Meridian> given, int signX) {
        List<Meridian> all = new ArrayList<>(given);
        given.forEach(plane -> addIfNew(all, plane.image(-plane.phiRad(), signX, -signX), plane));
        given.forEach(plane -> addIfNew(all, plane.image(Math.PI - plane.phiRad(), signX, -signX), plane));
        given.forEach(plane -> addIfNew(all, plane.image(Math.PI + plane.phiRad(), 1, 1), plane));
        return all;
    }

    private static void addIfNew(List<Meridian> all, Meridian image, Meridian source) {
        if (all.stream()
                .allMatch(plane ->
                        Math.abs(Math.IEEEremainder(plane.phiRad() - image.phiRad(), 2 * Math.PI)) > SAME_PLANE_RAD)) {
            // A principal plane's cross-polar field, if it has any, is the same on both sides of the axis.
            boolean principal = Math.abs(Math.sin(2 * source.phiRad())) < SAME_PLANE_RAD;
            all.add(principal ? source.image(image.phiRad(), 1, 1) : image);
        }
    }

    private static Harmonics series(List<Meridian> planes) {
        int count = planes.size();
        double gap = widestGap(planes);
        if (gap > 2 * Math.PI / count + 1e-6) {
            // Least squares stay well conditioned while the widest gap is under half a period.
            int order = Math.clamp((long) Math.ceil(Math.PI / gap - 1e-6) - 1, 1, (count - 1) / 2);
            return leastSquares(planes, IntStream.rangeClosed(0, order).toArray());
        }
        return transform(planes, count / 2, (m, plane) -> {
            double weight = (2 * Math.abs(m) == count ? 0.5 : 1) / count; // the samples cannot tell m from −m there
            double angle = m * planes.get(plane).phiRad();
            return new Complex(weight * Math.cos(angle), -weight * Math.sin(angle));
        });
    }

    // Fits a cos mφ + b sin mφ for each of the orders, which rise. Then g(±m) = (a ∓ ib)/2.
    private static Harmonics leastSquares(List<Meridian> planes, int[] orders) {
        List<DoubleUnaryOperator> basis = new ArrayList<>();
        Map<Integer, Integer> columns = new HashMap<>();
        for (int m : orders) {
            columns.put(m, basis.size());
            basis.add(phi -> Math.cos(m * phi));
            if (m > 0) {
                basis.add(phi -> Math.sin(m * phi));
            }
        }
        RealMatrix design = MatrixUtils.createRealMatrix(planes.stream()
                .map(plane -> basis.stream()
                        .mapToDouble(term -> term.applyAsDouble(plane.phiRad()))
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix inverse = new QRDecomposition(design).getSolver().getInverse();
        return transform(planes, orders[orders.length - 1], (m, plane) -> {
            int column = columns.getOrDefault(Math.abs(m), -1);
            if (column < 0 || m == 0) {
                return new Complex(column < 0 ? 0 : inverse.getEntry(column, plane), 0);
            }
            return new Complex(
                            inverse.getEntry(column, plane), -Integer.signum(m) * inverse.getEntry(column + 1, plane))
                    .divide(2);
        });
    }

    // g(m) is the sum over the planes of a weight times conj F.
    private static Harmonics transform(
            List<Meridian> planes, int order, BiFunction<Integer, Integer, Complex> weights) {
        double[][] orders = new double[2 * order + 1][planes.getFirst().field().length];
        for (int plane = 0; plane < planes.size(); plane++) {
            double[] field = planes.get(plane).spherical();
            for (int m = -order; m <= order; m++) {
                Complex weight = weights.apply(m, plane);
                double re = weight.getReal();
                double im = weight.getImaginary();
                double[] g = orders[m + order];
                for (int i = 0; i < g.length; i += 2) {
                    g[i] += re * field[i] + im * field[i + 1];
                    g[i + 1] += im * field[i] - re * field[i + 1];
                }
            }
        }
        return new Harmonics(orders);
    }

    private static double missedShare(Harmonics series, List<Meridian> planes) {
        double missed = 0;
        double whole = 0;
        for (Meridian plane : planes) {
            double[] given = plane.spherical();
            double[][] fitted = series.at(plane.phiRad());
            for (int i = 0; i < given.length; i++) {
                missed += Math.pow(given[i] - fitted[i / 4][i % 4], 2);
                whole += given[i] * given[i];
            }
        }
        return missed / whole;
    }
}
