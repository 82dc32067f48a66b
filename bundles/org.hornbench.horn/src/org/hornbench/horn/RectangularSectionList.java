package org.hornbench.horn;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A horn given as uniform rectangular guides, feed first. It is what a CSV of such sections becomes. */
@Component
public final class RectangularSectionList implements HornType {
    /** The rows: a length, a width and a height. */
    public static final TableParameter SECTIONS = new TableParameter(
            "sections",
            "The length, width and height of each uniform guide; the first is the feed.",
            List.of(
                    QuantityParameter.of("length", Dimension.LENGTH, 0, 100, "Along the axis."),
                    Flare.size("width", "In the H-plane."),
                    Flare.size("height", "In the E-plane.")),
            1);

    @Override
    public String id() {
        return "rectangular-sections";
    }

    @Override
    public String label() {
        return "List of rectangular sections";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SECTIONS);
    }

    @Override
    public Geometry build(Values values) {
        List<List<Double>> rows = SectionList.rows(values, SECTIONS);
        var walls =
                RectangularProfile.from(rows.getFirst().get(1), rows.getFirst().get(2));
        rows.forEach(row -> walls.step(row.get(1), row.get(2)).guide(row.getFirst()));
        return walls.build();
    }
}
