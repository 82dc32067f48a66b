package org.hornbench.product;

import java.util.stream.Stream;

/** The layers of the bundles, from the ground up. */
enum Layer {
    GROUND("core|numerics"),
    ENGINES("efficiency|reflectometer|radiometer|horn|instrument"),
    SHIPPED_PLUGINS("(horn|solver|instrument)\\..+"),
    WORK_FLOWS("study|measurement"),
    OUTPUT("report|formats|plugins"),
    APPLICATION("app"),
    FRONT_ENDS("batch|ui|ui\\..+");

    private final String bundles;

    Layer(String bundles) {
        this.bundles = bundles;
    }

    static Layer of(String bundle) {
        return Stream.of(values())
                .filter(layer -> bundle.matches(layer.bundles))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The bundle " + bundle + " has no layer. Add it to Layer.java."));
    }

    boolean isBelow(Layer other) {
        return compareTo(other) < 0;
    }
}
