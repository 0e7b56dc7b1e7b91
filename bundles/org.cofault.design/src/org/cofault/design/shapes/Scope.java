package org.cofault.design.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** A system or a subsystem: what holds parts and has a top, and so what a diagram of the structure shows. */
public final class Scope {
    private Scope() {}

    /** The scope that an element is or lies in; null once it has been deleted. */
    public static EObject of(EObject element) {
        Subsystem subsystem = Systems.enclosing(element, Subsystem.class);
        return subsystem == null ? Systems.enclosing(element, SystemModel.class) : subsystem;
    }

    public static boolean is(EObject element) {
        return element instanceof SystemModel || element instanceof Subsystem;
    }

    /** The list that new declarations beside the element go into. */
    public static List<Declaration> declarations(EObject element) {
        EObject scope = of(element);
        return scope instanceof Subsystem subsystem
                ? subsystem.getDeclarations()
                : ((SystemModel) scope).getDeclarations();
    }

    /** What the element's scope declares of one kind, with the arguments of a subsystem first. */
    public static <T> List<T> declared(EObject element, Class<T> kind) {
        EObject scope = of(element);
        return scope == null
                ? List.of()
                : scope.eContents().stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .toList();
    }

    /** The instances of subsystems in a file, also those within its subsystems. */
    public static List<Assembly> instancesIn(SystemModel model) {
        return Stream.<EObject>concat(Stream.of(model), Systems.declared(model, Subsystem.class).stream())
                .flatMap(scope -> declared(scope, Assembly.class).stream())
                .toList();
    }
}
