package org.cofault.design.ui.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** Calls into Sirius by name, since the default build has no Sirius to compile against. */
final class Reflection {
    private static final String PREFIX = "org.eclipse.sirius.";

    private Reflection() {}

    /** A class that Sirius's user interface can see, named without {@code org.eclipse.sirius}. */
    static Class<?> type(String name) {
        try {
            return Platform.getBundle(PREFIX + "ui").loadClass(PREFIX + name);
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
            Method method = matching(
                    Stream.of(type.getMethods()).filter(m -> m.getName().equals(name)), arguments);
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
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
                || parameter == boolean.class && argument instanceof Boolean;
    }

    private static IllegalStateException unsupported(String name, Exception cause) {
        return new IllegalStateException(
                "This version of Sirius does not work with Cofault: " + name + " failed.", cause);
    }
}
