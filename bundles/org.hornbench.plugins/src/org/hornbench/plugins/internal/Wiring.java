package org.hornbench.plugins.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** What plug-ins import from each other and from the window. */
final class Wiring {
    private static final String WINDOW_BUNDLE = "org.hornbench.ui";

    /** The names of the packages and bundles that a headless run lacks, since they are the window's. */
    private static final String WINDOW_NAME =
            "(org\\.hornbench\\.ui|org\\.eclipse\\.(swt|swtchart|jface|e4))(\\.[\\w.]+)?";

    private final FrameworkWiring framework;
    private final boolean headless;

    Wiring(BundleContext context) {
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
        headless = Stream.of(context.getBundles()).noneMatch(bundle -> WINDOW_BUNDLE.equals(bundle.getSymbolicName()));
    }

    /** Returns these bundles, and all that are wired to them, directly or not. */
    Collection<Bundle> withDependents(List<Bundle> bundles) {
        return framework.getDependencyClosure(bundles);
    }

    /** Returns whether a bundle was resolved without an optional import that one of some others now offers. */
    boolean couldUse(Bundle bundle, List<Bundle> arrivals) {
        if (bundle.getState() == Bundle.INSTALLED) {
            return false;
        }
        List<BundleRequirement> wired = bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
                .map(BundleWire::getRequirement)
                .toList();
        for (BundleRequirement requirement : requirements(bundle)) {
            if (resolution(requirement).equals(Constants.RESOLUTION_OPTIONAL)
                    && !wired.contains(requirement)
                    && providers(requirement).stream().anyMatch(arrivals::contains)) {
                return true;
            }
        }
        return false;
    }

    /** Drops the exports of uninstalled bundles, unless that would restart a part of Hornbench that is wired to one. */
    void discardUninstalled() {
        List<Bundle> unused = framework.getRemovalPendingBundles().stream()
                .filter(old ->
                        withDependents(List.of(old)).stream().allMatch(each -> each.getState() == Bundle.UNINSTALLED))
                .toList();
        if (!unused.isEmpty()) {
            var done = new CountDownLatch(1);
            framework.refreshBundles(unused, event -> done.countDown());
            try {
                done.await(TimeLimit.SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns whether a type is the window's, in a run that has no window. */
    boolean isAbsentWindowType(String name) {
        return headless && name.matches(WINDOW_NAME);
    }

    /** Returns whether a bundle imports from the window, if only optionally, in a run that has none. */
    boolean mentionsAbsentWindow(Bundle bundle) {
        return headless && requirements(bundle).stream().anyMatch(Wiring::isOfWindow);
    }

    /** Returns whether a bundle cannot resolve because it or one of its libraries needs the absent window. */
    boolean needsAbsentWindow(Bundle bundle) {
        return headless && needsWindow(bundle, Set.of());
    }

    private boolean needsWindow(Bundle bundle, Set<Bundle> importers) {
        if (bundle.getState() != Bundle.INSTALLED || importers.contains(bundle)) {
            return false;
        }
        Set<Bundle> chain = new HashSet<>(importers);
        chain.add(bundle);
        for (BundleRequirement requirement : requirements(bundle)) {
            if (resolution(requirement).equals(Constants.RESOLUTION_MANDATORY)) {
                List<Bundle> providers = providers(requirement);
                if (providers.isEmpty()
                        ? isOfWindow(requirement)
                        : providers.stream().allMatch(provider -> needsWindow(provider, chain))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isOfWindow(BundleRequirement requirement) {
        return requirement
                .getDirectives()
                .getOrDefault(Constants.FILTER_DIRECTIVE, "")
                .matches(".*\\(osgi\\.wiring\\.\\w+=" + WINDOW_NAME + "\\).*");
    }

    private static String resolution(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY);
    }

    private static List<BundleRequirement> requirements(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null);
    }

    private List<Bundle> providers(BundleRequirement requirement) {
        return framework.findProviders(requirement).stream()
                .map(capability -> capability.getRevision().getBundle())
                .toList();
    }
}
