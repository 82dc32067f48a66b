package org.hornbench.ui.internal.commands;

import java.util.List;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;

/** Opens the dialog of preferences. */
public final class PreferencesHandler {
    /** The labels and values of the themes, for the dialog and the View menu. */
    static final String[][] THEMES = {{"As the &System", ""}, {"&Light", "light"}, {"&Dark", "dark"}};

    static final String[][] LENGTH_UNITS = {{"&Millimetres", "mm"}, {"&Centimetres", "cm"}, {"&Inches", "in"}};

    private static final class Page extends FieldEditorPreferencePage {
        private final Function<Composite, List<FieldEditor>> fields;

        Page(String title, Function<Composite, List<FieldEditor>> fields) {
            super(title, GRID);
            this.fields = fields;
        }

        @Override
        protected void createFieldEditors() {
            fields.apply(getFieldEditorParent()).forEach(this::addField);
            Help.topic(getShell(), "workbench.md#preferences");
        }
    }

    @Execute
    void execute(Site site) {
        var pages = new PreferenceManager();
        pages.addToRoot(new PreferenceNode("appearance", new Page("Appearance", PreferencesHandler::appearance)));
        pages.addToRoot(new PreferenceNode("files", new Page("Files", PreferencesHandler::files)));
        var dialog = new PreferenceDialog(site.shell(), pages) {
            @Override
            protected void handleSave() {
                site.settings().save();
            }
        };
        dialog.setPreferenceStore(site.settings().store());
        dialog.open();
    }

    private static List<FieldEditor> appearance(Composite parent) {
        return List.of(
                new RadioGroupFieldEditor(Settings.THEME, "Theme", 1, THEMES, parent, true),
                new RadioGroupFieldEditor(Settings.LENGTH_UNIT, "Show lengths in", 1, LENGTH_UNITS, parent, true));
    }

    private static List<FieldEditor> files(Composite parent) {
        var folder = new DirectoryFieldEditor(Settings.FOLDER, "&Working folder", parent);
        var recent = new IntegerFieldEditor(Settings.MOST_RECENT, "&Number of recent files", parent);
        recent.setValidRange(0, 30);
        return List.of(
                folder,
                recent,
                new BooleanFieldEditor(
                        Settings.FOLLOW, "&Always change the working folder to that of the file in front", parent),
                new BooleanFieldEditor(Settings.REOPEN, "At the start, &reopen the files that were open", parent));
    }
}
