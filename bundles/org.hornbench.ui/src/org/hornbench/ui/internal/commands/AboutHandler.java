package org.hornbench.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hornbench.core.Version;
import org.hornbench.ui.kit.Site;

/** Tells the program's version. */
public final class AboutHandler {
    @Execute
    void execute(Site site) {
        MessageDialog.openInformation(
                site.shell(),
                "About Hornbench",
                "Hornbench " + Version.number()
                        + "\n\nAfter High Performance S-Band Horn Antennas for Radiometer Use,"
                        + " NASA CR-2133.");
    }
}
