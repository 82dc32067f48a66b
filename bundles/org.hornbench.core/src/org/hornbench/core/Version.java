package org.hornbench.core;

/** The program's version, which every result records. */
public final class Version {
    private Version() {}

    /** Returns the version as major.minor.patch. A test holds it equal to the bundles' version. */
    public static String number() {
        return "1.0.0";
    }
}
