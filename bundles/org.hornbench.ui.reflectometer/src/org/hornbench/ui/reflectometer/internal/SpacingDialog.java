package org.hornbench.ui.reflectometer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.AdviceReport;
import org.hornbench.report.Report;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.GuideFields;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The best spacing of probes for a band, which a sheet with no readings can take over. */
final class SpacingDialog extends FormDialog {
    private final Request<Report> request;
    private final Optional<BiConsumer<Integer, Double>> use;
    private final Map<String, String> band = new HashMap<>(Map.of("lowest", "", "highest", ""));
    private Runnable accept = () -> {};

    /**
     * @param request names the guide
     * @param use takes a number of probes and their spacing in metres
     */
    SpacingDialog(Shell parent, Request<Report> request, Optional<BiConsumer<Integer, Double>> use) {
        super(parent, "Best spacing of probes", "Use this spacing");
        this.request = request;
        this.use = use;
    }

    @Override
    void fill(Composite panel) {
        Help.topic(panel, "reflectometer.md#probes-and-calibration");
        var form = new BoundForm(strip(panel, 2));
        var table = new TextTableView(panel);
        Label note =
                Widgets.wide(Widgets.label(panel, "Give the band, with its unit. The guide is that of the bench."));
        var work = new Background(panel, "Spacing the probes");
        Runnable advise = () -> {
            allow(false);
            if (band.values().stream().noneMatch(String::isBlank)) {
                Request<Report> asked = request.with("advise", band.get("lowest") + ":" + band.get("highest"));
                work.run(
                        200,
                        progress -> (AdviceReport) asked.compute(TaskMonitor.of(progress)),
                        advice -> show(advice, table, note),
                        problem -> {
                            table.markStale();
                            Widgets.say(
                                    note,
                                    problem.problem().contains("sweep")
                                            ? "The highest frequency must be above the lowest, and have a unit."
                                            : GuideFields.explain(problem),
                                    true);
                        });
            }
        };
        form.show(
                Site.of(panel),
                "",
                List.of(new BoundForm.Section(
                        "",
                        false,
                        Stream.of("lowest", "highest")
                                .map(key -> new Entry(
                                        QuantityParameter.of(
                                                key, Dimension.FREQUENCY, 1, 1e13, "With its unit, as in 3.7 GHz."),
                                        Wording.label(key) + " frequency",
                                        "",
                                        text -> {
                                            band.put(key, text);
                                            advise.run();
                                        }))
                                .toList())));
    }

    private void show(AdviceReport advice, TextTableView view, Label note) {
        view.show(advice.table());
        view.table().select(2);
        String usage = use.isPresent()
                ? "Choose a row to set out the probes so."
                : "The probes of readings that have been taken are not moved.";
        Widgets.say(
                note,
                (String.join(" ", advice.warnings()) + " " + usage).strip(),
                !advice.warnings().isEmpty());
        allow(use.isPresent());
        accept = () -> {
            List<String> row =
                    advice.table().rows().get(Math.max(0, view.table().getSelectionIndex()));
            use.orElseThrow().accept(Integer.parseInt(row.get(0)), Dimension.LENGTH.parse(row.get(1)));
        };
    }

    @Override
    protected void okPressed() {
        accept.run();
        super.okPressed();
    }
}
