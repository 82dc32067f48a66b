package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hornbench.ui.internal.StatusBar;
import org.hornbench.ui.internal.views.Navigator;
import org.hornbench.ui.internal.views.OutlineView;
import org.hornbench.ui.internal.views.ProblemsView;
import org.hornbench.ui.internal.views.PropertiesView;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Item;
import org.hornbench.ui.kit.EditorContext.Problem;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source text, the shared views, the status bar, the settings and the manual. */
class ShellTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void theSourceIsColouredMarkedAndSearched() {
        try (var robot = new Robot(folder)) {
            Document document = Document.untitled("a.toml", "# Radius\n[horn]\nradius = \"28 mm\"\nlength = 3\n");
            var tabs = new Tabs(robot.shell);
            tabs.add("Form");
            SourceView.create(tabs.add("Source"), document);
            robot.shell.layout();
            StyledText text = robot.all(StyledText.class).findFirst().orElseThrow();
            robot.site.context(document).setProblems("test", List.of(new Problem(true, "No unit.", 4, () -> {})));
            assertEquals(
                    List.of(false, true),
                    Stream.of(2, 3).map(line -> styles(text, line)[0].underline).toList());
            assertNotEquals(styles(text, 2)[0].foreground, styles(text, 2)[1].foreground);
            robot.site.context(document).setProblems("test", List.of());
            assertFalse(styles(text, 3)[0].underline);

            SourceView.within(robot.shell).orElseThrow().find();
            assertEquals("Source", tabs.selected());
            robot.type("find", "radius");
            robot.label("1 of 2");
            robot.field(Text.class, "find").notifyListeners(SWT.DefaultSelection, null);
            assertEquals(2, text.getLineAtOffset(text.getSelection().x));
            robot.type("replace", "$1");
            robot.press("Replace All");
            assertEquals("# $1\n[horn]\n$1 = \"28 mm\"\nlength = 3\n", document.text());
            document.undo();
            assertFalse(document.isDirty());
        }
    }

    private static StyleRange[] styles(StyledText text, int line) {
        var found = new AtomicReference<StyleRange[]>();
        LineStyleListener listener = event -> {
            if (event.lineOffset == text.getOffsetAtLine(line)) {
                found.set(event.styles);
            }
        };
        text.addLineStyleListener(listener);
        text.setFont(text.getFont()); // which drops the lines that were set before
        text.getLocationAtOffset(text.getOffsetAtLine(line) + 1);
        text.removeLineStyleListener(listener);
        return found.get();
    }

    @Test
    void theViewsFollowTheDocumentInFront() {
        try (var robot = new Robot(folder)) {
            Document first = Document.untitled("a", "");
            var revealed = new AtomicBoolean();
            robot.opened.add(first);
            for (ViewKind view : List.of(new ProblemsView(), new OutlineView(), new PropertiesView())) {
                view.create(Widgets.panel(robot.shell, 1, 0), robot.site);
            }
            robot.shell.layout();
            robot.label("no errors or warnings");
            EditorContext context = robot.site.context(first);
            context.setProblems("test", List.of(Problem.warning("Give --encoding GBK.")));
            robot.label("Set “Encoding” to GBK.");
            var flare = new Item(
                    "Flare",
                    List.of(new EditorContext.Property("Length", "350 mm")),
                    List.of(),
                    () -> revealed.set(true));
            context.setOutline(List.of(flare));
            Tree outline = robot.all(Tree.class).findFirst().orElseThrow();
            var click = new Event();
            click.item = outline.getItem(0);
            outline.notifyListeners(SWT.Selection, click);
            assertTrue(revealed.get());
            robot.site.setSelection(flare);
            robot.label("350 mm");

            robot.opened.add(Document.untitled("b", ""));
            robot.site.fire(Site.Change.EDITORS);
            robot.label("no errors or warnings");
            assertEquals(0, outline.getItemCount());
        }
    }

    @Test
    void theStatusBarForgetsAMendedErrorAndStopsWork() {
        try (var robot = new Robot(folder)) {
            Document document = Document.untitled("a", "wrong");
            robot.opened.add(document);
            var bar = new StatusBar(robot.shell, robot.site);
            robot.shell.layout();
            ToolItem count = robot.all(ToolBar.class).findFirst().orElseThrow().getItem(0);
            robot.site
                    .context(document)
                    .setProblems(
                            "test",
                            List.of(
                                    new Problem(true, "No unit.", 1, () -> {}),
                                    Problem.warning("a"),
                                    Problem.warning("b")));
            assertEquals("1 error, 2 warnings", count.getText());
            bar.show("a cannot be read.");
            Label message = robot.label("a cannot be read.");
            document.edit("right", "");
            robot.site.context(document).setProblems("test", List.of());
            robot.site.fire(Site.Change.EDITORS);
            assertEquals(List.of("No problems", ""), List.of(count.getText(), message.getText()));

            List<String> told = new ArrayList<>();
            robot.site
                    .createBackgroundWork(robot.shell, "Sweeping")
                    .<String>run(
                            0,
                            progress -> {
                                progress.report("Points", 1, 4);
                                while (true) {
                                    progress.checkCancelled();
                                    LockSupport.parkNanos(2_000_000);
                                }
                            },
                            told::add,
                            problem -> told.add(problem.problem()));
            robot.label("Sweeping: Points, 1 of 4");
            assertEquals(
                    List.of(250),
                    robot.all(ProgressBar.class)
                            .filter(Control::isVisible)
                            .map(ProgressBar::getSelection)
                            .toList());
            robot.all(ToolBar.class).toList().getLast().getItem(0).notifyListeners(SWT.Selection, null);
            robot.waitFor(() -> told.equals(List.of("Stopped.")));
        }
    }

    @Test
    void theFilesFollowTheUsersFolderAndTheDisk() throws IOException {
        Path lab = Files.createDirectories(folder.resolve("lab"));
        Path file = Files.writeString(lab.resolve("b.horn.toml"), "format = 1\n");
        try (var robot = new Robot(folder)) {
            robot.show(new Navigator());
            Tree tree = robot.all(Tree.class).findFirst().orElseThrow();
            Supplier<List<String>> names =
                    () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList();
            robot.waitFor(() -> names.get().contains("conical-smooth.horn.toml"));
            robot.opened.add(Document.of(file));
            robot.site.fire(Site.Change.EDITORS);
            robot.waitFor(() -> names.get().equals(List.of("b.horn.toml")) && tree.getSelectionCount() == 1);
            assertEquals(Icons.get("file-horn"), tree.getItem(0).getImage());

            robot.chosen = Optional.of(lab.resolve("A.horn.toml"));
            tree.getMenu().notifyListeners(SWT.Show, null);
            Stream.of(tree.getMenu().getItems())
                    .filter(item -> item.getText().startsWith("Make a"))
                    .forEach(item -> item.notifyListeners(SWT.Selection, null));
            Files.createDirectory(lab.resolve("runs"));
            robot.waitFor(() -> names.get().equals(List.of("runs", "A.horn.toml", "b.horn.toml")));
            assertEquals("format = 1\n", Files.readString(lab.resolve("A.horn.toml")));

            robot.site.settings().set(Settings.FOLDER, lab.resolve("runs").toString());
            robot.opened.add(Document.of(lab.resolve("A.horn.toml")));
            robot.site.fire(Site.Change.EDITORS);
            assertEquals(lab.resolve("runs"), robot.site.workingFolder());
        }
    }

    @Test
    void theManualOpensAtThePageOfAControl() {
        try (var robot = new Robot(folder)) {
            Composite panel = Widgets.panel(robot.shell, 1, 0);
            Help.topic(panel, "workbench.md#preferences");
            robot.site.showHelp(Help.topicOf(Widgets.label(panel, "")).orElseThrow());
            robot.waitFor(() ->
                    robot.all(Shell.class).anyMatch(shell -> shell.getText().equals("Workbench – Manual")));
            robot.type("search", "Slurm");
            assertTrue(robot.all(Table.class)
                    .flatMap(table -> Stream.of(table.getItems()))
                    .anyMatch(item -> item.getText().startsWith("Studies")));
        }
    }

    @Test
    void theSettingsOfTheFirstReleaseKeepTheirLetters() throws IOException {
        Files.writeString(
                folder.resolve("workbench.properties"), "folder=/home/jürgen/測定\nlength-unit=in\ntheme=dark\n");
        new Settings(folder).save();
        var settings = new Settings(folder);
        assertEquals(
                List.of("/home/jürgen/測定", "in", "dark"),
                List.of(settings.get(Settings.FOLDER), settings.lengthUnit().symbol(), settings.get(Settings.THEME)));
        assertTrue(settings.store().getBoolean(Settings.REOPEN));
    }
}
