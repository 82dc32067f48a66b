package org.hornbench.efficiency;

import org.hornbench.core.units.Dimension;

/** A single number that describes a beam. Levels are in dB against the peak, and are the worst of all planes. */
public enum BeamFigure {
    DIRECTIVITY("directivity_dbi", "Directivity", Dimension.LEVEL),
    /** The highest sample on the pattern's own scale, where that scale is a gain. */
    PEAK_GAIN("peak_gain_dbi", "Gain as stated", Dimension.LEVEL),
    PEAK_THETA("peak_theta_deg", "Peak θ", Dimension.ANGLE),
    PEAK_PHI("peak_phi_deg", "Peak φ", Dimension.ANGLE),
    /** Of cuts that cannot stand for the sphere: where the first one peaks, in its own angle from 0 to 360°. */
    CUT_PEAK("cut_peak_deg", "Peak of the first cut", Dimension.ANGLE),
    /** The full half-power width of total power averaged over φ; for a lone cut, its own width. */
    HPBW("hpbw_deg", "Beamwidth", Dimension.ANGLE),
    HPBW_E("hpbw_e_deg", "Beamwidth, E-plane", Dimension.ANGLE),
    HPBW_H("hpbw_h_deg", "Beamwidth, H-plane", Dimension.ANGLE),
    HPBW_PHI_0("hpbw_phi0_deg", "Beamwidth, φ = 0°", Dimension.ANGLE),
    HPBW_PHI_90("hpbw_phi90_deg", "Beamwidth, φ = 90°", Dimension.ANGLE),
    /** The highest co-polar lobe or shoulder before 90°, or the highest level from twice the beamwidth to 90°. */
    SIDELOBE("sidelobe_db", "Side lobe", Dimension.LEVEL),
    /** The highest total level past 90°. */
    BACKLOBE("backlobe_db", "Back lobe", Dimension.LEVEL),
    /** The even level over the back hemisphere that would hold 1 % of the power, by the report's rule. */
    BACKLOBE_LIMIT("backlobe_1pct_db", "Back level that holds 1 %", Dimension.LEVEL),
    /** The highest cross-polar level up to 90°. */
    CROSS_POLAR("cross_polar_db", "Cross-polar peak", Dimension.LEVEL),
    /** The level at which the samples turn to noise or stop falling, where one was looked for and found. */
    NOISE_FLOOR("noise_floor_db", "Noise floor", Dimension.LEVEL),
    KNEE("knee_deg", "Knee", Dimension.ANGLE),
    KNEE_EFFICIENCY("knee_efficiency", "Efficiency at the knee", Dimension.FRACTION),
    KNEE_CO("knee_co_deg", "Knee, co-polar", Dimension.ANGLE),
    KNEE_CO_EFFICIENCY("knee_co_efficiency", "Efficiency at the knee, co-polar", Dimension.FRACTION),
    /** With a circularly polarised feed, the worst within θ = the beamwidth. */
    AXIAL_RATIO("axial_ratio_db", "Axial ratio", Dimension.LEVEL),
    /** The z of the best-fit phase centre, from the origin of the pattern's phase; negative is behind it. */
    PHASE_CENTRE("phase_centre_mm", "Phase centre", Dimension.LENGTH),
    PHASE_CENTRE_E("phase_centre_e_mm", "Phase centre, E-plane", Dimension.LENGTH),
    PHASE_CENTRE_H("phase_centre_h_mm", "Phase centre, H-plane", Dimension.LENGTH),
    /** The highest true co-polar maximum before 90°, as other tools give it. It jumps as a shoulder becomes a lobe. */
    FIRST_SIDELOBE("first_sidelobe_db", "Highest true lobe", Dimension.LEVEL),
    /** The full width at −10 dB, of the same cut or average as {@link #HPBW}. */
    BW10("bw10_deg", "Width at −10 dB", Dimension.ANGLE),
    BW10_E("bw10_e_deg", "Width at −10 dB, E-plane", Dimension.ANGLE),
    BW10_H("bw10_h_deg", "Width at −10 dB, H-plane", Dimension.ANGLE),
    /** A second bend of the efficiency curve, where one is nearly as sharp as the knee. */
    RIVAL_KNEE("rival_knee_deg", "Rival knee", Dimension.ANGLE),
    RIVAL_KNEE_EFFICIENCY("rival_knee_efficiency", "Efficiency at the rival knee", Dimension.FRACTION);

    private final String key;
    private final String label;
    private final Dimension dimension;

    BeamFigure(String key, String label, Dimension dimension) {
        this.key = key;
        this.label = label;
        this.dimension = dimension;
    }

    /** Returns the name in JSON and CSV, which ends in the unit used there. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Dimension dimension() {
        return dimension;
    }
}
