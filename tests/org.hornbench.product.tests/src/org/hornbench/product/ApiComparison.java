package org.hornbench.product;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.hornbench.product.BuiltBundle.Clause;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds what would stop a program from compiling, linking or resolving, between two jars of {@link ApiBaseline}.
 * japicmp compares the types. It does not see OSGi exports, sealed types or type arguments within type arguments, so
 * those are compared here.
 */
final class ApiComparison {
    private final List<String> breaks = new ArrayList<>();

    private ApiComparison() {}

    /**
     * Returns a line for each incompatible change.
     *
     * @param libraries where the supertypes of the API's types are found
     */
    static List<String> breaks(Path released, Path current, List<Path> libraries) throws IOException {
        var comparison = new ApiComparison();
        try (var before = new JarFile(released.toFile());
                var after = new JarFile(current.toFile())) {
            comparison.compareExports(before, after);
            comparison.compareDeclarations(Declarations.allIn(before), Declarations.allIn(after));
        }
        comparison.compareTypes(released, current, libraries);
        return comparison.breaks;
    }

    private void compareExports(JarFile released, JarFile current) throws IOException {
        Map<String, Clause> exports = new HashMap<>();
        Clause.of(current.getManifest(), "Export-Package").forEach(export -> exports.put(export.name(), export));
        for (Clause before : Clause.of(released.getManifest(), "Export-Package")) {
            Clause after = exports.get(before.name());
            if (after == null) {
                breaks.add(before.name() + ": EXPORT_REMOVED");
            } else if (!isInImportRange(after.attribute("version"), before.attribute("version"))) {
                breaks.add(before.name() + ": EXPORT_VERSION_OUT_OF_RANGE");
            } else if (!after.attribute("bundle-symbolic-name").equals(before.attribute("bundle-symbolic-name"))) {
                breaks.add(before.name() + ": EXPORT_MOVED_TO_ANOTHER_BUNDLE"); // which Require-Bundle would miss
            }
        }
    }

    /** A plug-in imports from the version that it was built against up to the next major one, as in [1.0,2). */
    private static boolean isInImportRange(String version, String released) {
        return version.split("\\.")[0].equals(released.split("\\.")[0])
                && Version.parse(version).compareTo(Version.parse(released)) >= 0;
    }

    private void compareDeclarations(Map<String, Declarations> released, Map<String, Declarations> current) {
        released.forEach((name, before) -> {
            Declarations after = current.getOrDefault(name, before); // japicmp reports what is removed
            String type = name.replace('/', '.');
            if (before.permitted.isEmpty() && !after.permitted.isEmpty()) {
                breaks.add(type + ": TYPE_NOW_SEALED");
            } else if (!before.permitted.equals(after.permitted)
                    && released.keySet().containsAll(before.permitted)) {
                // A program can name every subtype, so it may have a switch over them with no default.
                breaks.add(type + ": SEALED_SUBTYPES_CHANGED");
            }
            before.signatures.forEach((member, signature) -> {
                if (!signature.equals(after.signatures.getOrDefault(member, signature))) {
                    breaks.add(type + "." + member.split(" ")[0] + ": TYPE_ARGUMENTS_CHANGED");
                }
            });
        });
    }

    /** What a class file says that japicmp does not compare. */
    private static final class Declarations extends ClassVisitor {
        /** The subtypes of a sealed type. */
        private final Set<String> permitted = new TreeSet<>();

        /** The generic signature of each member that has one, by its name and erased type. */
        private final Map<String, String> signatures = new TreeMap<>();

        private Declarations() {
            super(Opcodes.ASM9);
        }

        static Map<String, Declarations> allIn(JarFile jar) throws IOException {
            Map<String, Declarations> all = new TreeMap<>();
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().endsWith(".class"))
                    .toList()) {
                var reader = new ClassReader(jar.getInputStream(entry));
                var declarations = new Declarations();
                reader.accept(declarations, 0);
                if ((reader.getAccess() & Opcodes.ACC_ENUM) != 0) {
                    declarations.permitted.clear(); // they are only the bodies of its constants
                }
                all.put(reader.getClassName(), declarations);
            }
            return all;
        }

        @Override
        public void visitPermittedSubclass(String subtype) {
            permitted.add(subtype);
        }

        @Override
        public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
            signatures.computeIfAbsent(name + " " + type, any -> signature);
            return null;
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            signatures.computeIfAbsent(name + " " + type, any -> signature);
            return null;
        }
    }

    private void compareTypes(Path released, Path current, List<Path> libraries) {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(released, libraries));
        options.setNewClassPath(classPath(current, libraries));
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "current"))) {
            if (type.getChangeStatus() != JApiChangeStatus.NEW) {
                noteChanges(type);
            }
        }
    }

    private static List<String> classPath(Path api, List<Path> libraries) {
        return Stream.concat(Stream.of(api), libraries.stream())
                .map(Path::toString)
                .toList();
    }

    private void noteChanges(JApiClass type) {
        String name = type.getFullyQualifiedName();
        note(name, type);
        note(name, type.getSuperclass());
        type.getInterfaces().forEach(implemented -> note(name, implemented));
        type.getFields().forEach(field -> note(name + "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> noteChanges(name + ".new", constructor));
        type.getMethods().forEach(method -> {
            noteChanges(name + "." + method.getName(), method);
            note(name + "." + method.getName(), method.getReturnType());
        });
    }

    private void noteChanges(String name, JApiBehavior member) {
        note(name, member);
        for (JApiParameter parameter : member.getParameters()) {
            note(name, parameter);
        }
    }

    private void note(String name, JApiCompatibility element) {
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            // Giving an abstract method a body leaves its callers and implementations as they were.
            boolean harmless = change.isBinaryCompatible() && change.isSourceCompatible()
                    || change.getType() == JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT;
            if (!harmless) {
                breaks.add(name + ": " + change.getType());
            }
        }
    }
}
