package org.hornbench.ui.kit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.core.InputException;

/** Common widgets in one line each. */
public final class Widgets {
    /** Starts the settings that Reset Layout forgets. */
    public static final String LAYOUT = "layout.";

    /** What a control has before its first layout. GTK complains of one that is too small for its scroll bars. */
    private static final int FIRST_SIZE = 600;

    private Widgets() {}

    /** Returns a grid of columns that fills its place. */
    public static Composite panel(Composite parent, int columns, int margin) {
        var panel = new Composite(parent, SWT.NONE);
        var layout = new GridLayout(columns, false);
        layout.marginWidth = margin;
        layout.marginHeight = margin;
        layout.verticalSpacing = 3;
        panel.setLayout(layout);
        return fill(panel);
    }

    /** Returns a row of so many controls, across the top of a panel. */
    public static Composite bar(Composite parent, int columns) {
        return wide(panel(parent, columns, 0));
    }

    /** Makes a control take all the room that its grid has. */
    public static <C extends Control> C fill(C control) {
        return place(control, true);
    }

    /** Makes a control as wide as its grid allows, and no wider however long its text. */
    public static <C extends Control> C wide(C control) {
        return place(control, false);
    }

    private static <C extends Control> C place(C control, boolean tall) {
        if (tall && control.getSize().y < FIRST_SIZE) {
            control.setSize(FIRST_SIZE, FIRST_SIZE);
        }
        if (control.getParent().getLayout() instanceof GridLayout) {
            var data = new GridData(SWT.FILL, tall ? SWT.FILL : SWT.CENTER, true, tall);
            data.widthHint = 40;
            data.heightHint = tall ? 40 : SWT.DEFAULT;
            control.setLayoutData(data);
        }
        return control;
    }

    /** Shows or hides a control of a grid, whose room goes with it. */
    public static void reveal(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.requestLayout();
        }
    }

    public static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(plain(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = wide(label(parent, text));
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return label;
    }

    /** Returns a user's text as a label must have it, where a single ampersand would mark a mnemonic. */
    public static String plain(String text) {
        return org.hornbench.core.Text.oneLine(text).replace("&", "&&");
    }

    /** Sets a label's text, in the colour of a problem or in the usual one. */
    public static void say(Label label, String text, boolean problem) {
        label.setForeground(problem ? Theme.of(label).bad() : null);
        if (!label.getText().equals(plain(text))) {
            label.setText(plain(text));
            label.requestLayout();
        }
    }

    /** Returns a button. A failure of its action is told in a dialog. */
    public static Button button(Composite parent, String text, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> attempt(parent, action));
        return button;
    }

    /** Returns a field for one line, with a hint that shows while it is empty. */
    public static Text entry(Composite parent, String hint, Runnable changed) {
        var entry = wide(new Text(parent, SWT.BORDER));
        entry.setMessage(hint);
        entry.addListener(SWT.Modify, event -> changed.run());
        return entry;
    }

    public static Combo choice(Composite parent, List<String> items, Runnable chosen) {
        var combo = new Combo(parent, SWT.READ_ONLY);
        offer(combo, items);
        combo.addListener(SWT.Selection, event -> attempt(parent, chosen));
        combo.addListener(SWT.MouseWheel, event -> event.doit = false); // scrolling a form must not edit it
        return combo;
    }

    /** Replaces a list's items, and keeps the choice if it is still among them. */
    public static void offer(Combo combo, List<String> items) {
        if (!items.equals(List.of(combo.getItems()))) {
            String chosen = combo.getText();
            combo.setItems(items.toArray(String[]::new));
            combo.select(Math.max(0, items.indexOf(chosen)));
            combo.requestLayout();
        }
    }

    /** Returns a box of text that can be read and copied. */
    public static Text notes(Composite parent) {
        return fill(new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    }

    /** Returns a panel that scrolls when it is too tall. Call {@link #refit} after changing what it holds. */
    public static Composite scrolled(Composite parent, int columns) {
        var scroller = fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        Composite content = panel(scroller, columns, 6);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> refit(content));
        return content;
    }

    public static void refit(Composite content) {
        var scroller = (ScrolledComposite) content.getParent();
        scroller.setMinHeight(content.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
        content.layout();
    }

    /** Gives a sash its weights: those that the user last left it at, or the usual ones. */
    public static void remember(SashForm sash, String key, int... usual) {
        Site site = Site.of(sash);
        String kept = site.settings().get(LAYOUT + key);
        sash.setWeights(
                kept.matches("[1-9]\\d{0,5}( [1-9]\\d{0,5}){" + (usual.length - 1) + "}")
                        ? Arrays.stream(kept.split(" "))
                                .mapToInt(Integer::parseInt)
                                .toArray()
                        : usual);
        String start = weights(sash);
        site.on(Site.Change.LAYOUT, sash, () -> sash.setWeights(usual));
        sash.getChildren()[0].addListener(SWT.Resize, event -> {
            if (!weights(sash).equals(start)) {
                site.settings().set(LAYOUT + key, weights(sash));
            }
        });
    }

    private static String weights(SashForm sash) {
        return Arrays.stream(sash.getWeights()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    /** Runs an action every so many milliseconds, for as long as a control lives. */
    public static void every(Control owner, int millis, Runnable action) {
        var tick = new Runnable() {
            @Override
            public void run() {
                owner.getDisplay().timerExec(millis, this);
                action.run();
            }
        };
        owner.getDisplay().timerExec(millis, tick);
        owner.addDisposeListener(event -> owner.getDisplay().timerExec(-1, tick));
    }

    /** Runs an action, tells any failure in a dialog, and returns whether there was none. */
    public static boolean attempt(Control owner, Runnable action) {
        Shell shell = owner.getShell();
        try {
            action.run();
            return true;
        } catch (RuntimeException | Error e) {
            tell(shell, Background.inWords(e));
            return false;
        }
    }

    public static void tell(Control owner, InputException problem) {
        MessageDialog.openError(
                owner.getShell(),
                "Hornbench",
                Wording.of(String.valueOf(problem.getMessage()))
                        .lines()
                        .map(Widgets::plain)
                        .collect(Collectors.joining("\n")));
    }

    /** Adds an entry to a menu. A failure of its action is told in a dialog. */
    public static MenuItem item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> attempt(menu.getShell(), action));
        return item;
    }

    /** Puts a text on the clipboard. */
    public static void copy(Control owner, String text) {
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(owner.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** Returns a link. A failure of its action is told in a dialog. */
    public static Link link(Composite parent, String text, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + plain(text).replace("<", "‹") + "</a>");
        link.addListener(SWT.Selection, event -> attempt(parent, action));

        return link;
    }

    /** Colours a control now, and again after each change of theme. */
    public static void themed(Control control, Consumer<Theme> colour) {
        colour.accept(Theme.of(control));
        Site.of(control).on(Site.Change.APPEARANCE, control, () -> colour.accept(Theme.of(control)));
    }

    /** Adds a button with an icon to a tool bar. A failure of its action is told in a dialog. */
    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        var item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.get(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> attempt(bar, action));
        return item;
    }

    /** Opens a file or a folder in the program that the system has for it. */
    public static void launch(Path path) {
        if (!org.eclipse.swt.program.Program.launch(path.toString())) {
            throw new InputException("The system has no program that opens this.", "Open it from one of your own.")
                    .at(path.toString(), 0);
        }
    }
}
