package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.reflectometer.Bench;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.GuideFields;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;

/** The fields of the bench and of its calibration, which are kept in the sheet's comments. */
final class BenchForms {
    static final List<BenchSetting<?>> FILES =
            List.of(BenchSetting.CALIBRATION, BenchSetting.RESIDUAL, BenchSetting.DESIGN);

    private static final int USUAL_PROBES = 5;

    private final SheetDocument document;
    private final Site site;
    private final Tabs tabs;
    private final BoundForm bench;
    private final BoundForm calibration;

    BenchForms(Composite parent, SheetDocument document) {
        this.document = document;
        site = Site.of(parent);
        tabs = new Tabs(parent);
        bench = new BoundForm(page("Bench", "reflectometer.md#the-bench"));
        calibration = new BoundForm(page("Calibration", "reflectometer.md#probes-and-calibration"));
    }

    private Composite page(String title, String topic) {
        Composite page = tabs.add(title);
        Help.topic(page, topic);
        return page;
    }

    void refresh() {
        Layout layout = document.layout();
        List<Entry> fields = new ArrayList<>();
        fields.add(Entry.choice(
                "series",
                "Measuring",
                "Spacers give the probe section's residual; a capped horn and a shorted guide give its loss.",
                Layout.SERIES,
                layout.series(),
                series -> rearrange(layout.withSeries(series), UnaryOperator.identity())));
        fields.add(Entry.choice(
                "method",
                "Readings",
                "What the numbers in the table are.",
                Layout.METHODS,
                layout.method(),
                method -> setMethod(layout, method)));
        if (layout.hasPhase()) {
            fields.addAll(GuideFields.of(text(BenchSetting.GUIDE), guide -> document.set(BenchSetting.GUIDE, guide)));
        }
        if (layout.probes() > 0) {
            fields.addAll(probeFields(layout.probes()));
        }
        if (layout.has("minimum")) {
            fields.add(choice(
                    BenchSetting.SCALE,
                    "Scale rises",
                    "For minima that are read on a scale, beside those of a short.",
                    BoundForm.names(
                            "", "Not stated", "toward-load", "Toward the load", "toward-source", "Toward the source")));
        }
        bench.show(site, "", List.of(new BoundForm.Section("", false, fields)));
        calibration.show(site, "", corrections());
    }

    private List<Entry> probeFields(int count) {
        SequencedMap<String, String> probes = BoundForm.names("", "Automatic", "none", "None");
        IntStream.rangeClosed(1, count).forEach(probe -> probes.put(Integer.toString(probe), "Probe " + probe));
        return List.of(
                typed(
                        BenchSetting.NOISE,
                        "Noise",
                        QuantityParameter.of(
                                        "noise",
                                        Dimension.LEVEL,
                                        1e-6,
                                        10,
                                        "The standard deviation of one reading, for the self-check.")
                                .withDefault(Bench.DEFAULT_NOISE_DB)),
                choice(
                        BenchSetting.NULL_PROBE,
                        "Null probe",
                        "The probe that was tuned into the null of a nearly total reflection. Automatic "
                                + "lets the readings decide.",
                        probes),
                typed(
                        BenchSetting.NEAR,
                        "Frequency near",
                        QuantityParameter.of(
                                        "near",
                                        Dimension.FREQUENCY,
                                        1,
                                        1e13,
                                        "About what the frequency is, for rows that give none.")
                                .optional()));
    }

    private List<BoundForm.Section> corrections() {
        List<Entry> matched = new ArrayList<>(List.of(file(BenchSetting.CALIBRATION, "Readings")));
        if (!text(BenchSetting.CALIBRATION).isEmpty()) {
            matched.add(typed(
                    BenchSetting.LAWS,
                    "Assumed law",
                    QuantityParameter.of(
                                    "law",
                                    Dimension.NUMBER,
                                    0.5,
                                    4,
                                    "It holds unless the matched load was read at several levels of the source.")
                            .withDefault(2)));
        }
        return List.of(
                new BoundForm.Section("Calibrate on a matched load", false, matched),
                new BoundForm.Section(
                        "Remove the residual, by spacers", false, List.of(file(BenchSetting.RESIDUAL, "Readings"))),
                new BoundForm.Section("Predict the loss", false, List.of(file(BenchSetting.DESIGN, "Design"))));
    }

    private String text(BenchSetting<?> setting) {
        return document.sheet().setting(setting);
    }

    private Entry typed(BenchSetting<?> setting, String label, Parameter<?> parameter) {
        return new Entry(parameter, label, text(setting), text -> document.set(setting, text))
                .partOf(setting.fileKey());
    }

    private Entry choice(BenchSetting<?> setting, String label, String help, SequencedMap<String, String> names) {
        return Entry.choice(
                        setting.parameter().key(),
                        label,
                        help,
                        names,
                        text(setting),
                        word -> document.set(setting, word))
                .partOf(setting.fileKey());
    }

    private Entry file(BenchSetting<?> setting, String label) {
        return typed(
                        setting,
                        label,
                        TextParameter.of(
                                        setting.parameter().key(),
                                        setting.parameter().declaration().help())
                                .optional())
                .withFileButton(path -> choose(setting, path));
    }

    // A calibration takes the place of couplings and laws that were typed for each probe.
    private void choose(BenchSetting<?> setting, Path path) {
        Sheet sheet = document.sheet().withSetting(setting, document.nameOf(path));
        if (setting == BenchSetting.CALIBRATION) {
            String laws = text(BenchSetting.LAWS);
            sheet = sheet.withSetting(BenchSetting.COUPLINGS, "")
                    .withSetting(BenchSetting.LAWS, laws.matches("[\\d.]*") ? laws : "");
        }
        document.edit(sheet);
    }

    // Distances of probes that are not there would be refused.
    private void setMethod(Layout layout, String method) {
        boolean probes = Heading.of(method.split(" ")[0]).probe() > 0;
        rearrange(layout.withMethod(method, layout.probes() > 0 ? layout.probes() : USUAL_PROBES), changed -> {
            Sheet sheet = changed;
            for (BenchSetting<?> setting : List.of(
                    BenchSetting.PROBES,
                    BenchSetting.NULL_PROBE,
                    BenchSetting.COUPLINGS,
                    BenchSetting.LAWS,
                    BenchSetting.CALIBRATION)) {
                sheet = probes ? sheet : sheet.withSetting(setting, "");
            }
            return sheet;
        });
    }

    private void rearrange(SequencedMap<String, Integer> columns, UnaryOperator<Sheet> besides) {
        document.withColumns(columns).map(besides).ifPresentOrElse(document::edit, this::refresh);
    }

    /** Shows an error under the field of a comment's key and under no other, and returns what brings it into view. */
    Runnable blame(String fileKey, String message) {
        boolean inBench = bench.blame(fileKey, message);
        boolean inCalibration = calibration.blame(fileKey, message);
        return () -> tabs.select(inCalibration && !inBench ? "Calibration" : "Bench");
    }

    void reveal(String title) {
        tabs.select(title);
    }
}
