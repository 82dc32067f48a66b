package org.hornbench.ui.design.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DesignWriter;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.Flare;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Wish;
import org.hornbench.study.Rework;
import org.hornbench.study.Synthesis;
import org.hornbench.ui.Document;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Widgets;

/** From a frequency and a beamwidth to a design in its editor. */
final class NewHornWizard extends Wizard {
    private static final QuantityParameter FREQUENCY =
            QuantityParameter.of("frequency", Dimension.FREQUENCY, 1e7, 1e13, "The design frequency.");
    private static final QuantityParameter BEAMWIDTH =
            QuantityParameter.of("beamwidth", Dimension.ANGLE, 1e-3, Math.PI, "The full half-power width.");

    private final Workbench workbench;
    private final Catalog catalog;
    private final Map<String, String> typed =
            new HashMap<>(Map.of(FREQUENCY.key(), "3.8 GHz", BEAMWIDTH.key(), "25 deg"));
    private final WishPage page = new WishPage();
    private boolean working;

    NewHornWizard(Workbench workbench, Catalog catalog) {
        this.workbench = workbench;
        this.catalog = catalog;
        setWindowTitle("New Horn");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    private double value(QuantityParameter parameter) {
        return Values.of(List.of(parameter))
                .withText(parameter.key(), typed.get(parameter.key()))
                .get(parameter);
    }

    private final class WishPage extends WizardPage {
        WishPage() {
            super("wish");
            setTitle("A horn from a wish");
            setDescription("Its type's procedure proposes it, and simulation trims it to the beamwidth.");
        }

        @Override
        public void createControl(@Nullable Composite parent) {
            Composite panel = Widgets.panel(Objects.requireNonNull(parent), 1, 0);
            var form = new Form(panel, (field, text) -> {
                typed.put(field.parameter().key(), text);
                advise();
            });
            Runnable refresh = () -> {
                List<String> types = catalog.hornTypes().stream()
                        .sorted(Comparator.comparing(type -> !(type instanceof DesignProcedure)))
                        .map(HornType::id)
                        .toList();
                setPageComplete(!types.isEmpty() && !working);
                if (!types.isEmpty()) {
                    typed.compute(
                            "type",
                            (key, chosen) -> types.contains(String.valueOf(chosen)) ? chosen : types.getFirst());
                    form.show(
                            List.of(new Form.Group(
                                    "",
                                    "",
                                    List.of(
                                            new ChoiceParameter("type", "The kind of horn.", types),
                                            FREQUENCY,
                                            BEAMWIDTH,
                                            Flare.FEED_GUIDE))),
                            field -> typed.getOrDefault(field.parameter().key(), ""));
                    advise();
                }
            };
            workbench.onPluginsChanged(panel, refresh);
            refresh.run();
            setControl(panel);
        }

        private void advise() {
            setErrorMessage(null);
            boolean proposed = catalog.hornTypes().stream()
                    .anyMatch(
                            type -> type instanceof DesignProcedure && type.id().equals(typed.get("type")));
            setMessage(proposed ? null : "This type has no design procedure, so its form opens for you to fill in.");
        }
    }

    @Override
    public boolean performFinish() {
        var text = new StringWriter();
        working = true;
        try {
            var wish = new Wish(value(FREQUENCY), value(BEAMWIDTH));
            Design start = Synthesis.start(catalog.hornType(typed.get("type")), wish, catalog);
            String feed = typed.getOrDefault(Flare.FEED_GUIDE.key(), "");
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Trimming by simulation", IProgressMonitor.UNKNOWN);
                try {
                    Design fed = feed.isBlank() ? start : Rework.withFeed(start, feed);
                    DesignWriter.write(
                            text,
                            start.type() instanceof DesignProcedure
                                    ? Synthesis.of(fed, wish, Progress.cancelledBy(monitor::isCanceled))
                                            .design()
                                    : fed,
                            Path.of(""));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            workbench.open(DesignKind.ID, Document.unsaved(typed.get("type") + ".horn.toml", text.toString()));
            return true;
        } catch (InvocationTargetException | InterruptedException | InputException e) {
            page.setErrorMessage(Background.inWords(Objects.requireNonNullElse(e.getCause(), e))
                    .getMessage());
            return false;
        } finally {
            working = false;
        }
    }
}
