package org.hornbench.ui.internal.views;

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
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What is installed, as it comes and goes. */
@Component
public final class PluginsKind implements ViewKind {
    private final Catalog catalog;
    private final Formats formats;
    private final Drivers drivers;
    private final PluginFolders folders;

    @Activate
    public PluginsKind(
            @Reference Catalog catalog,
            @Reference Formats formats,
            @Reference Drivers drivers,
            @Reference PluginFolders folders) {
        this.catalog = catalog;
        this.formats = formats;
        this.drivers = drivers;
        this.folders = folders;
    }

    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String label() {
        return "Plug-ins";
    }

    @Override
    public Placement placement() {
        return Placement.CENTRE;
    }

    @Override
    public boolean opensAtStart() {
        return false;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        var list = new TextTableView(sash);
        var details = Widgets.notes(sash);
        Supplier<PluginReport> report = () -> PluginReport.of(catalog, formats, drivers, folders.jars());
        Runnable refresh = () -> {
            list.show(report.get().table());
            details.setText(
                    "Choose a row to see its parameters.\n\n" + report.get().files());
        };
        list.table()
                .addListener(
                        SWT.Selection,
                        event -> details.setText(report.get().parameters(((TableItem) event.item).getText())));
        workbench.onPluginsChanged(sash, refresh);
        refresh.run();
    }
}
