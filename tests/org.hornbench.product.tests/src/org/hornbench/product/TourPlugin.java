package org.hornbench.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A plug-in that tours the real window. It follows the lines of tour.txt, each a file to open or a path through the
 * menus, and shows every tab that this brings. It lists the pages in pages.txt and what is wrong with them in
 * faults.txt, and saves a picture of each if the environment names a folder in {@code HORNBENCH_SCREENSHOTS}.
 */
final class TourPlugin {
    private static final String SOURCE = """
        public static class Tour implements ViewKind {
          final List<String> pages = new ArrayList<>();
          final Set<String> faults = new LinkedHashSet<>();
          Shell shell;
          Display display;
          public String id() { return "tour"; }
          public String label() { return "Tour"; }
          public Placement placement() { return Placement.BOTTOM; }
          public void create(Composite parent, Workbench workbench) {
            if (shell != null) {
              return; // Reset Layout has opened it again
            }
            shell = workbench.shell();
            display = shell.getDisplay();
            display.timerExec(500, () -> {
              closeOwnTab(parent);
              try {
                for (String line : Files.readAllLines(Path.of("tour.txt"))) {
                  String name = line.replaceFirst(".*/", "");
                  Runnable closer = () -> closeDialogs(name);
                  if (line.contains(" > ")) {
                    // A modal dialog keeps this thread until it is closed.
                    display.timerExec(1500, closer);
                    choose(shell.getMenuBar(), List.of(line.split(" > ")));
                  } else {
                    workbench.open(Path.of(line));
                  }
                  rest();
                  display.timerExec(-1, closer);
                  closer.run();
                  visit(shell, name, !line.contains(" > "));
                }
                Files.write(Path.of("pages.txt"), pages);
                Files.write(Path.of("faults.txt"), faults);
              } catch (java.io.IOException e) {
                throw new java.io.UncheckedIOException(e);
              }
            });
          }
          void closeOwnTab(Control control) {
            if (control instanceof CTabFolder tabs) {
              Event click = new Event();
              Rectangle tab = tabs.getItem(0).getBounds();
              click.setBounds(new Rectangle(tab.x + 5, tab.y + 5, 0, 0));
              click.button = 2;
              tabs.notifyListeners(SWT.MouseDown, click);
              tabs.notifyListeners(SWT.MouseUp, click);
            } else {
              closeOwnTab(control.getParent());
            }
          }
          void choose(Menu menu, List<String> path) {
            menu.notifyListeners(SWT.Show, null);
            MenuItem item = Arrays.stream(menu.getItems())
                .filter(each -> each.getText().replace("&", "").startsWith(path.get(0))).findFirst().orElseThrow();
            if (path.size() > 1) {
              choose(item.getMenu(), path.subList(1, path.size()));
            } else {
              item.notifyListeners(SWT.Selection, null);
            }
            menu.notifyListeners(SWT.Hide, null);
          }
          void closeDialogs(String name) {
            for (Shell dialog : display.getShells()) {
              if (dialog != shell && dialog.isVisible() && !dialog.getText().isEmpty()) {
                inspect(dialog, name + " > " + dialog.getText());
                dialog.close();
              }
            }
          }
          // Work that is under way shows a Stop button in the status bar.
          void rest() {
            for (long calm = System.nanoTime(); System.nanoTime() - calm < 450_000_000L; ) {
              long before = System.nanoTime();
              if (display.readAndDispatch()) {
                calm += System.nanoTime() - before; // only idle time counts
              } else {
                display.timerExec(30, () -> {});
                display.sleep();
                if (shown(shell).stream().anyMatch(each -> each instanceof ToolBar bar && bar.getItemCount() == 1
                    && "Stop".equals(bar.getItem(0).getToolTipText()))) {
                  calm = System.nanoTime();
                }
              }
            }
          }
          List<Control> shown(Control control) {
            List<Control> found = new ArrayList<>();
            if (control.getVisible()) {
              found.add(control);
              for (Control child : control instanceof Composite all ? all.getChildren() : new Control[0]) {
                found.addAll(shown(child));
              }
            }
            return found;
          }
          void visit(Control root, String name, boolean withTabs) {
            inspect(shell, name);
            List<Control> left = shown(root);
            while (withTabs && !left.isEmpty()) {
              // The stacks of editors and views are e4's, which marks them.
              if (left.remove(0) instanceof CTabFolder tabs && !tabs.isDisposed()
                  && tabs.getData("modelElement") == null) {
                left.removeAll(shown(tabs));
                CTabItem first = tabs.getSelection();
                for (CTabItem item : tabs.getItems()) {
                  select(item);
                  visit(item.getControl(), item == first ? name : name + " > " + item.getText(), true);
                }
                select(first);
              }
            }
          }
          void select(CTabItem item) {
            if (item.getParent().getSelection() != item) {
              Event event = new Event();
              event.item = item;
              item.getParent().setSelection(item);
              item.getParent().notifyListeners(SWT.Selection, event);
              rest();
            }
          }
          void inspect(Shell window, String page) {
            if (pages.contains(page)) {
              return;
            }
            pages.add(page);
            for (Control control : shown(window)) {
              String text = control instanceof Label label ? label.getText()
                  : control instanceof Link link ? link.getText()
                  : control instanceof Button button ? button.getText()
                  : control instanceof org.eclipse.swt.widgets.Text box && !box.getEditable() ? box.getText() : "";
              for (String words : List.of(text, String.valueOf(control.getToolTipText()))) {
                if (words.matches("(?s)(.*[ (])?(--|hornbench )[a-z].*") || words.contains("a plug-in failed")) {
                  faults.add(page + " says: " + words);
                }
              }
              Point size = control.getSize();
              if (control.getClass().getSimpleName().equals("FigureChart") && (size.x < 200 || size.y < 150)) {
                faults.add(page + " has a chart of " + size.x + " by " + size.y);
              } else if (control instanceof Button && size.x + 2 < control.computeSize(-1, -1).x) {
                faults.add(page + " cuts off the button " + text);
              }
            }
            String folder = System.getenv("HORNBENCH_SCREENSHOTS");
            if (folder != null) {
              Image image = new Image(display, display.getBounds().width, display.getBounds().height);
              GC screen = new GC(display);
              screen.copyArea(image, 0, 0);
              ImageLoader loader = new ImageLoader();
              loader.data = new ImageData[] {image.getImageData()};
              String file = (100 + pages.size()) + page.replaceAll("[^A-Za-z0-9]+", "-") + ".png";
              loader.save(folder + "/" + file, SWT.IMAGE_PNG);
              screen.dispose();
              image.dispose();
            }
          }
        }
        """;

    private TourPlugin() {}

    /** Writes plugins/tour.jar below a folder. */
    static void write(Path folder) throws IOException {
        SourcePlugin.write(folder, "tour", SOURCE, Map.of("Tour", "org.hornbench.ui.ViewKind"));
    }
}
