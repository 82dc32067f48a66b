package org.hornbench.plugins.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.FrameworkUtil;

/**
 * The class loader of a plug-in's proxy. A proxy must see every type that its interfaces mention, and the plug-in's own
 * loader sees only the packages that it imports, which lack those that later default methods bring in.
 */
final class ProxyLoader extends ClassLoader implements BundleReference {
    private final Class<?> implementation;
    private final List<Class<?>> interfaces;

    ProxyLoader(Class<?> implementation, List<Class<?>> interfaces) {
        super(getPlatformClassLoader());
        this.implementation = implementation;
        this.interfaces = interfaces;
    }

    /** Returns the plug-in, so that listings name it as the source of the service. */
    @Override
    @NonNullByDefault({})
    public Bundle getBundle() {
        return FrameworkUtil.getBundle(implementation);
    }

    @Override
    @NonNullByDefault({})
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (Class<?> type : interfaces) {
            try {
                return Class.forName(name, false, type.getClassLoader());
            } catch (ClassNotFoundException notImported) {
                // another interface's bundle may have it
            }
        }
        throw new ClassNotFoundException(name);
    }
}
