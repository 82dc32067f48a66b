package org.hornbench.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.hornbench.core.Text;
import org.hornbench.plugins.PluginFolders;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Installs, replaces and removes the bundles of plug-in folders. */
@Component
public final class FolderScanner implements PluginFolders {
    private final BundleContext context;
    private final Map<Path, Installed> installed = new ConcurrentSkipListMap<>();
    private final Set<Path> windowOnly = new ConcurrentSkipListSet<>();
    private final Wiring wiring;
    private Optional<Gate> gate = Optional.empty();

    /** A jar as it was when it was read. */
    private record Installed(String stamp, Optional<Bundle> bundle, Set<String> problems) {}

    @Activate
    public FolderScanner(BundleContext context) {
        this.context = context;
        wiring = new Wiring(context);
    }

    private static String stamp(Path jar) {
        return jar.toFile().lastModified() + " " + jar.toFile().length();
    }

    @Override
    public List<Jar> jars() {
        return installed.entrySet().stream()
                .map(entry -> new Jar(
                        entry.getKey(),
                        entry.getValue().bundle.map(Bundle::getSymbolicName).orElse(""),
                        String.join(" ", entry.getValue().problems)))
                .toList();
    }

    @Override
    public List<Path> windowOnly() {
        return List.copyOf(windowOnly);
    }

    @Override
    public synchronized void scan(List<Path> named) {
        Set<Path> found = find(named);
        List<Path> stale =
                select(jar -> !found.contains(jar) || !installed.get(jar).stamp.equals(stamp(jar)));
        if (!stale.isEmpty()) {
            removeWithDependents(stale);
            // A jar may have been refused as a second copy of one that has now gone.
            select(jar -> installed.get(jar).bundle.isEmpty()).forEach(installed::remove);
        }
        List<Path> fresh = installMissing(found);
        if (fresh.isEmpty()) {
            return;
        }
        // An optional import is wired only as its bundle is resolved.
        List<Bundle> arrivals = bundles(fresh);
        removeWithDependents(select(jar -> installed
                .get(jar)
                .bundle
                .filter(bundle -> wiring.couldUse(bundle, arrivals))
                .isPresent()));
        fresh.addAll(installMissing(found));
        // What could not be resolved before may have what it needs now.
        List<Path> waiting = select(jar -> fresh.contains(jar)
                || installed
                        .get(jar)
                        .bundle
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .isPresent());
        for (Path jar : waiting) {
            Installed each = installed.get(jar);
            each.bundle.ifPresent(bundle -> start(jar, bundle, each.problems));
        }
    }

    private static Set<Path> find(List<Path> named) {
        List<Path> folders = new ArrayList<>(named);
        folders.add(PluginFolders.own());
        Set<Path> found = new TreeSet<>();
        for (Path folder : folders) {
            String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
            for (String name : names) {
                if (name.toLowerCase(Locale.ROOT).matches("[^.].*\\.jar")) {
                    found.add(folder.resolve(name).toAbsolutePath().normalize());
                }
            }
        }
        return found;
    }

    private List<Path> select(Predicate<Path> test) {
        return installed.keySet().stream().filter(test).toList();
    }

    private List<Bundle> bundles(List<Path> jars) {
        return jars.stream().flatMap(jar -> installed.get(jar).bundle.stream()).toList();
    }

    private List<Path> installMissing(Set<Path> found) {
        List<Path> fresh = new ArrayList<>();
        for (Path jar : found) {
            if (!installed.containsKey(jar)) {
                gate = gate.or(() -> Optional.of(new Gate(context, wiring)));
                installed.put(jar, install(jar));
                fresh.add(jar);
            }
        }
        return fresh;
    }

    // A bundle keeps the classes that it was wired to, even of one that is uninstalled, so it must go too.
    private void removeWithDependents(List<Path> jars) {
        if (jars.isEmpty()) {
            return;
        }
        Collection<Bundle> wired = wiring.withDependents(bundles(jars));
        List<Path> going = select(jar -> jars.contains(jar)
                || installed.get(jar).bundle.filter(wired::contains).isPresent());
        List<Bundle> bundles = bundles(going);
        bundles.forEach(bundle -> gate.orElseThrow().close(bundle));
        going.forEach(installed::remove);
        going.forEach(windowOnly::remove);
        bundles.forEach(this::uninstall);
        wiring.discardUninstalled();
    }

    private void uninstall(Bundle bundle) {
        try {
            TimeLimit.call(() -> {
                bundle.uninstall();
                return true;
            });
            gate.orElseThrow().forget(bundle);
        } catch (ExecutionException | TimeoutException e) {
            // its services are withdrawn, so it can do no more harm
        }
    }

    // The framework keeps a copy, so the user may replace the jar.
    private Installed install(Path jar) {
        String stamp = stamp(jar);
        Set<String> problems = new CopyOnWriteArraySet<>();
        try (var zip = new JarFile(jar.toFile());
                InputStream in = Files.newInputStream(jar)) {
            if (Optional.ofNullable(zip.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .isEmpty()) {
                throw new IOException(
                        "its manifest has no Bundle-SymbolicName. hornbench new-plugin writes a project that"
                                + " builds one");
            }
            Bundle bundle = context.installBundle(jar.toUri() + "#" + stamp, in);
            gate.orElseThrow().open(bundle, problems::add);
            return new Installed(stamp, Optional.of(bundle), problems);
        } catch (ZipException e) {
            problems.add("It cannot be installed: it is not a whole jar. Copy it again.");
            return new Installed(stamp, Optional.empty(), problems);
        } catch (IOException | BundleException | RuntimeException e) {
            problems.add("It cannot be installed: "
                    + Text.oneLine(String.valueOf(e.getMessage())).replaceFirst("\\.?$", "."));
            return new Installed(stamp, Optional.empty(), problems);
        }
    }

    private void start(Path jar, Bundle bundle, Set<String> problems) {
        problems.clear();
        windowOnly.remove(jar);
        if (wiring.needsAbsentWindow(bundle)) {
            windowOnly.add(jar);
            return;
        }
        try {
            TimeLimit.call(() -> {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
                return true;
            });
            if (bundle.getHeaders().get("Service-Component") == null || !problems.isEmpty() || offersServices(bundle)) {
                return;
            } else if (wiring.mentionsAbsentWindow(bundle)) {
                windowOnly.add(jar);
            } else {
                problems.add("None of its components has started. Check their descriptions, and the"
                        + " services that they refer to.");
            }
        } catch (ExecutionException e) {
            problems.add("It cannot start: " + Guard.reason(e) + ".");
        } catch (TimeoutException e) {
            gate.orElseThrow().close(bundle);
            problems.add("It hangs as it starts, and is left out.");
        }
    }

    private boolean offersServices(Bundle bundle) {
        return Stream.ofNullable(bundle.getRegisteredServices())
                .flatMap(Arrays::stream)
                .anyMatch(service -> !gate.orElseThrow().isForAbsentWindow(service));
    }
}
