package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.InputException;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.Grid;
import org.hornbench.formats.Recording;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.DataPreview;
import org.hornbench.formats.analysis.Place;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Widgets;

/** How each file was understood, with the ways to read it otherwise. */
final class ColumnsPage {
    private static final int NAME_WIDTH = 76;
    private static final int MOST_DOUBTS = 2;
    private static final Map<String, String> ENCODINGS = Meanings.pairs(
            "",
            "Automatic",
            "UTF-8",
            "UTF-8",
            "Windows-1252",
            "Western European",
            "Windows-1250",
            "Central European",
            "Windows-1251",
            "Cyrillic",
            "Shift_JIS",
            "Japanese",
            "GBK",
            "Simplified Chinese",
            "Big5",
            "Traditional Chinese",
            "EUC-KR",
            "Korean");

    private final OpenAnalysis analysis;
    private final Formats formats;
    private final Composite page;
    private final Choice file;
    private final Label verdict;
    private final Label detail;
    private final Composite questions;
    private final Map<String, Choice> options = new HashMap<>();
    private final FileChoices choices;
    private final Composite settings;
    private final Button spikes;
    private final Button reset;
    private final MatrixFields matrix;
    private final ColumnStrip strip;
    private Place place = Place.FIRST_DATA;
    private Outcome outcome = Outcome.NONE;
    private List<Advice> asked = List.of();

    ColumnsPage(Composite parent, OpenAnalysis analysis, Formats formats) {
        this.analysis = analysis;
        this.formats = formats;
        page = Widgets.panel(parent, 1, 8);
        ((GridLayout) page.getLayout()).verticalSpacing = 6;
        Help.topic(page, "analyses.md#columns");
        file = new Choice(
                page, "File", "file", value -> reveal(analysis.text().files().get(Integer.parseInt(value))));
        verdict = Widgets.heading(page, "");
        detail = Widgets.wide(Widgets.label(page, ""));
        questions = Widgets.bar(page, 1);
        matrix = new MatrixFields(page, option -> analysis.type(place, "matrix", option));
        strip = new ColumnStrip(page, (column, heading) -> choose("columns", column + "=" + heading));
        settings = Widgets.bar(page, 1);
        Composite bar = Widgets.bar(settings, 3);
        ((GridLayout) bar.getLayout()).makeColumnsEqualWidth = true;
        ((GridLayout) bar.getLayout()).horizontalSpacing = 16;
        options.put(
                AnalysisFile.CONTENT,
                new Choice(
                                bar,
                                "Contains",
                                "holds",
                                value -> analysis.change(text -> text.with(Place.TOP, AnalysisFile.CONTENT, value)))
                        .aligned(NAME_WIDTH));
        options.put(
                "levels",
                new Choice(bar, "Level scale", "levels", value -> choose("columns", "levels=" + value))
                        .aligned(NAME_WIDTH));
        Meanings.pairs("sheet", "Sheet", "decimal", "Decimals", "format", "Format", "encoding", "Encoding")
                .forEach((key, name) ->
                        options.put(key, new Choice(bar, name, key, value -> choose(key, value)).aligned(NAME_WIDTH)));
        choices = new FileChoices(bar, analysis, NAME_WIDTH, "file ");
        Composite last = Widgets.bar(settings, 2);
        spikes = Widgets.wide(new Button(last, SWT.CHECK));
        spikes.setText("Keep lone spikes and dropouts");
        spikes.setToolTipText("They are otherwise filled in from their neighbours");
        spikes.addListener(
                SWT.Selection,
                event -> analysis.change(
                        text -> text.withSwitch(place, AnalysisFile.KEEP_SPIKES, spikes.getSelection(), false)));
        reset = Widgets.button(last, "Read automatically", this::reset);
        reset.setLayoutData(new GridData(SWT.END, SWT.CENTER, false, false));
        reset.setToolTipText("Forgets all that has been chosen for this file");
    }

    void reveal(Place wanted) {
        place = wanted;
        show(outcome);
    }

    private DataPreview preview() {
        return outcome.previews().getOrDefault(place, DataPreview.NONE);
    }

    private List<String> headings() {
        return preview().table().map(Grid::headings).orElse(List.of());
    }

    private void choose(String key, String value) {
        analysis.change(text -> text.with(
                place, key, key.equals("columns") ? Meanings.merged(text.get(place, key), value, headings()) : value));
    }

    private void reset() {
        analysis.change(text -> {
            String plain = text.withSwitch(place, AnalysisFile.KEEP_SPIKES, false, false);
            for (String key : AnalysisFile.READING) {
                plain = new AnalysisText(plain).with(place, key, "");
            }
            return place.equals(Place.FIRST_DATA)
                    ? new AnalysisText(plain).with(Place.TOP, AnalysisFile.CONTENT, "")
                    : plain;
        });
    }

    void show(Outcome latest) {
        outcome = latest;
        AnalysisText text = analysis.text();
        List<Place> all = text.files();
        page.setEnabled(text.isValid() && !all.isEmpty());
        place = all.contains(place) ? place : Place.FIRST_DATA;
        Map<String, String> files = new LinkedHashMap<>();
        for (Place each : all) {
            if (outcome.opened().containsKey(each) || each.equals(place)) {
                files.put(Integer.toString(all.indexOf(each)), analysis.fileName(each));
            }
        }
        file.show(files, Integer.toString(all.indexOf(place)));
        Optional<DataFile> read = outcome.file(place);
        Optional<InputException> problem = outcome.misread(place);
        Map<Integer, String> understood =
                read.map(known -> known.parts().columns()).orElse(Map.of());
        Map<String, String> given = Meanings.given(text.get(place, "columns"), headings());
        boolean reflections =
                read.filter(known -> known.data().patterns().isEmpty()).isPresent();
        tell(read, problem, understood);
        matrix.show(
                text.get(place, "matrix"),
                Stream.concat(
                                problem.map(InputException::remedy).stream(),
                                read.stream()
                                        .flatMap(known -> Stream.concat(
                                                known.warnings().stream(), Stream.of(known.description()))))
                        .anyMatch(words -> words.contains("--matrix") || words.contains("the matrix gives")));
        strip.show(
                preview(),
                understood,
                given,
                reflections,
                read.isEmpty()
                        ? problem.filter(error -> error.remedy().contains("--matrix"))
                                        .isEmpty()
                                && text.get(place, "matrix").isEmpty()
                        : !understood.isEmpty());
        showOptions(text, read, given.getOrDefault("levels", ""), reflections);
        Widgets.reveal(
                settings,
                outcome.opened().containsKey(place)
                        || outcome.problem()
                                .flatMap(place::faultIn)
                                .filter(AnalysisFile.READING::contains)
                                .isPresent());
        page.layout(true, true);
    }

    private void tell(Optional<DataFile> read, Optional<InputException> problem, Map<Integer, String> understood) {
        String name = analysis.fileName(place);
        if (problem.isPresent()) {
            Advice advice = Advice.of(problem.get());
            Widgets.say(
                    verdict,
                    advice.ways().isEmpty()
                            ? name + " could not be read"
                                    + (problem.get().line() > 0
                                            ? ", at line " + problem.get().line()
                                            : "")
                            : "How is " + name + " to be read?",
                    true);
            Looks.tell(detail, "");
            boolean mappable =
                    preview().table().isPresent() && !problem.get().remedy().contains("--matrix");
            ask(List.of(new Advice(
                    advice.text() + (mappable ? " You can also choose a meaning over each column." : ""),
                    advice.ways())));
            return;
        }
        Widgets.say(
                verdict,
                read.map(known -> name + " was read as: " + FormatNames.of(known.format()))
                        .orElse(outcome.problem().isEmpty() ? "Reading " + name + "…" : name + " has not been read"),
                false);
        // What is said of single columns stands over them.
        List<String> clauses = read.stream()
                .flatMap(known -> Arrays.stream(known.description().split("; ")))
                .filter(clause -> !clause.isEmpty() && (understood.isEmpty() || !clause.matches("columns? \\d.*")))
                .toList();
        Looks.tell(
                detail,
                Advice.of((clauses.isEmpty() ? "" : Advice.capital(String.join("; ", clauses)) + ". ")
                                + (understood.isEmpty()
                                        ? ""
                                        : "Check the meaning over each column, and change any that is wrong."))
                        .text());
        ask(read.stream()
                .flatMap(known ->
                        known.warnings().stream().map(warning -> Advice.of(warning.replace(known.path() + ": ", ""))))
                .filter(Advice::isOfColumns)
                .limit(MOST_DOUBTS)
                .toList());
    }

    private void ask(List<Advice> all) {
        if (!all.equals(asked)) {
            asked = all;
            Looks.empty(questions);
            for (Advice advice : all) {
                Widgets.wide(Widgets.label(questions, advice.text().replace("under Columns", "below")));
                if (!advice.ways().isEmpty()) {
                    Composite answers = Looks.flow(questions);
                    advice.ways()
                            .forEach(way -> Widgets.button(
                                    answers, Widgets.plain(way.label()), () -> choose(way.key(), way.value())));
                }
            }
        }
        Widgets.reveal(questions, !all.isEmpty());
    }

    private void showOptions(AnalysisText text, Optional<DataFile> read, String levels, boolean reflections) {
        boolean table = read.map(known -> known.format().equals("table")).orElse(true);
        boolean file =
                read.filter(known -> known.format().equals(Recording.FORMAT)).isEmpty();
        Map<String, String> sheets = new LinkedHashMap<>();
        preview().sheets().forEach(name -> sheets.put(name, name));
        Map<String, String> known = new LinkedHashMap<>();
        formats.all().forEach(format -> known.put(format.id(), FormatNames.of(format.id())));
        boolean first = place.equals(Place.FIRST_DATA);
        offer(
                AnalysisFile.CONTENT,
                table && first,
                Meanings.pairs("patterns", "Patterns", "reflections", "Reflections"),
                first && table ? text.get(Place.TOP, AnalysisFile.CONTENT) : "");
        offer("levels", table && !reflections, Meanings.LEVELS, levels);
        offer(
                "decimal",
                table,
                Meanings.pairs("point", "Point, as in 1.5", "comma", "Comma, as in 1,5"),
                text.get(place, "decimal"));
        offer("sheet", sheets.size() > 1, sheets, text.get(place, "sheet"));
        offer("format", file && sheets.isEmpty(), known, text.get(place, "format"));
        offer("encoding", file && sheets.isEmpty(), ENCODINGS, text.get(place, "encoding"));
        choices.show(place, outcome);
        spikes.setSelection(text.isOn(place, AnalysisFile.KEEP_SPIKES, false));
        spikes.setVisible(!reflections && file);
        reset.setEnabled(spikes.getSelection()
                || AnalysisFile.READING.stream()
                        .anyMatch(key -> !text.get(place, key).isEmpty())
                || first && !text.get(Place.TOP, AnalysisFile.CONTENT).isEmpty());
    }

    private void offer(String key, boolean wanted, Map<String, String> items, String present) {
        Map<String, String> all = new LinkedHashMap<>(Map.of("", "Automatic"));
        if (wanted || !present.isEmpty()) {
            all.putAll(items);
        }
        Objects.requireNonNull(options.get(key)).show(all, present);
    }
}
