package org.hornbench.ui.design.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.hornbench.core.InputException;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;
import org.hornbench.ui.design.internal.study.DimensionRows.Cell;
import org.hornbench.ui.design.internal.study.DimensionRows.Row;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The table of a horn's dimensions, in which a study's are ticked and given their ranges or tolerances. */
final class DimensionTable {
    private static final int NARROWEST_PIXELS = 70;
    private static final int PADDING_PIXELS = 14;
    private static final int TICK_PIXELS = 24;
    private static final int BAR_PIXELS = 20;

    private final CheckboxTableViewer viewer;
    private final Map<TableColumn, Function<Row, String>> columns = new LinkedHashMap<>();
    private final Consumer<StudySetup> edited;
    private final Consumer<String> refused;
    /** The viewer's elements are the rows' names, so that an open cell outlasts a change of the set-up. */
    private final Map<String, Row> rows = new LinkedHashMap<>();

    private Optional<DimensionRows> model = Optional.empty();

    /** @param refused is told why a typed text was not taken */
    DimensionTable(Composite parent, StudyKind kind, Consumer<StudySetup> edited, Consumer<String> refused) {
        this.edited = edited;
        this.refused = refused;
        viewer = CheckboxTableViewer.newCheckList(parent, SWT.BORDER | SWT.FULL_SELECTION);
        Widgets.fill(viewer.getTable()).addListener(SWT.Resize, event -> share());
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.getTable().setScrollbarsMode(SWT.NONE); // a bar that floats would not show that there is more
        viewer.getTable().setData("dimensions");
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        var atOneClick = new ColumnViewerEditorActivationStrategy(viewer) {
            @Override
            protected boolean isEditorActivationEvent(@Nullable ColumnViewerEditorActivationEvent event) {
                return super.isEditorActivationEvent(event)
                        || event != null && event.sourceEvent instanceof MouseEvent click && click.button == 1;
            }
        };
        TableViewerEditor.create(
                viewer,
                atOneClick,
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        column("Dimension", Row::label, false);
        column("Present", Row::present, false);
        if (kind == StudyKind.TOLERANCE) {
            editable(Cell.TOLERANCE);
            column("Minimum", row -> row.cells().getOrDefault(Cell.MINIMUM, ""), false);
            column("Maximum", row -> row.cells().getOrDefault(Cell.MAXIMUM, ""), false);
        } else {
            editable(Cell.MINIMUM);
            editable(Cell.MAXIMUM);
        }
        if (kind == StudyKind.SWEEP) {
            editable(Cell.POINTS);
        }
        viewer.addCheckStateListener(event -> {
            var change = Objects.requireNonNull(event);
            apply(row(change.getElement()), (known, row) -> known.ticked(row, change.getChecked()));
        });
    }

    // Each column gets what its texts need, and an equal part of the rest. JFace's own layout knows neither that nor a
    // scroll bar that does not float.
    private void share() {
        var gc = new GC(viewer.getTable());
        Map<TableColumn, Integer> needs = new LinkedHashMap<>();
        columns.forEach((column, text) -> {
            int widest = rows.values().stream()
                    .map(text)
                    .mapToInt(cell -> gc.textExtent(cell).x)
                    .reduce(NARROWEST_PIXELS, Math::max);
            needs.put(column, widest + PADDING_PIXELS + (needs.isEmpty() ? TICK_PIXELS : 0));
        });
        gc.dispose();
        int spare = viewer.getTable().getSize().x
                - BAR_PIXELS
                - needs.values().stream().mapToInt(Integer::intValue).sum();
        needs.forEach((column, need) -> column.setWidth(need + Math.max(0, spare) / needs.size()));
    }

    private Row row(@Nullable Object name) {
        return Objects.requireNonNull(rows.get(String.valueOf(name)));
    }

    private TableViewerColumn column(String heading, Function<Row, String> text, boolean editable) {
        var column = new TableViewerColumn(viewer, viewer.getTable().getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
        column.getColumn().setText(heading);
        columns.put(column.getColumn(), text);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(@Nullable Object name) {
                return text.apply(row(name));
            }

            @Override
            public Color getForeground(@Nullable Object name) {
                Theme theme = Theme.of(viewer.getTable());
                return !row(name).fault().isEmpty() ? theme.bad() : row(name).ticked() ? theme.ink() : theme.faint();
            }

            @Override
            public @Nullable Color getBackground(@Nullable Object name) {
                Theme theme = Theme.of(viewer.getTable());
                return editable && row(name).ticked() ? theme.tint(theme.accent()) : null;
            }

            @Override
            public @Nullable String getToolTipText(@Nullable Object name) {
                return editable
                        ? "Click to type another value."
                        : row(name)
                                .knob()
                                .map(knob -> knob.parameter().help().replaceFirst("; or give.*", "."))
                                .orElse(null);
            }
        });
        return column;
    }

    private void editable(Cell cell) {
        var editor = new TextCellEditor(viewer.getTable(), SWT.RIGHT);
        Function<Row, String> text = row -> row.cells().getOrDefault(cell, "");
        column(Wording.label(cell.name().toLowerCase(Locale.ROOT)), text, true)
                .setEditingSupport(new EditingSupport(viewer) {
                    @Override
                    protected CellEditor getCellEditor(@Nullable Object name) {
                        return editor;
                    }

                    @Override
                    protected boolean canEdit(@Nullable Object name) {
                        return row(name).knob().isPresent();
                    }

                    @Override
                    protected Object getValue(@Nullable Object name) {
                        return text.apply(row(name));
                    }

                    @Override
                    protected void setValue(@Nullable Object name, @Nullable Object typed) {
                        if (!text.apply(row(name)).equals(typed)) {
                            apply(row(name), (known, row) -> known.typed(row, cell, String.valueOf(typed)));
                        }
                    }
                });
    }

    private void apply(Row row, BiFunction<DimensionRows, Row, StudySetup> edit) {
        try {
            edited.accept(edit.apply(model.orElseThrow(), row));
        } catch (InputException e) {
            viewer.setChecked(row.name(), row.ticked());
            refused.accept(
                    row.knob().map(knob -> DimensionRows.inWords(knob, e)).orElse(e.problem()));
        }
    }

    Optional<StudySetup> setup() {
        return model.map(DimensionRows::setup);
    }

    List<Row> rows() {
        return List.copyOf(rows.values());
    }

    void show(DimensionRows shown) {
        model = Optional.of(shown);
        List<Row> now = shown.rows();
        List<String> names = now.stream().map(Row::name).toList();
        boolean same = names.equals(List.copyOf(rows.keySet()));
        if (!same) {
            viewer.cancelEditing();
            viewer.setInput(List.of());
            rows.clear();
        }
        now.forEach(row -> rows.put(row.name(), row));
        if (same) {
            viewer.update(names.toArray(), null);
        } else {
            viewer.setInput(names);
        }
        viewer.setCheckedElements(
                now.stream().filter(Row::ticked).map(Row::name).toArray());
        if (!viewer.isCellEditorActive()) {
            share();
        }
    }
}
