import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does at build time what Java would do at each start.
 *
 * <p>Java generates code for each lambda, each joining of strings and each record's {@code equals} and
 * {@code hashCode} when it is first reached. In Cofault's own jars that code is written out. Library classes from
 * before Java 6 get the stack maps without which a class-data archive cannot hold them ready to run.
 */
public final class EarlyLinker implements Opcodes {
    private static final int HELPER = ACC_STATIC | ACC_SYNTHETIC;
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getObjectType("java/util/Objects");
    private static final Method PLAIN_CONSTRUCTOR = new Method("<init>", "()V");
    private static final Map<Type, Type> WRAPPERS = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.CHAR_TYPE, Type.getType(Character.class),
            Type.BYTE_TYPE, Type.getType(Byte.class),
            Type.SHORT_TYPE, Type.getType(Short.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.LONG_TYPE, Type.getType(Long.class),
            Type.FLOAT_TYPE, Type.getType(Float.class),
            Type.DOUBLE_TYPE, Type.getType(Double.class));

    /** The classes of one jar. */
    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private int sites;

    private EarlyLinker() {}

    /** Takes the folder of jars, and rewrites them in place. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            jars = files.sorted().toList();
        }
        Map<Path, Map<String, byte[]>> changed = new LinkedHashMap<>();
        List<String> own = new ArrayList<>();
        try (URLClassLoader loader = loader(jars)) {
            for (Path jar : jars) {
                Map<String, byte[]> entries = read(jar);
                boolean isOwn = jar.getFileName().toString().startsWith("org.cofault.");
                if (isOwn) {
                    own.addAll(new EarlyLinker().link(entries));
                }
                if (isOwn || addStackMaps(entries, loader)) {
                    changed.put(jar, entries);
                }
            }
        }
        for (Map.Entry<Path, Map<String, byte[]>> jar : changed.entrySet()) {
            write(jar.getKey(), jar.getValue());
        }
        try (URLClassLoader loader = loader(jars)) {
            for (String name : own) {
                // Asking for its methods makes Java verify a class.
                Class.forName(name.replace('/', '.'), false, loader).getDeclaredMethods();
            }
        }
    }

    private static URLClassLoader loader(List<Path> jars) throws IOException {
        List<URL> addresses = new ArrayList<>();
        for (Path jar : jars) {
            addresses.add(jar.toUri().toURL());
        }
        return new URLClassLoader(addresses.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    entries.put(entry.getName(), content.readAllBytes());
                }
            }
        }
        return entries;
    }

    private static void write(Path jar, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    /** Returns whether any class needed them. */
    private static boolean addStackMaps(Map<String, byte[]> entries, ClassLoader loader) {
        boolean any = false;
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            if (entry.getKey().endsWith(".class") && new ClassReader(entry.getValue()).readShort(6) < V1_6) {
                ClassNode old = parse(entry.getValue());
                old.version = V1_6;
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
                    @Override
                    protected ClassLoader getClassLoader() {
                        return loader;
                    }
                };
                try {
                    old.accept(writer);
                } catch (IllegalArgumentException | TypeNotPresentException | NoClassDefFoundError unfit) {
                    // It has subroutines, or uses a library that Cofault does without. It works as it is.
                    continue;
                }
                entry.setValue(writer.toByteArray());
                any = true;
            }
        }
        return any;
    }

    private static ClassNode parse(byte[] content) {
        ClassNode parsed = new ClassNode();
        new ClassReader(content).accept(parsed, 0);
        return parsed;
    }

    /** Returns the names of the classes that it has changed or made. */
    private List<String> link(Map<String, byte[]> entries) {
        entries.forEach((name, content) -> {
            if (name.endsWith(".class")) {
                ClassNode type = parse(content);
                classes.put(type.name, type);
            }
        });
        List<String> changed = new ArrayList<>();
        for (ClassNode owner : List.copyOf(classes.values())) {
            int before = sites;
            List.copyOf(owner.methods).forEach(method -> link(owner, method));
            if (sites > before) {
                changed.add(owner.name);
            }
        }
        for (ClassNode type : classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            if (entries.put(type.name + ".class", writer.toByteArray()) == null) {
                changed.add(type.name);
            }
        }
        return changed;
    }

    /** Each site becomes a call of a static method of the same type. Kinds that are not known stay as they are. */
    private void link(ClassNode owner, MethodNode method) {
        for (AbstractInsnNode step : method.instructions.toArray()) {
            if (step instanceof InvokeDynamicInsnNode site) {
                MethodInsnNode call =
                        switch (site.bsm.getOwner() + "." + site.bsm.getName()) {
                            case "java/lang/invoke/LambdaMetafactory.metafactory" -> lambda(owner, site);
                            case "java/lang/invoke/StringConcatFactory.makeConcatWithConstants" -> joining(owner, site);
                            case "java/lang/runtime/ObjectMethods.bootstrap" -> recordMethod(owner, site);
                            default -> null;
                        };
                if (call != null) {
                    method.instructions.set(site, call);
                }
            }
        }
    }

    private MethodInsnNode lambda(ClassNode owner, InvokeDynamicInsnNode site) {
        Handle target = (Handle) site.bsmArgs[1];
        if (target.getTag() == H_INVOKESPECIAL && !target.getOwner().equals(owner.name)) {
            return null;
        }
        Type self = Type.getObjectType(owner.name + "$Lambda" + ++sites);
        ClassNode made = new ClassNode();
        String[] face = {Type.getReturnType(site.desc).getInternalName()};
        made.visit(
                owner.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                face);
        // As a member of the nest it may call private methods.
        made.nestHostClass = owner.nestHostClass == null ? owner.name : owner.nestHostClass;
        classes.get(made.nestHostClass).visitNestMember(made.name);
        classes.put(made.name, made);
        addFactory(made, site);

        Type[] captured = Type.getArgumentTypes(site.desc);
        Type erased = (Type) site.bsmArgs[0];
        Type exact = (Type) site.bsmArgs[2];
        Type home = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        GeneratorAdapter code = method(made, ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
        if (constructs) {
            code.newInstance(home);
            code.dup();
        } else if (target.getTag() != H_INVOKESTATIC) {
            wanted.add(0, home);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "value" + i, captured[i]);
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
            convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int opcode = constructs
                ? INVOKESPECIAL
                : target.getTag() == H_INVOKESTATIC
                        ? INVOKESTATIC
                        : target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A result that is not wanted may stay on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? home : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
        return new MethodInsnNode(INVOKESTATIC, made.name, "of", site.desc, false);
    }

    /** The fields for what a lambda captures, and the method that gives an instance: a shared one if it can. */
    private static void addFactory(ClassNode made, InvokeDynamicInsnNode site) {
        Type self = Type.getObjectType(made.name);
        Type[] captured = Type.getArgumentTypes(site.desc);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = method(made, ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, PLAIN_CONSTRUCTOR);
        for (int i = 0; i < captured.length; i++) {
            made.visitField(ACC_PRIVATE | ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "value" + i, captured[i]);
        }
        code.returnValue();

        GeneratorAdapter factory = method(made, HELPER, new Method("of", site.desc));
        code = captured.length > 0 ? factory : method(made, ACC_STATIC, new Method("<clinit>", "()V"));
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (captured.length == 0) {
            made.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
            code.putStatic(self, "ONLY", self);
            code.returnValue();
            factory.getStatic(self, "ONLY", self);
        }
        factory.returnValue();
    }

    /** Casts, boxes, unboxes or widens the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (WRAPPERS.containsKey(from) && WRAPPERS.containsKey(to)) {
            code.cast(from, to);
        } else if (WRAPPERS.containsKey(from)) {
            code.valueOf(from);
        } else if (WRAPPERS.containsKey(to)) {
            Type unboxed = from.equals(WRAPPERS.get(Type.CHAR_TYPE)) ? Type.CHAR_TYPE : to;
            code.unbox(unboxed);
            code.cast(unboxed, to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private MethodInsnNode joining(ClassNode owner, InvokeDynamicInsnNode site) {

        Type builder = Type.getType(StringBuilder.class);
        Type string = Type.getType(String.class);
        MethodInsnNode call = helperCall(owner, site);
        GeneratorAdapter code = method(owner, ACC_PRIVATE | HELPER, new Method(call.name, call.desc));
        code.newInstance(builder);
        code.dup();
        code.invokeConstructor(builder, PLAIN_CONSTRUCTOR);
        Type[] values = Type.getArgumentTypes(site.desc);
        // The recipe has 1 for each value, and 2 for each constant that it does not hold itself.
        String[] between = ((String) site.bsmArgs[0]).split("\1", -1);
        Iterator<Object> constants = Stream.of(site.bsmArgs).skip(1).iterator();
        for (int i = 0; i < between.length; i++) {
            if (!between[i].isEmpty()) {
                code.push(Pattern.compile("\2")
                        .matcher(between[i])
                        .replaceAll(mark -> Matcher.quoteReplacement(String.valueOf(constants.next()))));
                code.invokeVirtual(builder, new Method("append", builder, new Type[] {string}));
            }
            if (i < values.length) {
                boolean small = values[i].equals(Type.BYTE_TYPE) || values[i].equals(Type.SHORT_TYPE);
                Type appended = small ? Type.INT_TYPE : WRAPPERS.containsKey(values[i]) ? values[i] : OBJECT;
                code.loadArg(i);
                code.invokeVirtual(builder, new Method("append", builder, new Type[] {appended}));
            }
        }
        code.invokeVirtual(builder, new Method("toString", string, new Type[0]));
        code.returnValue();
        return call;
    }

    private MethodInsnNode recordMethod(ClassNode owner, InvokeDynamicInsnNode site) {
        if (site.name.equals("toString")) {
            return null;
        }
        MethodInsnNode call = helperCall(owner, site);
        GeneratorAdapter code = method(owner, ACC_PRIVATE | HELPER, new Method(call.name, call.desc));
        List<Handle> fields =
                Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        if (site.name.equals("equals")) {
            compare(code, Type.getObjectType(owner.name), fields);
        } else {
            hash(code, fields);
        }
        code.returnValue();
        return call;
    }

    /** The same number as Java's, so that hash tables keep their order. */
    private static void hash(GeneratorAdapter code, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            Type type = WRAPPERS.containsKey(Type.getType(field.getDesc())) ? Type.getType(field.getDesc()) : OBJECT;
            code.push(31);
            code.visitInsn(IMUL);
            code.loadArg(0);
            code.visitFieldInsn(GETFIELD, field.getOwner(), field.getName(), field.getDesc());
            code.invokeStatic(
                    WRAPPERS.getOrDefault(type, OBJECTS), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            code.visitInsn(IADD);
        }
    }

    private static void compare(GeneratorAdapter code, Type record, List<Handle> fields) {
        Label same = new Label();
        Label different = new Label();
        code.loadArgs();
        code.visitJumpInsn(IF_ACMPEQ, same);
        code.loadArg(1);
        code.instanceOf(record);
        code.visitJumpInsn(IFEQ, different);
        for (Handle field : fields) {
            for (int side = 0; side < 2; side++) {
                code.loadArg(side);
                code.checkCast(record);
                code.visitFieldInsn(GETFIELD, field.getOwner(), field.getName(), field.getDesc());
            }
            Type type = Type.getType(field.getDesc());
            if (WRAPPERS.containsKey(type)) {
                code.invokeStatic(WRAPPERS.get(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.visitJumpInsn(IFNE, different);
            } else {
                code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
                code.visitJumpInsn(IFEQ, different);
            }
        }
        code.mark(same);
        code.visitFrame(F_NEW, 2, new Object[] {record.getInternalName(), OBJECT.getInternalName()}, 0, new Object[0]);
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.visitFrame(F_NEW, 2, new Object[] {record.getInternalName(), OBJECT.getInternalName()}, 0, new Object[0]);
        code.push(false);
    }

    private MethodInsnNode helperCall(ClassNode owner, InvokeDynamicInsnNode site) {
        return new MethodInsnNode(
                INVOKESTATIC, owner.name, site.name + "$" + ++sites, site.desc, (owner.access & ACC_INTERFACE) != 0);
    }

    private static GeneratorAdapter method(ClassNode owner, int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, owner);
    }
}
