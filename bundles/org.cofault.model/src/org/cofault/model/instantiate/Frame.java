package org.cofault.model.instantiate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;

/** What the names of the written model stand for in one place: at file level, in an assembly, or in an array. */
final class Frame {
    private final Frame outer;
    /** The subsystem whose names are bound here, or the index variable of an array, or null. */
    private final EObject owner;

    private final Assembly assembly;
    private final Frame caller;
    private final String name;
    private final String pattern;
    private final long index;
    private Map<EObject, Object> bindings;

    private Frame(
            Frame outer, EObject owner, Assembly assembly, Frame caller, String name, String pattern, long index) {
        this.outer = outer;
        this.owner = owner;
        this.assembly = assembly;
        this.caller = caller;
        this.name = name;
        this.pattern = pattern;
        this.index = index;
    }

    static Frame ofFiles() {
        return new Frame(null, null, null, null, null, null, 0);
    }

    /** For one element of an array that is declared in this frame. */
    Frame element(NamedDeclaration array, long at) {
        return new Frame(
                this,
                ((Repeatable) array).getArray(),
                null,
                null,
                nameOf(array) + "[" + at + "]",
                patternOf(array) + "[*]",
                at);
    }

    /** For the inside of an assembly that is declared in this frame, or is this element. */
    Frame inside(Assembly made) {
        Frame files = this;
        while (files.outer != null) {
            files = files.outer;
        }
        return new Frame(files, made.getSubsystem(), made, this, nameOf(made), patternOf(made), 0);
    }

    /** The frame that binds a name; null if it cannot be seen from here. */
    Frame home(EObject declaration) {
        EObject container = declaration.eContainer();
        for (Frame frame = this; frame != null; frame = frame.outer) {
            if (frame.outer == null ? container instanceof SystemModel : container == frame.owner) {
                return frame;
            }
        }
        return null;
    }

    String nameOf(NamedDeclaration declaration) {
        return qualified(name, declaration);
    }

    String patternOf(NamedDeclaration declaration) {
        return qualified(pattern, declaration);
    }

    private String qualified(String own, NamedDeclaration declaration) {
        if (outer == null) {
            return declaration.getName();
        }
        return assembly == null ? own : own + "." + declaration.getName();
    }

    /** The innermost assembly or element of an array; null at file level. */
    String context() {
        return name;
    }

    long index() {
        return index;
    }

    /** The frame in which the arguments of this assembly are written. */
    Frame caller() {
        return caller;
    }

    /** The subsystems that this frame lies in, from the inside. */
    List<Subsystem> subsystems() {
        List<Subsystem> found = new ArrayList<>();
        for (Frame frame = this; frame != null; frame = frame.assembly == null ? frame.outer : frame.caller) {
            if (frame.assembly != null) {
                found.add(frame.assembly.getSubsystem());
            }
        }
        return found;
    }

    Optional<Argument> argument(NamedDeclaration formal) {
        return assembly.getArguments().stream()
                .filter(argument -> argument.getFormal() == formal)
                .findFirst();
    }

    Object bound(EObject declaration) {
        return bindings == null ? null : bindings.get(declaration);
    }

    void bind(EObject declaration, Object meaning) {
        bindings = bindings == null ? new IdentityHashMap<>() : bindings;
        bindings.put(declaration, meaning);
    }
}
