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
    private static final int NARROWEST_PIXELS = 460;
    private static final int BAR_PIXELS = 20;

    private final CheckboxTableViewer viewer;
    private final Map<TableColumn, Integer> weights = new LinkedHashMap<>();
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
        column("Dimension", 20, Row::label, false);
        column("Present", 12, Row::present, false);
        if (kind == StudyKind.TOLERANCE) {
            editable(Cell.TOLERANCE, 11);
            column("Minimum", 11, row -> row.cells().getOrDefault(Cell.MINIMUM, ""), false);
            column("Maximum", 11, row -> row.cells().getOrDefault(Cell.MAXIMUM, ""), false);
        } else {
            editable(Cell.MINIMUM, 11);
            editable(Cell.MAXIMUM, 11);
        }
        if (kind == StudyKind.SWEEP) {
            editable(Cell.POINTS, 7);
        }
        viewer.addCheckStateListener(event -> {
            var change = Objects.requireNonNull(event);
            apply(row(change.getElement()), (known, row) -> known.ticked(row, change.getChecked()));
        });
    }

    // JFace's own layout leaves no room for a scroll bar that does not float.
    private void share() {
        int room = Math.max(NARROWEST_PIXELS, viewer.getTable().getSize().x - BAR_PIXELS);
        int total = weights.values().stream().mapToInt(Integer::intValue).sum();
        weights.forEach((column, weight) -> column.setWidth(room * weight / total));
    }

    private Row row(@Nullable Object name) {
        return Objects.requireNonNull(rows.get(String.valueOf(name)));
    }

    private TableViewerColumn column(String heading, int weight, Function<Row, String> text, boolean editable) {
        var column = new TableViewerColumn(viewer, viewer.getTable().getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
        column.getColumn().setText(heading);
        weights.put(column.getColumn(), weight);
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

    private void editable(Cell cell, int weight) {
        var editor = new TextCellEditor(viewer.getTable(), SWT.RIGHT);
        Function<Row, String> text = row -> row.cells().getOrDefault(cell, "");
        column(Wording.label(cell.name().toLowerCase(Locale.ROOT)), weight, text, true)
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
    }
}
