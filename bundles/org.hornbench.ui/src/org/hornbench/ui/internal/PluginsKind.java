package org.hornbench.ui.internal;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.PluginReport;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Site;
import org.hornbench.ui.TextTableView;
import org.hornbench.ui.Widgets;
import org.osgi.service.component.annotations.Component;

/** What is installed, as it comes and goes. */
@Component
public final class PluginsKind implements EditorKind {
    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String stack() {
        return "";
    }

    @Override
    public void create(Composite parent, Document document) {
        Site site = Site.of(parent);
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        var list = new TextTableView(sash);
        var details = Widgets.notes(sash);
        Supplier<PluginReport> report = () -> PluginReport.of(
                site.service(Catalog.class),
                site.service(Formats.class),
                site.service(Drivers.class),
                site.service(PluginFolders.class).jars());
        Runnable refresh = () -> {
            list.show(report.get().table());
            details.setText(
                    "Choose a row to see its parameters.\n\n" + report.get().files());
        };
        list.table()
                .addListener(
                        SWT.Selection,
                        event -> details.setText(report.get().parameters(((TableItem) event.item).getText())));
        site.on(Site.Change.PLUGINS, sash, refresh);
        refresh.run();
    }
}
