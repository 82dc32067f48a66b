package org.hornbench.report.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.study.Check;
import org.hornbench.study.Simulation;

/** Says what a design was judged by, and how it fared. */
public final class VerdictText {
    /** Stands after a limit that is the report's and not the design's own. */
    static final String MARK = " *";

    private VerdictText() {}

    /** Returns the verdict in a sentence or two, with the design's own requirements apart from the report's. */
    public static String conclusion(Simulation simulation) {
        List<FigureOfMerit> stated = judged(simulation, false);
        List<FigureOfMerit> defaulted = judged(simulation, true);
        Set<FigureOfMerit> missed = missed(simulation);
        if (defaulted.isEmpty()) {
            return stated.isEmpty() ? "The design sets no requirements." : ofStated(stated, missed, "");
        }
        long count = defaulted.stream().filter(missed::contains).count();
        String ofReport = (count == 0 ? "It meets " : "It misses " + count + " of ")
                + (defaulted.size() == 1
                        ? "the one other target"
                        : "the " + defaulted.size() + (stated.isEmpty() ? "" : " other") + " targets")
                + " of NASA CR-2133 (*).";
        return (stated.isEmpty() ? "The design states no requirements." : ofStated(stated, missed, "stated ")) + " "
                + ofReport;
    }

    private static String ofStated(List<FigureOfMerit> stated, Set<FigureOfMerit> missed, String kind) {
        long count = stated.stream().filter(missed::contains).count();
        if (count == 0) {
            return "Every " + kind + "requirement is met.";
        }
        return stated.size() == 1
                ? "The one " + kind + "requirement is missed."
                : count + " of " + stated.size() + " " + kind + "requirements " + (count == 1 ? "is" : "are")
                        + " missed.";
    }

    /** Returns whether a limit that the design states is missed, or else nothing at all is. */
    static boolean isDecisive(Simulation simulation) {
        return simulation.met() || judged(simulation, false).stream().anyMatch(missed(simulation)::contains);
    }

    private static List<FigureOfMerit> judged(Simulation simulation, boolean defaulted) {
        return simulation.predictions().getFirst().verdict().checks().stream()
                .map(Check::figure)
                .filter(figure -> simulation.design().requirements().defaulted().contains(figure) == defaulted)
                .toList();
    }

    private static Set<FigureOfMerit> missed(Simulation simulation) {
        return simulation.predictions().stream()
                .flatMap(prediction -> prediction.verdict().checks().stream())
                .filter(check -> !check.met())
                .map(Check::figure)
                .collect(Collectors.toSet());
    }

    /** Returns the mark of a figure's limit, which is empty for one that the design states. */
    static String mark(Design design, FigureOfMerit figure) {
        return design.requirements().defaulted().contains(figure) ? MARK : "";
    }

    /**
     * Returns the footnote to the marks, or an empty text if the design states all its limits.
     *
     * @param source the design's file. A CSV file has no place for requirements
     */
    public static String footnote(Design design, String source) {
        List<String> keys = design.requirements().entries().stream()
                .filter(limit ->
                        limit.isJudged() && design.requirements().defaulted().contains(limit.figure()))
                .map(limit -> limit.figure().id())
                .toList();
        if (keys.isEmpty()) {
            return "";
        }
        boolean hasTable = source.isEmpty() || source.toLowerCase(Locale.ROOT).endsWith(".toml");
        return "* NASA CR-2133's targets for a 25° radiometer horn stand in for what the design leaves out:\n  "
                + String.join(", ", keys) + ".\n"
                + "They count toward the verdict, and toward a check's exit status.\n"
                + (hasTable
                        ? "State your own in its [requirements] table, or drop these with defaults = \"none\" there."
                        : "State your own with --require KEY=VALUE, or drop these with --require defaults=none.");
    }

    /** Returns the footnote as the last lines of a text. */
    static String footnoteLines(Design design, String source) {
        String footnote = footnote(design, source);
        return footnote.isEmpty() ? "" : footnote + "\n";
    }
}
