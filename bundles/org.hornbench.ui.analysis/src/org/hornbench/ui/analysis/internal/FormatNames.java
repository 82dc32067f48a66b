package org.hornbench.ui.analysis.internal;

import java.util.Map;
import org.hornbench.ui.kit.Wording;

/** The names by which people know the formats of data. That of a plug-in is made from its id. */
final class FormatNames {
    private static final Map<String, String> NAMES = Meanings.pairs(
            "atoll",
            "Atoll",
            "citi",
            "CITI",
            "cst-ffs",
            "CST far-field source",
            "cst-text",
            "CST far-field text",
            "feko-ffe",
            "FEKO far field",
            "feko-out",
            "FEKO listing",
            "grasp-cut",
            "GRASP cuts",
            "hfss-csv",
            "HFSS report",
            "hfss-ffd",
            "HFSS far field",
            "msi-planet",
            "MSI Planet",
            "nec2",
            "NEC output",
            "nsi2000",
            "NSI2000",
            "nsma-adf",
            "NSMA",
            "qucs",
            "Qucs",
            "radio-mobile",
            "Radio Mobile",
            "satimo-text",
            "Satimo text",
            "satimo-trx",
            "Satimo TRX",
            "ticra-grd",
            "TICRA grid",
            "ticra-sph",
            "TICRA spherical waves");

    private FormatNames() {}

    static String of(String id) {
        return NAMES.getOrDefault(id, Wording.label(id));
    }
}
