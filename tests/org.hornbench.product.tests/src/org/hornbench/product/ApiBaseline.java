package org.hornbench.product;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the API of an installation as one jar: the public types of its exported packages, with their signatures and
 * no code. The jar's manifest lists the exports. {@code ./build api} runs this at a release.
 */
public final class ApiBaseline {
    /** Entries carry a fixed time, so that the same API gives the same file. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ApiBaseline() {}

    /** Takes the installation's folder and the jar to write. */
    public static void main(String[] arguments) throws IOException {
        write(BuiltBundle.allIn(Path.of(arguments[0])), Path.of(arguments[1]));
    }

    static void write(List<BuiltBundle> bundles, Path jar) throws IOException {
        List<String> exports = new ArrayList<>();
        Map<String, byte[]> stubs = new TreeMap<>();
        for (BuiltBundle bundle : bundles) {
            for (BuiltBundle.Clause export : bundle.api()) {
                exports.add(export.text() + ";bundle-symbolic-name=" + BuiltBundle.PREFIX + bundle.name());
                bundle.classes().forEach((name, bytes) -> {
                    if (BuiltBundle.packageOf(name).equals(export.name()) && isPublic(name, bundle)) {
                        stubs.put(name, withoutCode(bytes));
                    }
                });
            }
        }
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Export-Package", String.join(",", exports));
        try (OutputStream out = Files.newOutputStream(jar);
                var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
            manifest.write(zip);
            for (Map.Entry<String, byte[]> stub : stubs.entrySet()) {
                zip.putNextEntry(entry(stub.getKey() + ".class"));
                zip.write(stub.getValue());
            }
        }
    }

    private static ZipEntry entry(String name) {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        return entry;
    }

    /** Tells whether a type and all that enclose it are public. A class file gives a protected type as public. */
    private static boolean isPublic(String name, BuiltBundle bundle) {
        int nested = name.lastIndexOf('$');
        return isVisible(new ClassReader(bundle.classes().get(name)).getAccess())
                && (nested < 0 || isPublic(name.substring(0, nested), bundle));
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    }

    private static byte[] withoutCode(byte[] classFile) {
        var writer = new ClassWriter(0);
        var visibleMembers = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
                return isVisible(access) ? super.visitField(access, name, type, signature, value) : null;
            }

            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return isVisible(access) ? super.visitMethod(access, name, type, signature, thrown) : null;
            }
        };
        new ClassReader(classFile).accept(visibleMembers, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
