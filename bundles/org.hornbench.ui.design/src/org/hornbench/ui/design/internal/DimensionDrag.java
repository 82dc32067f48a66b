package org.hornbench.ui.design.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Wording;

/** Turns a drag on the section into edits of the file, which undo as one. The horn stays as it last could be built. */
final class DimensionDrag implements SectionView.Editing {
    private static final int SHOWN_DIGITS = 6;

    private final Optional<DesignForm> form;
    private final Document document;
    private final Catalog catalog;
    private final Site site;
    private final Background checking;
    private final BooleanSupplier drawing;
    private Optional<Runnable> next = Optional.empty();
    private int drags;

    /** @param drawing says whether the last edit has yet to be drawn. Call {@link #resume} once it has been */
    DimensionDrag(
            Control owner, Optional<DesignForm> form, Document document, Catalog catalog, BooleanSupplier drawing) {
        this.form = form;
        this.document = document;
        this.catalog = catalog;
        this.drawing = drawing;
        site = Site.of(owner);
        checking = new Background(owner, "Dragging");
    }

    @Override
    public String caption(DimensionLine line) {
        Form.Cell cell = line.cell();
        String name = Wording.label(DesignForm.quantity(cell).key())
                + (cell.field().parameter() instanceof TableParameter ? " " + (cell.row() + 1) + ":" : "");
        return name + " "
                + form.orElseThrow().written(cell, line.value(), SHOWN_DIGITS).replace(" deg", "°");
    }

    @Override
    public boolean hasHandle(DimensionLine line) {
        return form.orElseThrow().line(line.cell().field()) > 0 && line.value() != 0;
    }

    @Override
    public void grabbed(DimensionLine line) {
        drags++;
        form.orElseThrow().form().focus(line.cell());
    }

    // The mouse asks more often than a horn can be built and drawn, so only its latest wish waits.
    @Override
    public void dragged(DimensionLine line, double value, double pixelM) {
        String name = "drag " + drags;
        next = Optional.of(() -> edit(line, value, pixelM, name));
        resume();
    }

    void resume() {
        if (!checking.isRunning() && !drawing.getAsBoolean()) {
            Optional<Runnable> due = next;
            next = Optional.empty();
            due.ifPresent(action -> site.ask(() -> {
                action.run();
                return true;
            }));
        }
    }

    private void edit(DimensionLine line, double value, double pixelM, String name) {
        DesignForm fields = form.orElseThrow();
        double unitSi = fields.unitSi(line.cell());
        BigDecimal number = BigDecimal.valueOf(
                        Math.max(value, DesignForm.quantity(line.cell()).min()) / unitSi)
                .setScale(-line.finestDigit(pixelM, unitSi), RoundingMode.HALF_EVEN);
        String before = document.text();
        String text = fields.with(line.cell(), (number.toPlainString() + " " + fields.unit(line.cell())).strip());
        Path place = document.path().orElse(Path.of(document.name()));
        checking.run(
                0,
                progress -> DesignFile.read(InputFile.ofText(place, text), catalog),
                sound -> {
                    site.showStatus("");
                    if (document.text().equals(before)) {
                        document.edit(text, name);
                    }
                    resume();
                },
                problem -> {
                    site.showStatus(fields.plain(problem.problem()));
                    resume();
                });
    }
}
