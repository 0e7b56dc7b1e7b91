package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cofault.design.Refusals;
import org.eclipse.sirius.business.api.logger.RuntimeLogger;
import org.eclipse.sirius.business.api.logger.RuntimeLoggerManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test on a faulty expression, which Sirius would pass over, and on a refusal that the test did not take. */
final class Complaints implements BeforeEachCallback, AfterEachCallback {
    private final Set<String> faults = new LinkedHashSet<>();
    private final Deque<String> refusals = new ArrayDeque<>();
    private final Object logger = Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {RuntimeLogger.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "hashCode" -> System.identityHashCode(proxy);
                case "equals" -> proxy == arguments[0];
                case "error", "warning" -> faults.add(String.valueOf(arguments[2]));
                default -> null;
            });
    private Consumer<String> dialog;

    @Override
    public void beforeEach(ExtensionContext context) throws ReflectiveOperationException {
        dialog = Refusals.showWith(refusals::add);
        manage("add");
    }

    @Override
    public void afterEach(ExtensionContext context) throws ReflectiveOperationException {
        Refusals.showWith(dialog);
        manage("remove");
        assertEquals(Set.of(), faults);
        assertEquals(List.of(), List.copyOf(refusals));
    }

    void assertRefused(String words) {
        String message = refusals.poll();
        assertTrue(message != null && message.contains(words), message);
    }

    /** Only the manager's implementation, which is internal, has these methods. */
    private void manage(String action) throws ReflectiveOperationException {
        RuntimeLoggerManager.INSTANCE
                .getClass()
                .getMethod(action, RuntimeLogger.class)
                .invoke(RuntimeLoggerManager.INSTANCE, logger);
    }
}
