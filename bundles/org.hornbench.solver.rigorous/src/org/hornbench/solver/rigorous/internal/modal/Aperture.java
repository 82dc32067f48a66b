package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.field.Currents;
import org.hornbench.numerics.ComplexMatrix;

/** The outgoing modes in an aperture, evanescent ones too, and the field that they radiate. */
interface Aperture {
    ModalLines line();

    Voltages voltages();

    GuideMode mode(int index);

    /** Radiates the aperture's electric and magnetic fields, scaled so that the square is the realised gain. */
    Pattern radiate(double frequencyHz);

    /** Returns the admittances between the first so many modes, if they opened through a flange into free space. */
    ComplexMatrix halfSpaceAdmittance(int modes);

    /** Returns the currents that stand for the same fields. */
    Currents currents();

    /** Returns E_x and E_y of the first so many modes, at a point. */
    Complex[] field(int modes, double xM, double yM);

    /** Returns E_x at a distance from the axis, in the plane φ. */
    default Complex field(double distanceM, double phiRad) {
        return field(line().size(), distanceM * Math.cos(phiRad), distanceM * Math.sin(phiRad))[0];
    }

    /** Returns the field of the propagating modes, which is free of the last step's singularity. */
    default Complex[] propagatingField(double xM, double yM) {
        return field(line().propagating, xM, yM);
    }

    /** Returns each mode's magnetic field, as the voltages give its electric one. */
    default Complex[] modeCurrents() {
        return IntStream.range(0, line().size())
                .mapToObj(i -> voltages().get(i).multiply(line().y(i)))
                .toArray(Complex[]::new);
    }

    default List<ModeAmplitude> modes() {
        return IntStream.range(0, line().propagating)
                .mapToObj(i -> new ModeAmplitude(mode(i), voltages().get(i).multiply(Math.sqrt(line().admittance[i]))))
                .toList();
    }

    /** Returns the share of the incident power that passes. */
    default double power() {
        return modes().stream().mapToDouble(ModeAmplitude::power).sum();
    }

    /**
     * Returns the distance between two apertures' propagating fields, each of unit power, at their best common phase.
     */
    default double differenceFrom(Aperture other) {
        List<ModeAmplitude> mine = modes();
        List<ModeAmplitude> theirs = other.modes();
        Complex product = Complex.ZERO;
        for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
            product = product.add(
                    mine.get(i).amplitude().multiply(theirs.get(i).amplitude().conjugate()));
        }
        double scale = Math.sqrt(power() * other.power());
        return scale > 0 ? Math.sqrt(Math.max(0, 2 - 2 * product.abs() / scale)) : 0;
    }
}
