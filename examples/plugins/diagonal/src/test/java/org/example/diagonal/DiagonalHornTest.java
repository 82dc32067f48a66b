package org.example.diagonal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.junit.jupiter.api.Test;

class DiagonalHornTest {
    // A gentle flare's aperture has about the efficiency of TE10, 8/π², and the cross-polar lobes near −16 dB of its
    // ideal field.
    @Test
    void aGentleHornHasItsAperturesGainAndEqualPlanes() {
        var type = new DiagonalHorn();
        Values values = Values.of(type.parameters())
                .withText("feed_width", "56 mm")
                .withText("aperture_width", "190 mm")
                .withText("flare_length", "600 mm");
        Design design = Design.automatic("Gentle", type, values, Catalog.fromClassPath())
                .withFrequenciesHz(List.of(3.8e9));
        Prediction found =
                Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE).middle();
        double gain = 8 / (Math.PI * Math.PI) * Math.pow(Physics.wavenumber(3.8e9) * 0.19, 2) / Math.PI;
        assertEquals(
                Physics.decibels(gain), found.figure(BeamFigure.DIRECTIVITY).orElseThrow(), 0.3);
        assertEquals(
                1,
                found.figure(BeamFigure.HPBW_E).orElseThrow()
                        / found.figure(BeamFigure.HPBW_H).orElseThrow(),
                0.02);
        assertEquals(-16, found.figure(BeamFigure.CROSS_POLAR).orElseThrow(), 1.5);
    }
}
