package org.hornbench.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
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
    private Optional<Gate> gate = Optional.empty();

    /** A jar as it was when it was read. */
    private record Installed(String stamp, Optional<Bundle> bundle, Set<String> problems) {}

    @Activate
    public FolderScanner(BundleContext context) {
        this.context = context;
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
    public synchronized void scan(List<Path> named) {
        Set<Path> found = new TreeSet<>();
        for (Path folder :
                Stream.concat(Stream.of(PluginFolders.own()), named.stream()).toList()) {
            Stream.ofNullable(folder.toFile()
                            .listFiles((parent, name) ->
                                    name.toLowerCase(Locale.ROOT).matches("[^.].*\\.jar")))
                    .flatMap(Arrays::stream)
                    .forEach(file -> found.add(file.toPath().toAbsolutePath().normalize()));
        }
        List<Path> gone = installed.keySet().stream()
                .filter(jar -> !found.contains(jar) || !installed.get(jar).stamp.equals(stamp(jar)))
                .toList();
        gone.forEach(jar -> remove(installed.remove(jar)));
        List<Path> fresh =
                found.stream().filter(jar -> !installed.containsKey(jar)).toList();
        if (!fresh.isEmpty()) {
            gate = gate.or(() -> Optional.of(new Gate(context)));
            fresh.forEach(jar -> installed.put(jar, install(jar)));
            // What could not be resolved before may have what it needs now.
            installed.values().stream()
                    .filter(each -> each.bundle
                                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                                    .isPresent()
                            || fresh.stream().anyMatch(jar -> installed.get(jar) == each))
                    .toList()
                    .forEach(each -> each.bundle.ifPresent(bundle -> start(bundle, each.problems)));
        }
    }

    private void remove(Installed old) {
        old.bundle.ifPresent(bundle -> {
            gate.orElseThrow().close(bundle);
            try {
                Guard.limited(() -> {
                    bundle.uninstall();
                    return true;
                });
            } catch (ExecutionException | TimeoutException e) {
                // its services are withdrawn, so it can do no more harm
            }
        });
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

    private void start(Bundle bundle, Set<String> problems) {
        problems.clear();
        try {
            Guard.limited(() -> {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
                return true;
            });
            Optional.ofNullable(bundle.getHeaders().get("Service-Component"))
                    .filter(header -> bundle.getRegisteredServices() == null && problems.isEmpty())
                    .ifPresent(header ->
                            problems.add("None of its components has started. Check their descriptions, and the"
                                    + " services that they refer to."));
        } catch (ExecutionException e) {
            problems.add("It cannot start: " + Guard.reason(e) + ".");
        } catch (TimeoutException e) {
            gate.orElseThrow().close(bundle);
            problems.add("It hangs as it starts, and is left out.");
        }
    }
}
