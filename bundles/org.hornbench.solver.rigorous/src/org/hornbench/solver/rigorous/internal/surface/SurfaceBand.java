package org.hornbench.solver.rigorous.internal.surface;

import java.util.List;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Surface;
import org.hornbench.solver.rigorous.internal.mesh.MeshPlan;

/**
 * The frequencies that share a mesh and the port's modes. Bands are counted from the feed's size, whatever else is
 * asked for, so a sweep gives what separate runs would.
 */
record SurfaceBand(Surface surface, MeshPlan plan, List<PortMode> modes) {
    private static final double PER_OCTAVE = 6;

    /** A mode is left out if it falls by so many nepers between the feed's end and the port. */
    private static final double DECAY = 4.5;

    /** The port keeps the modes that it would at so many of its widths from the feed's end, if it is nearer. */
    private static final double NEAREST_WIDTHS = 0.15;

    /** The near weights seldom take more than so many times the matrix. They are counted where that would not fit. */
    private static final double MOST_NEAR = 4;

    /** Returns the wavenumber at the top of the band that holds a frequency. */
    static double topOf(Surface surface, double frequencyHz) {
        double feedM = surface.port().widthM();
        double octaves = Math.log(Physics.wavenumber(frequencyHz) * feedM) / Math.log(2);
        return Math.pow(2, Math.ceil(PER_OCTAVE * octaves) / PER_OCTAVE) / feedM;
    }

    /**
     * Plans a band.
     *
     * @throws InputException if its first level would not fit in memory
     */
    static SurfaceBand of(Body body, double highestK) {
        Surface surface = body.surface();
        CrossSection port = surface.port();
        double clearM =
                Math.max(surface.feedEndM() - port.zM(), NEAREST_WIDTHS * Math.max(port.widthM(), port.heightM()));
        double portK = Math.hypot(highestK, DECAY / clearM);
        var plan = new MeshPlan(body.faces(), highestK, portK);
        double bytes = bytes(plan, 0);
        if (!MemoryBudget.fits(bytes)) {
            throw MemoryBudget.tooLarge(
                            bytes,
                            Text.format("%.0f unknowns", plan.unknowns(0)),
                            body.aperture().isPresent() ? "choose mode-matching or gtd" : "make the horn smaller")
                    .about(Problem.FREQUENCY_KEY);
        }
        return new SurfaceBand(surface, plan, PortMode.of(port, portK));
    }

    private static double bytes(MeshPlan plan, int level) {
        double matrix = SymmetricSystem.bytes(plan.unknowns(level));
        boolean inDoubt = MemoryBudget.fits(matrix) && !MemoryBudget.fits((1 + MOST_NEAR) * matrix);
        return matrix + (inDoubt ? NearWeights.bytes(plan.mesh(level)) : 0);
    }

    boolean fits(int level) {
        return MemoryBudget.fits(bytes(plan, level));
    }

    /** Returns the work of one frequency, as the operations of dense algebra that would take as long. */
    double operations(int level) {
        double unknowns = plan.unknowns(level);
        return unknowns * (4.0 / 3 * unknowns * unknowns + 4e3 * unknowns + 1e7);
    }

    SurfaceModel model(int level) {
        return new SurfaceModel(surface, plan.mesh(level), modes);
    }
}
