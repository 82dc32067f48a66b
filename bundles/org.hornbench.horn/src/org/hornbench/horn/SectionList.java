package org.hornbench.horn;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** A horn given as uniform circular guides, feed first. It is what a CSV of sections becomes. */
@Component
public final class SectionList implements HornType {
    /** The rows: a length and a radius. */
    public static final TableParameter SECTIONS = new TableParameter(
            "sections",
            "The length and radius of each uniform guide; the first is the feed.",
            List.of(
                    QuantityParameter.of("length", Dimension.LENGTH, 0, 100, "Along the axis."),
                    QuantityParameter.of("radius", Dimension.LENGTH, 1e-6, 100, "To the wall.")),
            1);

    @Override
    public String id() {
        return "sections";
    }

    @Override
    public String label() {
        return "List of circular sections";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SECTIONS);
    }

    @Override
    public Geometry build(Values values) {
        List<List<Double>> rows = rows(values, SECTIONS);
        var wall = CircularProfile.from(rows.getFirst().get(1));
        rows.forEach(row -> wall.step(row.get(1)).cylinder(row.getFirst()));
        return wall.build();
    }

    static List<List<Double>> rows(Values values, TableParameter sections) {
        List<List<Double>> rows = values.get(sections);
        if (rows.stream().allMatch(row -> row.getFirst() == 0)) {
            throw new InputException("The horn has no length.", "Give a section a length above zero.")
                    .about(sections.rowKey(0));
        }
        return rows;
    }
}
