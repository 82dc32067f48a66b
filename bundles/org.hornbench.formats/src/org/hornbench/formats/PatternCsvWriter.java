package org.hornbench.formats;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;

/** Writes patterns as one long table, with a row for each direction. */
public final class PatternCsvWriter {
    /** Stands for an exact null. */
    private static final double FLOOR_DB = -400;

    private PatternCsvWriter() {}

    /**
     * Writes patterns that all have the same components.
     *
     * @throws InputException if they differ in their components
     */
    public static void write(Writer out, List<Pattern> patterns) {
        PatternInfo first = patterns.getFirst().info();
        if (patterns.stream()
                .map(Pattern::info)
                .anyMatch(info -> info.components() != first.components() || info.phase() != first.phase())) {
            throw new InputException(
                    "The patterns differ in their components, so one table cannot hold them.",
                    "Write them one at a time.");
        }
        boolean labelled =
                patterns.stream().anyMatch(pattern -> !pattern.info().label().isEmpty());
        boolean tuned = patterns.stream()
                .anyMatch(pattern -> pattern.info().frequencyHz().isPresent());
        String unit = patterns.stream().allMatch(pattern -> pattern.info().gainScale()) ? "_dbi" : "_db";
        List<String> components = names(first);
        List<String> headings = new ArrayList<>(List.of("label", "frequency_hz", "theta_deg", "phi_deg"));
        for (String name : components) {
            headings.addAll(
                    first.phase() == Phase.NONE ? List.of(name + unit) : List.of(name + unit, name + "_phase_deg"));
        }
        var table = new CsvTable(out, without(headings, labelled, tuned));
        for (Pattern pattern : patterns) {
            for (Cut cut : pattern.cuts()) {
                for (int i = 0; i < cut.size(); i++) {
                    List<Object> row = new ArrayList<>(List.of(
                            pattern.info().label(), pattern.info().frequencyHz(),
                            Math.toDegrees(cut.thetaRad(i)), Math.toDegrees(cut.phiRad())));
                    for (int component = 0; component < components.size(); component++) {
                        row.add(Math.max(FLOOR_DB, Physics.decibels(cut.power(i, component))));
                        if (first.phase() != Phase.NONE) {
                            row.add(Math.toDegrees(cut.field(i, component).getArgument()));
                        }
                    }
                    table.row(without(row, labelled, tuned));
                }
            }
        }
    }

    private static <T> List<T> without(List<T> row, boolean labelled, boolean tuned) {
        if (!tuned) {
            row.remove(1);
        }
        return labelled ? row : row.subList(1, row.size());
    }

    private static List<String> names(PatternInfo info) {
        return switch (info.components()) {
            case X_Y ->
                info.polarisation().equals(Optional.of(Polarisation.X))
                        ? List.of("co_x", "cross_y")
                        : List.of("x", "y");
            case THETA_PHI -> List.of("etheta", "ephi");
            case RIGHT_LEFT -> List.of("rhcp", "lhcp");
            case CO_CROSS -> List.of("co", "cross");
            case CO_ONLY -> List.of("co");
            case TOTAL -> List.of("total");
        };
    }
}
