package org.hornbench.ui.design.internal.wizard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.design.DesignTask;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.HornSearch;
import org.hornbench.study.setup.Purpose;
import org.hornbench.ui.design.internal.study.Amounts;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** Asks for the band, the beam and what else matters, and checks them as they are typed. */
final class SpecificationPage extends WizardPage {
    /** The frequencies of a band at which the horn is judged. */
    private static final int BAND_POINTS = 5;

    private static final int FIELD_PIXELS = 80;
    private static final Unit GIGAHERTZ = Dimension.FREQUENCY.unit("GHz").orElseThrow();
    private static final List<FigureOfMerit> LIMITED = List.of(
            StandardFigures.SYMMETRY,
            StandardFigures.SIDELOBE,
            StandardFigures.CROSS_POLAR,
            StandardFigures.KNEE_EFFICIENCY,
            StandardFigures.VSWR,
            StandardFigures.LENGTH);

    private final DesignTask task;

    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Map<String, Button> switches = new HashMap<>();
    private final Map<Text, Unit> units = new HashMap<>();
    private Optional<Request<SimulationReport>> request = Optional.empty();
    private boolean filling = true;

    SpecificationPage(DesignTask task) {
        super("specification");
        this.task = task;

        setTitle("What should the horn do?");
        setDescription("The new horn will be judged on what you ask for here, and on nothing else.");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = Widgets.panel(Objects.requireNonNull(parent), 2, 12);
        ((GridLayout) page.getLayout()).makeColumnsEqualWidth = true;
        ((GridLayout) page.getLayout()).horizontalSpacing = 30;
        ((GridLayout) page.getLayout()).verticalSpacing = 24;
        Composite band = group(page, "Band", 2);
        Widgets.label(band, "Frequency, or the lower end");
        field(band, "freq", "3.8 GHz");
        Widgets.label(band, "Upper end, if it is a band");
        field(band, "upper", "");
        Composite beam = group(page, "Beam", 4);
        toggle(beam, SWT.RADIO, "hpbw", "Beamwidth", this::check).setSelection(true);
        field(beam, "hpbw", "25°")
                .setToolTipText("The full width between the half-power points, averaged over all planes.");
        Widgets.label(beam, "±");
        field(beam, "hpbw_tolerance", "")
                .setToolTipText("A beam narrows as the frequency rises, so a wide band needs a wide tolerance.");
        toggle(beam, SWT.RADIO, "gain", "Gain of at least", this::check);
        field(beam, "gain", "20 dBi").setToolTipText("The least gain anywhere in the band.");
        Composite purposes = group(page, "What else matters", 1);
        purpose(purposes, Purpose.NONE, "Nothing more", "Only the beamwidth or the gain is judged.");
        purpose(
                purposes,
                Purpose.RADIOMETER,
                "A radiometer",
                "Nearly all of the power in a round main beam, with low side lobes and a close match.");
        purpose(
                purposes,
                Purpose.DISH_FEED,
                "A dish feed",
                "A round beam with little cross-polar power, and a fair match.");
        Composite limits = group(page, "Further requirements", 3);
        for (FigureOfMerit figure : LIMITED) {
            toggle(limits, SWT.CHECK, figure.id(), figure.label(), this::check).setToolTipText(figure.help());
            Widgets.label(limits, figure.goal() == FigureOfMerit.Goal.HIGH ? "≥" : "≤");
            field(
                    limits,
                    figure.id(),
                    Purpose.RADIOMETER
                            .limits()
                            .getOrDefault(
                                    figure.id(), Purpose.DISH_FEED.limits().getOrDefault(figure.id(), ""))
                            .replace(" deg", "°"));
        }
        Help.topic(page, "first-horn.md#in-the-window");
        setControl(page);
        filling = false;
        check();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        Text first = Objects.requireNonNull(fields.get("freq"));
        if (visible) {
            first.setFocus();
            first.selectAll();
        }
    }

    private static Composite group(Composite page, String title, int columns) {
        Composite group = Widgets.panel(page, 1, 0);
        group.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        Widgets.heading(group, title);
        Widgets.wide(new Label(group, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite content = Widgets.wide(Widgets.panel(group, columns, 2));
        ((GridLayout) content.getLayout()).verticalSpacing = 6;
        ((GridLayout) content.getLayout()).horizontalSpacing = 8;
        return content;
    }

    private Text field(Composite parent, String key, String text) {
        Text field = Widgets.entry(parent, "", this::check);
        field.setLayoutData(new GridData(FIELD_PIXELS, SWT.DEFAULT));
        field.setData(key);
        field.setText(text);
        field.addListener(SWT.FocusOut, event -> spellOut(field));
        fields.put(key, field);
        return field;
    }

    /** Shows the unit in which a bare number was taken. */
    private void spellOut(Text field) {
        Unit unit = units.get(field);
        if (units.containsKey(field)
                && !Amounts.withUnit(field.getText(), unit)
                        .equals(field.getText().strip())) {
            field.setText(Amounts.withUnit(field.getText(), unit).replace(" deg", "°")
                    + (field == fields.get("gain") ? "i" : ""));
        }
    }

    private Button toggle(Composite parent, int style, String key, String label, Runnable action) {
        var button = new Button(parent, style);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        switches.put(key, button);
        return button;
    }

    private void purpose(Composite parent, Purpose purpose, String label, String meaning) {
        toggle(parent, SWT.RADIO, purpose.id(), label, () -> {
                    if (isOn(purpose.id())) {
                        filling = true;
                        LIMITED.stream()
                                .filter(figure -> !(figure instanceof GeometryFigure))
                                .forEach(figure -> switches.get(figure.id())
                                        .setSelection(purpose.limits().containsKey(figure.id())));
                        purpose.limits().forEach((key, text) -> fields.get(key).setText(text.replace(" deg", "°")));
                        filling = false;
                        check();
                    }
                })
                .setSelection(purpose == Purpose.NONE);
        Label note = Widgets.wide(Widgets.label(parent, meaning));
        ((GridData) note.getLayoutData()).horizontalIndent = 22;
        ((GridData) note.getLayoutData()).widthHint = 330;
        note.setForeground(Theme.of(note).faint());
    }

    private boolean isOn(String key) {
        return switches.get(key).getSelection();
    }

    private void check() {
        if (filling) {
            return;
        }
        fields.forEach((key, field) -> {
            String owner = key.replace("_tolerance", "");
            field.setEnabled(!switches.containsKey(owner) || isOn(owner));
            field.setForeground(null);
        });
        try {
            request = Optional.of(read());
            setErrorMessage(null);
        } catch (InputException e) {
            request = Optional.empty();
            fields.get(e.key()).setForeground(Theme.of(getControl()).bad());
            setErrorMessage(e.problem());
        }
        setPageComplete(request.isPresent());
    }

    private Request<SimulationReport> read() {
        double low = value("freq", "Frequency", Dimension.FREQUENCY, 1e7, 1e13);
        double high = fields.get("upper").getText().isBlank()
                ? low
                : value("upper", "Upper end", Dimension.FREQUENCY, low, 1e13);
        String band = Dimension.FREQUENCY.format(low)
                + (high > low ? ":" + Dimension.FREQUENCY.format(high) + ":" + BAND_POINTS : "");
        Request<SimulationReport> asked = Request.of(task).with("freq", band).with("purpose", Purpose.NONE.id());
        List<String> limits = new ArrayList<>();
        if (isOn("gain")) {
            asked = asked.with(
                    "gain",
                    Dimension.LEVEL.format(value(
                            "gain", "Gain", Dimension.LEVEL, DesignTask.LEAST_GAIN_DBI, DesignTask.MOST_GAIN_DBI)));
        } else {
            double width = value("hpbw", "Beamwidth", Dimension.ANGLE, Math.toRadians(1), Math.PI);
            asked = asked.with("hpbw", Dimension.ANGLE.format(width));
            Text tolerance = Objects.requireNonNull(fields.get("hpbw_tolerance"));
            tolerance.setMessage(Dimension.ANGLE
                    .format(HornSearch.usualTolerance(width, List.of(low, high)), 3)
                    .replace(" deg", "°"));
            if (!tolerance.getText().isBlank()) {
                limits.add("hpbw_tolerance="
                        + Dimension.ANGLE.format(
                                value("hpbw_tolerance", "Tolerance", Dimension.ANGLE, Math.toRadians(0.01), width)));
            }
        }
        for (FigureOfMerit figure : LIMITED) {
            if (isOn(figure.id())) {
                limits.add(figure.id() + "="
                        + figure.dimension()
                                .format(value(
                                        figure.id(),
                                        figure.label(),
                                        figure.dimension(),
                                        figure.lowestLimit(),
                                        figure.highestLimit())));
            }
        }
        return asked.with("require", limits);
    }

    /**
     * Reads a field, in which a bare number has the usual unit. An error is about its key, and starts with its label.
     */
    private double value(String key, String label, Dimension dimension, double min, double max) {
        Text field = Objects.requireNonNull(fields.get(key));
        Unit unit = dimension == Dimension.FREQUENCY
                ? GIGAHERTZ
                : dimension == Dimension.LENGTH
                        ? Site.of(field).settings().lengthUnit()
                        : dimension.units().getFirst();
        units.put(field, unit);
        if (field.getText().isBlank()) {
            throw new InputException(label + ": type a value.", "").about(key);
        }
        try {
            var range = QuantityParameter.of("it", dimension, min, max, "");
            return range.check(
                    range.parse(Amounts.withUnit(field.getText().replaceFirst("(?i)(db)i\\s*$", "$1"), unit)));
        } catch (InputException e) {
            throw new InputException(label + ": " + e.problem() + " " + e.remedy(), "").about(key);
        }
    }

    /** Returns what is asked, with no family or feed yet. */
    Request<SimulationReport> request() {
        return request.orElseThrow();
    }
}
