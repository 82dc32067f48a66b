package org.hornbench.ui.design.internal;

import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Site;
import org.osgi.service.component.annotations.Component;

/** The editor of designs. */
@Component
public final class DesignKind implements EditorKind {
    @Override
    public String id() {
        return "design";
    }

    @Override
    public String stack() {
        return "org.hornbench.ui.design.stack";
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return DesignFile.recognises(file) ? FileFormat.Match.LIKELY : FileFormat.Match.NO;
    }

    @Override
    public void createNew(Shell shell) {
        new WizardDialog(shell, new NewHornWizard(Site.of(shell), this)).open();
    }

    @Override
    public void create(Composite parent, Document document) {
        new DesignEditor(parent, document);
    }
}
