package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;

/** A small window in which the ranges of a chart's axes are typed. The chart follows as they are. */
@NonNullByDefault({})
final class ChartRanges extends Dialog {
    private final FigureChart chart;
    private final List<Runnable> refills = new ArrayList<>();
    private Label problem;
    private boolean filling;

    ChartRanges(FigureChart chart) {
        super(chart.getShell());
        this.chart = chart;
        setShellStyle(SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
        setBlockOnOpen(false);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Axis ranges");
        Help.topic(shell, "charts.md#axis-ranges");
    }

    // Beside the chart if there is room, so that the chart can be watched.
    @Override
    protected Point getInitialLocation(Point size) {
        Rectangle screen = chart.getMonitor().getClientArea();
        Point corner = chart.toDisplay(0, 0);
        int right = corner.x + chart.getSize().x;
        return new Point(
                corner.x - size.x >= screen.x ? corner.x - size.x : Math.min(right, screen.x + screen.width - size.x),
                corner.y + 28);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 4;
        FigureView view = chart.view().orElseThrow();
        if (view.flat().frame() == Figure.Frame.SMITH) {
            rim(area);
        } else {
            if (!view.isPolar()) {
                row(area, Choices.Direction.X, Figure::x);
            }
            if (view.flat().frame() != Figure.Frame.BARS) {
                row(area, Choices.Direction.Y, Figure::y);
            }
            view.flat()
                    .raster()
                    .ifPresent(map -> row(
                            area,
                            Choices.Direction.COLOUR,
                            figure -> figure.raster().orElse(map).levels()));
        }
        problem = Widgets.label(area, "");
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .hint(100, convertHeightInCharsToPixels(2))
                .applyTo(problem);
        refill();
        return area;
    }

    private void row(Composite area, Choices.Direction direction, Function<Figure, Axis> axis) {
        String label = axis.apply(flat()).label();
        Widgets.label(area, label.isEmpty() ? direction.name().toLowerCase(Locale.ROOT) : label);
        Text from = field(area, direction + " from");
        Widgets.label(area, "to");
        Text to = field(area, direction + " to");
        refills.add(() -> {
            Axis now = axis.apply(flat());
            from.setText(rounded(now.min(), now));
            to.setText(rounded(now.max(), now));
        });
        Stream.of(from, to)
                .forEach(field -> onEdit(field, () -> {
                    double min = Dimension.NUMBER.parse(from.getText());
                    double max = Dimension.NUMBER.parse(to.getText());
                    if (!(min < max)) {
                        throw new InputException("The first number must be below the second.", "");
                    } else if (!Double.isFinite(max - min) || !Choices.isDrawable(new Axis(label, min, max))) {
                        throw new InputException("That range is too narrow or too wide to draw.", "");
                    }
                    chart.choose(choices -> choices.setRange(direction, new Axis(label, min, max)));
                }));
    }

    private void rim(Composite area) {
        Widgets.label(area, "|Γ| at the rim");
        Text rim = field(area, "rim");
        ((GridData) rim.getLayoutData()).horizontalSpan = 3;
        refills.add(() -> rim.setText(org.hornbench.core.Text.number(Choices.rimOf(flat()), 3)));
        onEdit(rim, () -> {
            double value = Dimension.NUMBER.parse(rim.getText());
            if (!(value >= 1e-3 && value <= 1)) {
                throw new InputException("Give a value from 0.001 to 1.", "");
            }
            chart.choose(choices -> choices.setRim(flat(), value));
        });
    }

    private Figure flat() {
        return chart.view()
                .orElseThrow(() -> new InputException("The chart is empty.", ""))
                .flat();
    }

    private static String rounded(double value, Axis axis) {
        int decimals = Math.clamp((int) Math.ceil(3 - Math.log10(axis.span())), 0, 12);
        return org.hornbench.core.Text.number(Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals), 12);
    }

    private Text field(Composite area, String key) {
        var field = new Text(area, SWT.BORDER | SWT.RIGHT);
        field.setData(key);
        field.addListener(SWT.FocusIn, event -> field.selectAll());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(10), SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    private void onEdit(Text field, Runnable apply) {
        field.addListener(SWT.Modify, event -> {
            try {
                if (!filling) {
                    apply.run();
                    Widgets.say(problem, "", false);
                }
            } catch (InputException e) {
                Widgets.say(problem, e.problem(), true);
            }
        });
    }

    private void refill() {
        filling = true;
        refills.forEach(Runnable::run);
        filling = false;
        Widgets.say(problem, "", false);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CLIENT_ID, "Automatic", false);
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == IDialogConstants.CLIENT_ID) {
            chart.resetZoom();
            chart.view().ifPresent(any -> refill());
        } else {
            super.buttonPressed(id);
        }
    }
}
