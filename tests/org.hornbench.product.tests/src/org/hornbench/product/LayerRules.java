package org.hornbench.product;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import org.hornbench.product.BuiltBundle.Clause;

/** The rules of the design, over the built bundles as ArchUnit reads them. Each returns the places that break it. */
final class LayerRules {
    /** The members that start a solver, a study or a measurement. */
    private static final String STARTS_WORK = "org\\.hornbench\\.(horn\\.Solver\\.solve"
            + "|study\\.\\w+\\.run|measurement\\.Recorder\\.(record|dryRun))\\(.*";

    /** The members that read, write, list or remove files. Standard output, as a FileDescriptor, is no file. */
    private static final String READS_OR_WRITES = "(java\\.nio\\.file\\.Files\\.|java\\.nio\\.channels\\.\\w*File"
            + "|java\\.io\\.(File(InputStream|OutputStream|Reader|Writer)|RandomAccessFile)"
            + "\\.<init>\\((?!java.io.FileDescriptor)"
            + "|java\\.io\\.Print(Stream|Writer)\\.<init>\\(java\\.(io\\.File|lang\\.String)"
            + "|java\\.io\\.File\\.(create|delete|list|mkdir|rename|set)"
            + "|org\\.hornbench\\.formats\\.(Output\\.|InputFile\\.open|\\w+\\.(read|write)\\()).*";

    /** A bundle's use of a package, in its code or in its manifest. */
    private record Use(String bundle, String usedPackage, String where) {}

    private final JavaClasses classes;
    private final Map<String, String> bundleOfPackage = new HashMap<>();
    private final Set<String> api = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    LayerRules(List<BuiltBundle> bundles) throws IOException {
        List<Location> locations = new ArrayList<>();
        for (BuiltBundle bundle : bundles) {
            locations.add(locationOf(bundle.path()));
            bundle.classes().keySet().forEach(name -> bundleOfPackage.put(BuiltBundle.packageOf(name), bundle.name()));
            bundle.api().forEach(export -> api.add(export.name()));
            for (String header : List.of("Import-Package", "Require-Bundle")) { // a bundle is named for its top package
                for (Clause clause : bundle.header(header)) {
                    uses.add(new Use(
                            bundle.name(), clause.name(), bundle.name() + " has " + header + ": " + clause.name()));
                }
            }
            bundleOfPackage.putIfAbsent(BuiltBundle.PREFIX + bundle.name(), bundle.name());
        }
        classes = new ClassFileImporter().importLocations(locations);
        for (JavaClass type : classes) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                uses.add(new Use(
                        bundleOf(type), dependency.getTargetClass().getPackageName(), dependency.getDescription()));
            }
        }
    }

    private static Location locationOf(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            return Location.of(bundle);
        }
        try (var jar = new JarFile(bundle.toFile())) {
            return Location.of(jar);
        }
    }

    List<String> dependenciesPointDown() {
        return betweenBundles((user, used) -> Layer.of(user).isBelow(Layer.of(used)));
    }

    List<String> dependenciesFormNoCircle() {
        Map<String, Set<String>> needs = new TreeMap<>();
        for (Use use : uses) {
            usedBundle(use)
                    .ifPresent(used -> needs.computeIfAbsent(use.bundle(), any -> new TreeSet<>())
                            .add(used));
        }
        // Bundles that need none of the rest are taken away in turn. What stays lies on a circle, or needs one.
        int count;
        do {
            count = needs.size();
            Set<String> rest = Set.copyOf(needs.keySet());
            needs.values().removeIf(needed -> Collections.disjoint(needed, rest));
        } while (needs.size() < count);
        return needs.entrySet().stream()
                .map(entry -> entry.getKey() + " needs " + entry.getValue())
                .toList();
    }

    List<String> frontEndsDoNotDependOnEachOther() {
        return betweenBundles(
                (user, used) -> user.equals("batch") && isWindow(used) || isWindow(user) && used.equals("batch"));
    }

    List<String> onlyBatchSeesPicocli() {
        return where(
                use -> use.usedPackage().startsWith("picocli") && !use.bundle().equals("batch"));
    }

    List<String> onlyTheWindowSeesSwt() {
        return where(
                use -> use.usedPackage().matches("org\\.eclipse\\.(swt|jface|e4\\.ui).*") && !isWindow(use.bundle()));
    }

    List<String> enginesTouchNoFiles() {
        List<String> found = new ArrayList<>();
        for (JavaClass type : classes) {
            // A serial port is a device file.
            if (Layer.of(bundleOf(type)).isBelow(Layer.OUTPUT)
                    && !type.getSimpleName().equals("SerialTransport")) {
                for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                    if (dependency
                            .getTargetClass()
                            .getName()
                            .matches("java\\.(nio\\.file\\.|(io|nio\\.channels)\\.\\w*File).*")) {
                        found.add(dependency.getDescription());
                    }
                }
                found.addAll(fileAccesses(type));
            }
        }
        return found;
    }

    List<String> shippedPluginsUseOnlyTheApi() {
        return where(use -> Layer.of(use.bundle()) == Layer.SHIPPED_PLUGINS
                && usedBundle(use).isPresent()
                && !api.contains(use.usedPackage()));
    }

    List<String> nothingDependsOnAShippedPlugin() {
        return betweenBundles((user, used) -> Layer.of(used) == Layer.SHIPPED_PLUGINS);
    }

    /** Follows calls through any number of methods. What is deprecated is kept for released programs, and exempt. */
    List<String> outputRunsNoSolverOrMeasurement() {
        Deque<JavaAccess<?>> calls = new ArrayDeque<>();
        for (JavaClass type : classes) {
            type.getAccessesFromSelf().stream()
                    .filter(call -> call.getTarget().getFullName().matches(STARTS_WORK))
                    .forEach(calls::add);
        }
        List<String> found = new ArrayList<>();
        Set<JavaCodeUnit> reached = new HashSet<>();
        while (!calls.isEmpty()) {
            JavaAccess<?> call = calls.remove();
            JavaCodeUnit caller = call.getOrigin();
            // The Eclipse compiler's lambdas come as methods of their own. The member that holds one is its caller.
            boolean isLambda = caller.getName().startsWith("lambda$");
            if (Layer.of(bundleOf(caller.getOwner())) == Layer.OUTPUT && !isLambda && !isDeprecated(caller)) {
                found.add(call.getDescription());
            }
            if (reached.add(caller)) {
                calls.addAll(caller.getAccessesToSelf());
            }
        }
        return found;
    }

    List<String> batchUsesNoEngineOrWorkFlow() {
        return betweenBundles(
                (user, used) -> user.equals("batch") && Layer.of(used).isBelow(Layer.OUTPUT) && !used.equals("core"));
    }

    List<String> batchReadsAndWritesNoFile() {
        return classes.stream()
                .filter(type -> bundleOf(type).equals("batch"))
                .flatMap(type -> fileAccesses(type).stream())
                .toList();
    }

    private static List<String> fileAccesses(JavaClass type) {
        return type.getAccessesFromSelf().stream()
                .filter(access -> access.getTarget().getFullName().matches(READS_OR_WRITES))
                .map(JavaAccess::getDescription)
                .toList();
    }

    private static boolean isDeprecated(JavaCodeUnit member) {
        return member.isAnnotatedWith(Deprecated.class) || member.getOwner().isAnnotatedWith(Deprecated.class);
    }

    private static boolean isWindow(String bundle) {
        return bundle.matches("ui|ui\\..+");
    }

    private String bundleOf(JavaClass type) {
        return bundleOfPackage.get(type.getPackageName());
    }

    /** Returns the other bundle of ours that holds the package, if one does. */
    private Optional<String> usedBundle(Use use) {
        return Optional.ofNullable(bundleOfPackage.get(use.usedPackage())).filter(used -> !used.equals(use.bundle()));
    }

    private List<String> betweenBundles(BiPredicate<String, String> forbidden) {
        return where(use -> usedBundle(use)
                .filter(used -> forbidden.test(use.bundle(), used))
                .isPresent());
    }

    private List<String> where(Predicate<Use> forbidden) {
        return uses.stream()
                .filter(forbidden)
                .map(Use::where)
                .distinct()
                .sorted()
                .toList();
    }
}
