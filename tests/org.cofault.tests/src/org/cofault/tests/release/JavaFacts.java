package org.cofault.tests.release;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** The signatures in each package that a manifest exports to all. */
final class JavaFacts {
    private JavaFacts() {}

    static List<String> all() throws IOException, ClassNotFoundException {
        List<String> facts = new ArrayList<>();
        for (Path bundle : Checkout.bundles()) {
            for (String name : publicPackages(bundle)) {
                facts.add("bundle " + bundle.getFileName() + ": exports " + name);
                for (String type : typesIn(bundle, name)) {
                    facts.addAll(of(Class.forName(name + "." + type, false, JavaFacts.class.getClassLoader())));
                }
            }
        }
        return facts;
    }

    private static List<String> publicPackages(Path bundle) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
            return Stream.ofNullable(exports)
                    .flatMap(list ->
                            Arrays.stream(list.replaceAll("\"[^\"]*\"", "").split(",")))
                    .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    private static List<String> typesIn(Path bundle, String name) {
        return Stream.of("src", "src-gen", "emf-gen")
                .map(sources -> bundle.resolve(sources).resolve(name.replace('.', '/')))
                .flatMap(folder -> Checkout.files(folder, 1, ".java").stream())
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .filter(type -> !type.equals("package-info"))
                .toList();
    }

    /** The facts about a type and the types inside it. Inherited members count, so a member may move up. */
    static List<String> of(Class<?> type) {
        List<String> facts = new ArrayList<>();
        if (!isVisible(type.getModifiers())) {
            return facts;
        }
        String subject = type.getName() + ": ";
        facts.add(subject + (type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class"));
        if (isOpen(type)) {
            facts.add(type.getName() + Surface.OPEN);
            Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .forEach(method -> facts.add(subject + call(method) + Surface.MUST_BE_IMPLEMENTED));
        }
        supertypes(type)
                .filter(above -> isVisible(above.getModifiers()) && !isImplied(above))
                .forEach(above -> facts.add(subject + "is a " + above.getName()));
        members(type).forEach(member -> facts.add(subject + signature(member)));
        for (Class<?> inner : type.getDeclaredClasses()) {
            facts.addAll(of(inner));
        }
        return facts;
    }

    /** As is usual in EMF, only the generated code implements the interfaces of the metamodel. */
    private static boolean isOpen(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || EObject.class.isAssignableFrom(type)) {
            return false;
        }
        return type.isInterface()
                || Arrays.stream(type.getDeclaredConstructors()).anyMatch(made -> isVisible(made.getModifiers()));
    }

    /** Each JDK gives its own types other supertypes. */
    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(above -> Stream.concat(Stream.of(above), isOurs(above) ? supertypes(above) : Stream.empty()));
    }

    private static boolean isImplied(Class<?> above) {
        return above == Object.class || above == Record.class || above == Enum.class;
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.cofault.");
    }

    private static Stream<Member> members(Class<?> type) {
        Stream<Member> own = Stream.concat(Stream.of(type), supertypes(type).filter(JavaFacts::isOurs))
                .flatMap(owner -> Stream.<Member>concat(
                        Arrays.stream(owner.getDeclaredFields()), Arrays.stream(owner.getDeclaredMethods())));
        return Stream.concat(Arrays.stream(type.getDeclaredConstructors()), own)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.getName().matches("equals|hashCode|toString"));
    }

    private static String signature(Member member) {
        int shown = Modifier.PROTECTED | Modifier.STATIC;
        String modifiers = Modifier.toString(member.getModifiers() & shown);
        String text;
        if (member instanceof Field field) {
            text = field.getGenericType().getTypeName() + " " + field.getName();
        } else if (member instanceof Method method) {
            text = method.getGenericReturnType().getTypeName() + " " + call(method) + thrown(method);
        } else {
            Constructor<?> constructor = (Constructor<?>) member;
            text = call(constructor) + thrown(constructor);
        }
        return (modifiers + " " + text).strip();
    }

    private static String call(Executable member) {
        return (member instanceof Method ? member.getName() : "new")
                + Arrays.stream(member.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
    }

    private static String thrown(Executable member) {
        return Arrays.stream(member.getExceptionTypes())
                .filter(fault -> !RuntimeException.class.isAssignableFrom(fault))
                .map(fault -> " throws " + fault.getName())
                .sorted()
                .collect(Collectors.joining());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
