package org.hornbench.plugins.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook;

/**
 * Hides the services that plug-ins publish under our interfaces, and publishes a {@link Guard} for each that answers
 * soundly. A whiteboard therefore never waits on a plug-in's constructor.
 */
final class Gate implements FindHook, EventListenerHook {
    private static final Consumer<String> CLOSED = problem -> {};

    private final BundleContext context;
    private final Wiring wiring;
    private final Map<Bundle, Consumer<String>> watched = new ConcurrentHashMap<>();
    private final Map<ServiceReference<?>, ServiceRegistration<?>> published = new ConcurrentHashMap<>();

    Gate(BundleContext context, Wiring wiring) {
        this.context = context;
        this.wiring = wiring;
        context.registerService(new String[] {FindHook.class.getName(), EventListenerHook.class.getName()}, this, null);
        context.addServiceListener((AllServiceListener) event -> changed(Objects.requireNonNull(event)));
    }

    /** Starts to watch a bundle, whose problems go to a consumer. */
    void open(Bundle bundle, Consumer<String> problems) {
        watched.put(bundle, problems);
    }

    /** Withdraws a bundle's services, and keeps any later ones hidden. */
    void close(Bundle bundle) {
        watched.put(bundle, CLOSED);
        published.keySet().stream()
                .filter(service -> bundle.equals(service.getBundle()))
                .forEach(this::withdraw);
    }

    /** Lets go of a bundle that is uninstalled. */
    void forget(Bundle bundle) {
        watched.remove(bundle);
    }

    /** Returns whether a service is for a window that this run lacks. Its class could not even be loaded. */
    boolean isForAbsentWindow(ServiceReference<?> service) {
        return ours(service).stream().anyMatch(wiring::isAbsentWindowType);
    }

    private static List<String> ours(ServiceReference<?> service) {
        return Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                .filter(name -> name.startsWith(Guard.OUR_PACKAGES))
                .toList();
    }

    private boolean hides(ServiceReference<?> service) {
        Bundle owner = service.getBundle();
        return owner != null && watched.containsKey(owner) && !ours(service).isEmpty();
    }

    @Override
    @NonNullByDefault({})
    public void find(
            BundleContext asking, String name, String filter, boolean all, Collection<ServiceReference<?>> services) {
        services.removeIf(service -> !asking.equals(context) && hides(service));
    }

    @Override
    @NonNullByDefault({})
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerHook.ListenerInfo>> listeners) {
        if (hides(event.getServiceReference())) {
            listeners.keySet().retainAll(Set.of(context));
        }
    }

    private void changed(ServiceEvent event) {
        ServiceReference<?> service = event.getServiceReference();
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            withdraw(service);
        } else if (event.getType() == ServiceEvent.REGISTERED && hides(service) && !isForAbsentWindow(service)) {
            publish(service, service.getBundle());
        }
    }

    private void withdraw(ServiceReference<?> service) {
        Optional.ofNullable(published.remove(service)).ifPresent(ServiceRegistration::unregister);
    }

    private void publish(ServiceReference<?> service, Bundle owner) {
        String name = Objects.toString(
                service.getProperty("component.name"), ours(service).getFirst());
        Consumer<String> problems = watched.getOrDefault(owner, CLOSED);
        try {
            Object target = context.getService(service);
            if (target == null) {
                throw new InputException(name + " fails as it is made.", "hornbench.log has its exception.");
            }
            Object guarded = Guard.of(target, owner.getSymbolicName(), problems);
            requireFreeId(service, guarded, name);
            if (watched.getOrDefault(owner, CLOSED) != CLOSED) {
                published.put(service, context.registerService(ours(service).toArray(String[]::new), guarded, null));
            }
        } catch (InputException e) {
            problems.accept(String.valueOf(e.getMessage()));
        } catch (Exception | Error e) {
            problems.accept(name + " fails: " + Guard.reason(e) + ".");
        }
    }

    private void requireFreeId(ServiceReference<?> service, Object guarded, String name)
            throws InvalidSyntaxException, ReflectiveOperationException {
        Optional<Object> id = Guard.idOf(guarded);
        if (id.isEmpty()) {
            return;
        }
        for (String type : ours(service)) {
            ServiceReference<?>[] others = context.getServiceReferences(type, null);
            for (ServiceReference<?> other : Objects.requireNonNullElse(others, new ServiceReference<?>[0])) {
                Object rival = hides(other) ? null : context.getService(other);
                if (rival != null && id.equals(Guard.idOf(rival))) {
                    throw new InputException(
                            "The id " + Text.quote(id.get().toString()) + " is taken.", "Give " + name + " another.");
                }
            }
        }
    }
}
