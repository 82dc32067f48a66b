package org.hornbench.ui.reflectometer.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.ui.kit.BoundForm;

/** The columns of a sheet, and changes to them. Each change gives the sources of {@link Sheet#withColumns}. */
final class Layout {
    /** The ways of taking readings, by the headings that they have for the first probe or for the line. */
    static final SequencedMap<String, String> METHODS = BoundForm.names(
            "p1",
            "Probe outputs",
            "p1_db",
            "Outputs in dB",
            "att1_db",
            "Attenuation",
            "p1 att1_db",
            "Outputs + atten.",
            "p1_db att1_db",
            "dB + attenuation",
            "vswr minimum_mm",
            "Slotted line",
            "vswr",
            "VSWR alone",
            "return_loss_db",
            "Return loss alone");

    static final SequencedMap<String, String> SERIES =
            BoundForm.names("", "Reflection", "spacer_mm", "Residual VSWR", "termination", "Capped-horn loss");

    private static final Set<String> LINE = Set.of("vswr", "minimum", "return_loss");
    private static final Set<String> SLOTTED = Set.of("width", "short", "wavelength");

    private final List<Heading> headings;

    Layout(Sheet sheet) {
        headings = Heading.all(sheet);
    }

    List<Heading> headings() {
        return headings;
    }

    boolean has(String quantity) {
        return headings.stream().anyMatch(heading -> heading.quantity().equals(quantity));
    }

    int probes() {
        return headings.stream().mapToInt(Heading::probe).max().orElse(0);
    }

    boolean hasPhase() {
        return probes() > 0 || has("minimum");
    }

    /** Returns the key among {@link #METHODS}. */
    String method() {
        if (probes() == 0) {
            return has("minimum") ? "vswr minimum_mm" : has("return_loss") ? "return_loss_db" : "vswr";
        }
        boolean decibels = headings.stream()
                .anyMatch(each ->
                        each.quantity().equals(Heading.READING) && each.unit().startsWith("db"));
        return ((has(Heading.READING) ? (decibels ? "p1_db" : "p1") : "")
                        + (has(Heading.ATTENUATION) ? " att1_db" : ""))
                .strip();
    }

    /** Returns the key among {@link #SERIES}. */
    String series() {
        return has("termination") ? "termination" : has("spacer") ? "spacer_mm" : "";
    }

    /** Returns the columns that are wanted besides a method's own: what the menu offers. */
    List<String> extras() {
        return has("minimum")
                ? List.of("frequency_ghz", "wavelength_mm", "width_mm", "short_mm")
                : probes() > 0 ? List.of("frequency_ghz", "offset_khz") : List.of();
    }

    private SequencedMap<String, Integer> keeping(Predicate<Heading> kept) {
        SequencedMap<String, Integer> columns = new LinkedHashMap<>();
        IntStream.range(0, headings.size())
                .filter(i -> kept.test(headings.get(i)))
                .forEach(i -> columns.put(headings.get(i).text(), i));
        return columns;
    }

    private int find(String quantity, int probe) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).quantity().equals(quantity)
                        && headings.get(i).probe() == probe)
                .findFirst()
                .orElse(-1);
    }

    /** A probe's one column keeps its numbers under another method, since the user has only said what they are. */
    SequencedMap<String, Integer> withMethod(String method, int probeCount) {
        SequencedMap<String, Integer> columns = keeping(
                each -> each.probe() == 0 && !LINE.contains(each.quantity()) && !SLOTTED.contains(each.quantity()));
        if (!has("frequency")) {
            columns.putFirst("frequency_ghz", -1);
        }
        boolean renames = probes() > 0 && !method.contains(" ") && !method().contains(" ");
        for (Heading first : Stream.of(method.split(" ")).map(Heading::of).toList()) {
            int source = find(first.quantity(), 0);
            if (first.probe() == 0) {
                columns.put(source < 0 ? first.text() : headings.get(source).text(), source);
            }
            for (int probe = 1; probe <= probeCount && first.probe() > 0; probe++) {
                columns.put(first.at(probe), find(renames ? Heading.of(method()).quantity() : first.quantity(), probe));
            }
        }
        return columns;
    }

    SequencedMap<String, Integer> withSeries(String heading) {
        SequencedMap<String, Integer> columns = keeping(each -> !each.quantity().equals("termination")
                && (!each.quantity().equals("spacer")
                        || heading.equals("termination") && !series().equals("spacer_mm")));
        if (!heading.isEmpty()) {
            columns.putFirst(heading, find(Heading.of(heading).quantity(), 0));
        }
        return columns;
    }

    /** Adds one of the {@link #extras}, or removes it if it is there. */
    SequencedMap<String, Integer> toggling(String heading) {
        String quantity = Heading.of(heading).quantity();
        SequencedMap<String, Integer> columns = keeping(each -> !each.quantity().equals(quantity));
        if (!has(quantity) && quantity.equals("frequency")) {
            columns.putFirst(heading, -1);
        } else if (!has(quantity)) {
            columns.put(heading, -1);
        }
        return columns;
    }

    SequencedMap<String, Integer> withNewProbe() {
        SequencedMap<String, Integer> columns = new LinkedHashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            columns.put(headings.get(i).text(), i);
            if (headings.get(i).probe() == probes()) {
                columns.put(headings.get(i).at(probes() + 1), -1);
            }
        }
        return columns;
    }

    /** Those after it move down by one. */
    SequencedMap<String, Integer> withoutProbe(int probe) {
        SequencedMap<String, Integer> columns = new LinkedHashMap<>();
        keeping(each -> each.probe() != probe)
                .forEach((text, i) -> columns.put(
                        headings.get(i).probe() > probe
                                ? headings.get(i).at(headings.get(i).probe() - 1)
                                : text,
                        i));
        return columns;
    }
}
