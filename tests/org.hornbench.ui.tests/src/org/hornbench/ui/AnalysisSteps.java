package org.hornbench.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Works the tools of the editor of analyses. */
final class AnalysisSteps {
    private AnalysisSteps() {}

    /** Presses a tool, found by the start of its tip. */
    static void tool(Robot robot, String tip) {
        robot.until(() -> robot.all(ToolBar.class)
                        .filter(ToolBar::isVisible)
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item -> item.getEnabled()
                                && String.valueOf(item.getToolTipText()).startsWith(tip))
                        .findFirst())
                .notifyListeners(SWT.Selection, null);
        robot.waitFor(() -> true);
    }

    /** Returns the entries of the menu that adds a step. */
    static List<MenuItem> offered(Robot robot) {
        Menu menu = robot.until(() -> robot.all(ToolBar.class)
                        .filter(ToolBar::isVisible)
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item -> "Add a processing step".equals(item.getData()))
                        .map(ToolItem::getParent)
                        .findFirst())
                .getMenu();
        menu.notifyListeners(SWT.Show, null);
        return List.of(menu.getItems());
    }

    static void add(Robot robot, String name) {
        offered(robot).stream()
                .filter(item -> item.getText().equals(name))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
    }

    /** Waits for a figure of the headline to start with a text. */
    static void headline(Robot robot, String caption, String start) {
        robot.waitFor(() -> robot.field(Label.class, caption).getText().startsWith(start));
    }

    static List<String> tabs(Robot robot) {
        return robot.all(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .map(CTabItem::getText)
                .toList();
    }

    /** Returns the words of all labels, buttons and lists that name an option or a key. */
    static List<String> jargon(Robot robot) {
        return Stream.of(
                        robot.all(Label.class).map(Label::getText),
                        robot.all(Button.class).map(Button::getText),
                        robot.all(Combo.class).flatMap(combo -> Arrays.stream(combo.getItems())))
                .flatMap(texts -> texts)
                .filter(text ->
                        text.matches("(?s).*(--[a-z]|[a-z0-9]=[a-z]|antenna\\.[a-z]|\\[[a-z]+]|hornbench [a-z]).*"))
                .toList();
    }
}
