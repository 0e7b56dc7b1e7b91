package org.cofault.design.ui.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** Calls into Sirius by name, since the default build has no Sirius to compile against. */
final class Reflection {
    private static final String PREFIX = "org.eclipse.sirius.";

    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return Stream.of(type.getMethods()).collect(Collectors.groupingBy(Method::getName));
        }
    };

    private static final Map<String, Class<?>> TYPES = new ConcurrentHashMap<>();

    private Reflection() {}

    /** A class that Sirius's editors can see. One of Sirius itself is named without {@code org.eclipse.sirius}. */
    static Class<?> type(String name) {
        // Loading may start a bundle that calls back here, so it happens outside the map.
        Class<?> type = TYPES.get(name);
        if (type == null) {
            type = load(name);
            TYPES.put(name, type);
        }
        return type;
    }

    private static Class<?> load(String name) {
        boolean foreign = name.startsWith("org.");
        try {
            return Platform.getBundle(PREFIX + (foreign || name.startsWith("diagram.") ? "diagram.ui" : "ui"))
                    .loadClass(foreign ? name : PREFIX + name);
        } catch (ClassNotFoundException e) {
            throw unsupported(name, e);
        }
    }

    static Object constant(String type, String name) {
        try {
            return type(type).getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw unsupported(name, e);
        }
    }

    static Object create(String type, Object... arguments) {
        try {
            return matching(Stream.of(type(type).getConstructors()), arguments).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw unsupported(type, e);
        }
    }

    /** Calls a method of the target, or a static one if the target is a class. */
    static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        try {
            Method method = matching(METHODS.get(type).getOrDefault(name, List.of()).stream(), arguments);
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw unsupported(name, e);
        }
    }

    /** A private field, where Sirius offers no other way. */
    static Object field(Object target, String name) {
        try {
            Field field = target.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(target);
        } catch (ReflectiveOperationException e) {
            throw unsupported(name, e);
        }
    }

    /** A copy of the collection that a method gives. */
    static List<Object> list(Object target, String name, Object... arguments) {
        return new ArrayList<>((Collection<?>) call(target, name, arguments));
    }

    /** An instance of an interface, whose methods all go to the body with their name and arguments. */
    static Object implement(String name, BiFunction<String, Object[], Object> body) {
        Class<?> type = type(name);
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> name;
                    default -> body.apply(method.getName(), arguments);
                });
    }

    private static <T extends java.lang.reflect.Executable> T matching(Stream<T> candidates, Object[] arguments)
            throws NoSuchMethodException {
        return candidates
                .filter(candidate -> candidate.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                                .allMatch(i -> accepts(candidate.getParameterTypes()[i], arguments[i])))
                .findFirst()
                .orElseThrow(NoSuchMethodException::new);
    }

    private static boolean accepts(Class<?> parameter, Object argument) {
        return argument == null
                || parameter.isInstance(argument)
                || parameter == boolean.class && argument instanceof Boolean
                || parameter == int.class && argument instanceof Integer;
    }

    private static IllegalStateException unsupported(String name, Exception cause) {
        return new IllegalStateException(
                "This version of Sirius does not work with Cofault: " + name + " failed.", cause);
    }
}
