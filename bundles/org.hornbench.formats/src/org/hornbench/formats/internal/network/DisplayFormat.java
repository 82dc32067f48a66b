package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;

/**
 * Analysers that save a trace as it is displayed name its format in the header, and not in the headings. Without it,
 * a phase that stays negative would pass for a level.
 */
final class DisplayFormat {
    private static final Pattern FIELDFOX_HEADINGS = Pattern.compile("\\W*DATA (Freq,.*)");
    private static final Pattern STATED = Pattern.compile(
            "(?i)\\W*(?:data unit|(?:trace |display |meas )?format)\\W+((?:unwrapped |expanded )?phase|deg(?:rees)?"
                    + "|v?swr|(?:group )?delay|db|log ?mag|lin(?:ear)? ?mag)\\W*");

    private DisplayFormat() {}

    /** Returns a section with the format added to each heading that gives none. */
    static Section applied(Section section) {
        List<Column> columns = section.table().columns();
        List<String> headings = section.notes().stream()
                .map(FIELDFOX_HEADINGS::matcher)
                .filter(Matcher::matches)
                .map(found -> List.of(found.group(1).strip().split(",")))
                .filter(names -> names.size() == columns.size())
                .findFirst()
                .orElse(section.headings());
        List<String> formats = Stream.concat(section.notes().stream(), Stream.of(String.join(" ", section.headings())))
                .map(STATED::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .distinct()
                .toList();
        List<String> full = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String heading = column.isGiven() ? section.headings().get(i) : headings.get(i);
            boolean lacks = formats.size() == 1
                    && i > 0
                    && !column.isGiven()
                    && lacksFormat(TraceName.of(heading), section.spread(column));
            full.add(lacks ? (heading + " (" + formats.getFirst() + ")").strip() : heading);
        }
        return new Section(section.table(), section.from(), section.to(), full, section.notes());
    }

    private static boolean lacksFormat(TraceName name, Spread values) {
        return name.is(Quantity.REFLECTION, Quantity.UNKNOWN)
                && name.part() == Part.NONE
                && !values.isConstant()
                && !values.isCounter();
    }
}
