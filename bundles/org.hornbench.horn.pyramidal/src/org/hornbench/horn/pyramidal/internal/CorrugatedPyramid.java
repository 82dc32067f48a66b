package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Slots;
import org.osgi.service.component.annotations.Component;

/** A pyramidal horn with slots at right angles to the axis (NASA CR-2133, section III.B). */
@Component
public final class CorrugatedPyramid implements HornType {
    private static final ChoiceParameter WALLS = new ChoiceParameter(
            "corrugated_walls", "All four, or the two on which the electric field ends.", List.of("four", "two"));

    @Override
    public String id() {
        return "pyramidal-corrugated";
    }

    @Override
    public String label() {
        return "Pyramidal corrugated horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(Pyramid.PARAMETERS, Slots.PARAMETERS, List.of(WALLS))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Geometry build(Values values) {
        Pyramid flare = Pyramid.of(values);
        Slots slots = Slots.of(values, flare.length());
        double left = flare.length() - slots.plainM();
        double smoothWidth = flare.widthBeforeRim(left);
        var walls = flare.feed(values).taper(slots.plainM(), smoothWidth, flare.heightBeforeRim(left));
        for (Slots.Piece piece : slots.pieces()) {
            double height = flare.heightBeforeRim(piece.beforeRimM()) + 2 * piece.depthM();
            if (values.get(WALLS).equals("four")) {
                walls.step(flare.widthBeforeRim(piece.beforeRimM()) + 2 * piece.depthM(), height)
                        .guide(piece.lengthM());
            } else {
                walls.step(smoothWidth, height);
                left -= piece.lengthM();
                smoothWidth = flare.widthBeforeRim(left);
                walls.taper(piece.lengthM(), smoothWidth, height);
            }
        }
        return walls.build();
    }
}
