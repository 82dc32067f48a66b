package org.hornbench.solver.rigorous.internal.mesh;

/** Temporary. */
public final class Knobs {
    private Knobs() {}

    public static double get(String n, double d) {
        return Double.parseDouble(System.getProperty(n, "" + d));
    }

    public static long now() {
        return java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
