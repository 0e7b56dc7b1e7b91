package org.cofault.analysis.internal;

import org.cofault.analysis.Result.Kind;
import org.cofault.analysis.Result.Subject;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.transform.calculus.Role;
import org.cofault.transform.calculus.Traced;

/** Describes what results are about. */
public final class Subjects {
    private Subjects() {}

    public static Subject of(NamedDeclaration declaration) {
        if (declaration instanceof Component component) {
            String type = component.getType() == null ? "" : component.getType().getName();
            return new Subject(component.getName(), Kind.COMPONENT, type);
        }
        Kind composite = declaration instanceof Gate ? Kind.GATE : Kind.BLOCK;
        return new Subject(declaration.getName(), declaration instanceof CcfGroup ? Kind.GROUP : composite, "");
    }

    /** For the node of a part or of an event. */
    public static Subject of(Traced node) {
        NamedDeclaration source = (NamedDeclaration) node.getSource();
        return node.getRole() == Role.EVENT ? new Subject(node.getName(), Kind.EVENT, source.getName()) : of(source);
    }
}
