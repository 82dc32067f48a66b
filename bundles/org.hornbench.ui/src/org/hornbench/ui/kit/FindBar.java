package org.hornbench.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Finds and replaces words in a text, whatever their case. It is hidden until it is asked for. */
final class FindBar {
    private final Composite bar;
    private final StyledText source;
    private final Text wanted;
    private final Text replacement;
    private final Label count;

    /** Replacing all goes through {@code edit}, so that it is one step of undo. */
    FindBar(Composite parent, StyledText source, Consumer<String> edit) {
        this.source = source;
        bar = Widgets.wide(Widgets.panel(parent, 2, 3));
        wanted = Widgets.entry(bar, "Find", () -> find(source.getSelection().x, true));
        wanted.setData("find");
        wanted.addListener(SWT.DefaultSelection, event -> find(source.getSelection().y, true));

        var tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, "up", "Previous", () -> find(source.getSelection().x, false));
        Widgets.tool(tools, "down", "Next (Enter)", () -> find(source.getSelection().y, true));
        Widgets.tool(tools, "close", "Close (Esc)", this::close);
        replacement = Widgets.entry(bar, "Replace with", () -> {});
        replacement.setData("replace");
        count = new Label(bar, SWT.NONE);
        Composite buttons = Widgets.bar(bar, 2);
        ((GridData) buttons.getLayoutData()).horizontalSpan = 2;
        Widgets.button(buttons, "Replace", this::replace);
        Widgets.button(buttons, "Replace All", () -> {
            if (!wanted.getText().isEmpty()) {
                edit.accept(matcher().replaceAll(Matcher.quoteReplacement(replacement.getText())));
                find(0, true);
            }
        });
        for (Control control : List.of(wanted, replacement, source)) {
            control.addListener(SWT.KeyDown, key -> {
                if (key.keyCode == SWT.ESC) {
                    close();
                }
            });
        }
        Widgets.reveal(bar, false);
    }

    void open() {
        Widgets.reveal(bar, true);
        if (source.getSelectionText().matches(".+")) {
            wanted.setText(source.getSelectionText());
        }
        wanted.selectAll();
        wanted.setFocus();
    }

    private void close() {
        Widgets.reveal(bar, false);
        source.setFocus();
    }

    private Matcher matcher() {
        return Pattern.compile(wanted.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(source.getText());
    }

    private void find(int from, boolean forward) {
        List<MatchResult> all =
                wanted.getText().isEmpty() ? List.of() : matcher().results().toList();
        if (all.isEmpty()) {
            Widgets.say(count, wanted.getText().isEmpty() ? "" : "Not found", true);
            return;
        }
        long before = all.stream().filter(match -> match.start() < from).count();
        int index = Math.floorMod(forward ? before : before - 1, all.size());
        source.setSelection(all.get(index).start(), all.get(index).end());
        Widgets.say(count, index + 1 + " of " + all.size(), false);
    }

    private void replace() {
        int start = source.getSelection().x;
        if (!wanted.getText().isEmpty() && source.getSelectionText().equalsIgnoreCase(wanted.getText())) {
            source.replaceTextRange(start, source.getSelectionCount(), replacement.getText());
            start += replacement.getText().length();
        }
        find(start, true);
    }
}
