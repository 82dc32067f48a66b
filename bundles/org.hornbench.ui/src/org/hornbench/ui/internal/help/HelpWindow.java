package org.hornbench.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hornbench.ui.internal.help.Manual.Place;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The manual's window, with its contents and a search. There is one at most. */
public final class HelpWindow {

    private static final String OWNER = "owner";

    private final Shell shell;
    private final Manual manual;
    private final Text query;
    private final Table list;
    private final Button back;
    private final ManualView view;
    private final Deque<Place> history = new ArrayDeque<>();
    private ManualPage page;

    private HelpWindow(Shell shell, Manual manual) {
        this.shell = shell;
        this.manual = manual;
        page = manual.pages().getFirst();
        shell.setLayout(new FillLayout());
        shell.setImage(Icons.get("help"));
        shell.setData(HelpWindow.class.getName(), this);
        var sash = new SashForm(shell, SWT.HORIZONTAL);
        Composite left = Widgets.panel(sash, 2, 4);
        back = Widgets.button(left, "", this::goBack);
        back.setImage(Icons.get("back"));
        back.setToolTipText("Back");
        query = Widgets.wide(new Text(left, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        query.setMessage("Search the manual");
        query.setData("search");
        query.addListener(SWT.Modify, event -> list());
        list = Widgets.fill(new Table(left, SWT.FULL_SELECTION));
        ((GridData) list.getLayoutData()).horizontalSpan = 2;
        list.addListener(SWT.Selection, event -> go((Place) event.item.getData()));
        view = new ManualView(sash, this::follow);
        sash.setWeights(26, 74);
        list();
    }

    /** Opens the manual at a topic such as {@code studies.md#tolerances}, over the shell that asks. */
    public static void show(Shell owner, String topic) {
        Optional<HelpWindow> open = Stream.of(owner.getDisplay().getShells())
                .filter(each -> each.getData(OWNER) == owner)
                .map(each -> each.getData(HelpWindow.class.getName()))
                .filter(HelpWindow.class::isInstance)
                .map(HelpWindow.class::cast)
                .findFirst();
        if (open.isPresent()) {
            open.get().follow(topic);
            open.get().shell.setActive();
        } else if (owner.getData(HelpWindow.class.getName()) == null) {
            new Background(owner, "Opening the manual")
                    .run(
                            0,
                            progress -> Manual.read(Site.home()),
                            manual -> open(owner, manual, topic),
                            problem -> Widgets.tell(owner, problem));
        }
    }

    private static void open(Shell owner, Manual manual, String topic) {
        // It may go behind the main window, but only the children of a modal dialog get any keys.
        var shell = owner.getParent() == null
                ? new Shell(owner.getDisplay(), SWT.SHELL_TRIM)
                : new Shell(owner, SWT.SHELL_TRIM);
        shell.setData(OWNER, owner);
        owner.addDisposeListener(event -> shell.dispose());
        shell.addListener(SWT.Traverse, key -> {
            if (key.detail == SWT.TRAVERSE_ESCAPE) {
                key.doit = false;
                shell.close();
            }
        });
        Rectangle screen = owner.getMonitor().getClientArea();
        int width = Math.min(1040, screen.width * 3 / 4);
        shell.setBounds(screen.x + screen.width - width - 20, screen.y + 40, width, Math.min(900, screen.height - 100));
        var window = new HelpWindow(shell, manual);
        shell.open();
        window.follow(topic);
        window.history.clear();
        window.back.setEnabled(false);
        window.view.setFocus();
    }

    private void list() {
        List<Place> places = query.getText().isBlank()
                ? manual.pages().stream()
                        .map(each -> new Place(each, 0, each.title()))
                        .toList()
                : manual.search(query.getText());
        list.removeAll();
        for (Place place : places) {
            var item = new TableItem(list, SWT.NONE);
            item.setText(place.label());
            item.setData(place);
        }
        if (places.isEmpty()) {
            var item = new TableItem(list, SWT.NONE);
            item.setText("No page has these words.");
            item.setData(new Place(page, 0, ""));
        }
    }

    private void follow(String link) {
        if (link.matches("https?://.*")) {
            Program.launch(link);
        } else {
            manual.find(link, page).ifPresent(this::go);
        }
    }

    private void go(Place place) {
        history.push(new Place(page, view.block(), ""));
        display(place);
    }

    private void goBack() {
        display(history.pop());
    }

    private void display(Place place) {
        page = place.page();
        view.show(page, place.block());
        shell.setText(page.title() + " – Manual");
        back.setEnabled(!history.isEmpty());
        if (query.getText().isBlank()) {
            list.setSelection(manual.pages().indexOf(page));
        }
    }
}
