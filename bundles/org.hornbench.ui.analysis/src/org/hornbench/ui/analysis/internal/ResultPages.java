package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.report.AnalysedPattern;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Maps;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.Widgets;

/** The tabs of an analysis. Only those that suit its data are shown. */
final class ResultPages {
    static final String PATTERN = "Pattern";
    static final String EFFICIENCY = "Efficiency";
    static final String MAP = "Map";
    static final String FIGURES = "Figures";
    static final String MATCH = "Match";
    static final String SMITH = "Smith chart";
    static final String VALUES = "Values";
    static final String COMPARISON = "Comparison";
    static final String COLUMNS = "Columns";
    static final String EXPORT = "Export";
    static final String SOURCE = "Source";

    private final OpenAnalysis analysis;
    private final Headline headline;
    private final Choice shown;
    private final Tabs tabs;
    private final Map<String, Composite> panels = new HashMap<>();
    private final Map<String, FigureRow> charts = new HashMap<>();
    private final Map<String, Text> fields = new HashMap<>();
    private final Map<String, PageView> tables = new HashMap<>();
    private final Label cones;
    private final PageView comparison;
    private final Composite invitation;
    private final Composite compared;
    private final Background drawing;
    private List<AnalysedPattern> patterns = List.of();
    private OptionalDouble altitudeM = OptionalDouble.empty();
    private int index;
    private boolean filling;

    ResultPages(Composite parent, OpenAnalysis analysis, Runnable compare) {
        this.analysis = analysis;
        headline = new Headline(parent);
        Composite chooser = Widgets.bar(parent, 1);
        ((GridLayout) chooser.getLayout()).marginWidth = 10;
        shown = new Choice(chooser, "Pattern on show", "shown", value -> draw(Integer.parseInt(value)));
        tabs = new Tabs(parent);
        Stream.of(PATTERN, EFFICIENCY, MAP, FIGURES, MATCH, SMITH, VALUES, COMPARISON, COLUMNS, EXPORT, SOURCE)
                .forEach(name -> panels.put(name, tabs.add(name)));
        Composite beam = bar(EFFICIENCY);
        field(beam, AnalysisFile.CONES, "Cone half-angles (°)", "such as 10, 25");
        field(beam, AnalysisFile.ALTITUDE, "Altitude, for footprints", "such as 700 km");
        cones = Widgets.wide(Widgets.label(beam, ""));
        ((GridData) cones.getLayoutData()).horizontalSpan = 4;
        field(
                bar(MATCH),
                AnalysisFile.LIMIT,
                "VSWR limit",
                org.hornbench.core.Text.number(
                        Requirements.DEFAULTS.limit(Requirement.VSWR).orElseThrow(), 6));
        Stream.of(PATTERN, EFFICIENCY, MAP, MATCH, SMITH).forEach(name -> charts.put(name, new FigureRow(panel(name))));
        Stream.of(FIGURES, VALUES).forEach(name -> tables.put(name, new PageView(panel(name))));
        invitation = Widgets.wide(Widgets.panel(panel(COMPARISON), 1, 24));
        ((GridLayout) invitation.getLayout()).verticalSpacing = 10;
        Widgets.heading(invitation, "Lay other curves over these data");
        Looks.remark(
                invitation,
                "Choose another measurement, a solver's export, or a horn's design, which is then"
                        + " simulated at these frequencies. The differences are listed under the curves.");
        Widgets.button(invitation, "Choose a file to compare with…", compare);
        compared = Widgets.panel(panel(COMPARISON), 1, 0);
        Help.topic(panel(COMPARISON), "analyses.md#comparison");
        comparison = new PageView(compared);
        SourceView.create(panel(SOURCE), analysis.document());
        Help.topic(panel(SOURCE), "analyses.md#the-file");
        drawing = new Background(parent, "Drawing " + analysis.document().name());
        offer(List.of(COLUMNS, SOURCE));
    }

    Composite panel(String name) {
        return Objects.requireNonNull(panels.get(name));
    }

    private FigureRow row(String name) {
        return Objects.requireNonNull(charts.get(name));
    }

    private Composite bar(String name) {
        Composite bar = Widgets.wide(Widgets.panel(panel(name), 4, 4));
        ((GridLayout) bar.getLayout()).horizontalSpacing = 10;
        return bar;
    }

    private void field(Composite bar, String key, String name, String hint) {
        Widgets.label(bar, name);
        Text entry = Widgets.entry(bar, hint, () -> {
            if (!filling) {
                analysis.type(
                        Place.TOP, key, Objects.requireNonNull(fields.get(key)).getText());
            }
        });
        entry.setLayoutData(new GridData(130, SWT.DEFAULT));
        entry.setData(key);
        fields.put(key, entry);
    }

    /** Shows the tabs of patterns or of reflections. */
    void offerFor(boolean ofPatterns) {
        offer(Stream.concat(
                        ofPatterns ? Stream.of(PATTERN, EFFICIENCY, MAP, FIGURES) : Stream.of(MATCH, SMITH, VALUES),
                        Stream.of(COMPARISON, COLUMNS, EXPORT, SOURCE))
                .toList());
    }

    /** Shows only some tabs. The selected one stays if it can, and keeps the keyboard. */
    void offer(List<String> names) {
        var folder = (CTabFolder) panel(SOURCE).getParent();
        Arrays.stream(folder.getItems())
                .filter(item -> !names.contains(item.getText()))
                .forEach(CTabItem::dispose);
        for (int i = 0; i < names.size(); i++) {
            if (i >= folder.getItemCount() || !folder.getItem(i).getText().equals(names.get(i))) {
                var item = new CTabItem(folder, SWT.NONE, i);
                item.setText(names.get(i));
                item.setControl(panel(names.get(i)));
            }
        }
    }

    void select(String name) {
        tabs.select(name);
    }

    String selected() {
        return tabs.selected();
    }

    /** Shows the present text in the fields, and greys the results until the next come. */
    void edited() {
        AnalysisText text = analysis.text();
        filling = true;
        fields.forEach((key, entry) -> {
            String stored = text.get(Place.TOP, key);
            entry.setEnabled(text.isValid());
            if (text.isValid()
                    && !stored.equals(
                            new AnalysisText(text.with(Place.TOP, key, entry.getText())).get(Place.TOP, key))) {
                entry.setText(stored);
            }
        });
        filling = false;
        boolean none = text.places(Place.Kind.COMPARE).isEmpty();
        Widgets.reveal(invitation, none);
        Widgets.reveal(compared, !none);
        drawing.drop();
        headline.markStale();
        charts.values().forEach(FigureRow::markStale);
        tables.values().forEach(PageView::markStale);
        comparison.markStale();
        Looks.tell(cones, cones.getText().isEmpty() ? "" : "…");
    }

    void show(Outcome.Results results) {
        if (results.figures() instanceof EfficiencyReport beams) {
            patterns = beams.patterns();
            altitudeM = beams.altitudeM();
            draw(index < patterns.size() ? index : 0);
            Objects.requireNonNull(tables.get(FIGURES)).show(results.page());
        } else if (results.figures() instanceof ImpedanceReport match) {
            shown.show(Map.of(), "");
            headline.show(Headline.of(match));
            Map<Boolean, List<Figure>> parted = results.matchCharts().stream()
                    .collect(Collectors.partitioningBy(figure -> figure.frame() == Figure.Frame.SMITH));
            show(MATCH, parted.getOrDefault(false, List.of()), "");
            show(SMITH, parted.getOrDefault(true, List.of()), "The file has no phase, so there is no Smith chart.");
            Objects.requireNonNull(tables.get(VALUES)).show(results.page());
        }
    }

    private void draw(int wanted) {
        index = wanted;
        Map<String, String> items = new LinkedHashMap<>();
        for (int i = 0; i < patterns.size(); i++) {
            items.put(
                    Integer.toString(i),
                    SetupPanel.name(i, patterns.get(i).analysis().pattern().info()));
        }
        shown.show(items, Integer.toString(index));
        BeamAnalysis beam = patterns.get(index).analysis();
        headline.show(Headline.of(beam.beam()));
        Looks.tell(cones, Headline.cones(beam.beam(), altitudeM));
        drawing.run(
                0,
                progress -> List.of(
                        List.of(BeamFigures.patterns(beam)),
                        Stream.of(BeamFigures.efficiency(beam), BeamFigures.average(beam), BeamFigures.axialRatio(beam))
                                .flatMap(Optional::stream)
                                .toList(),
                        beam.pattern().cuts().size() > 2 ? List.of(Maps.sphere(beam.pattern())) : List.<Figure>of()),
                figures -> {
                    show(PATTERN, figures.get(0), "");
                    show(
                            EFFICIENCY,
                            figures.get(1),
                            "These cuts do not stand for the whole sphere, so they give no efficiency."
                                    + " If the antenna is symmetric, add the step that states its symmetry.");
                    show(MAP, figures.get(2), "A map needs more cuts than these data have.");
                },
                problem -> row(PATTERN).explain(problem));
    }

    private void show(String name, List<Figure> figures, String otherwise) {
        if (figures.isEmpty()) {
            row(name).explain(new InputException(otherwise, ""));
        } else {
            row(name).show(figures);
        }
    }

    void showComparison(Page page) {
        comparison.show(page);
    }

    /** Takes away the figures, when the data that they came from cannot be had. */
    void clear() {
        headline.show(List.of());
        shown.show(Map.of(), "");
        charts.values().forEach(row -> row.show(List.of()));
        tables.values().forEach(view -> view.show(new Page("")));
    }
}
