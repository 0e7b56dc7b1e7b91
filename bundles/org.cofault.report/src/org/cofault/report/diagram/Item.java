package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Table;
import org.eclipse.emf.ecore.EObject;

/** One appearance of a part, an unnamed expression or a rule in the structure diagram. */
final class Item {
    enum Form {
        /** A component. */
        LEAF,
        /** Drawn with its inputs. */
        OPEN,
        /** Its inputs are left out here. */
        FOLDED,
        /** Stands for the inputs of its parent that are left out. */
        REST,
        /** A gap in a half-written model. */
        MISSING
    }

    /** Null for what has no name. */
    final NamedDeclaration declaration;
    /** Null unless this is a block, a gate or an expression within one. */
    final Expression expression;

    final List<Item> inputs = new ArrayList<>();
    Form form;
    /** How many direct inputs a folded item or a rest stands for. */
    int omitted;

    Item(Form form, NamedDeclaration declaration, Expression expression) {
        this.form = form;
        this.declaration = declaration;
        this.expression = expression;
    }

    /** The item of a declaration or an expression, either of which may be null or unresolved. */
    static Item of(EObject element) {
        EObject target = element instanceof PartReference reference ? reference.getPart() : element;
        if (target == null || target.eIsProxy()) {
            return new Item(Form.MISSING, null, null);
        }
        if (target instanceof Expression nested) {
            return new Item(Form.FOLDED, null, nested);
        }
        Expression definition = target instanceof Composite composite ? composite.getExpression() : null;
        return new Item(target instanceof Component ? Form.LEAF : Form.FOLDED, (NamedDeclaration) target, definition);
    }

    /** What the inputs are made from. An entry is null where the model has a gap. */
    List<EObject> operands() {
        List<EObject> operands = new ArrayList<>();
        if (declaration instanceof Dependency dependency) {
            operands.add(dependency.getTrigger());
            dependency.getDependents().forEach(member -> operands.add(member.getPart()));
        } else if (declaration instanceof Restriction restriction) {
            operands.addAll(restriction.getParts());
        } else if (expression instanceof Operation operation) {
            operands.addAll(operation.getInputs());
        } else if (expression instanceof Network network) {
            network.getLinks().forEach(link -> operands.add(link.getCapacity()));
        } else if (expression != null) {
            operands.add(expression);
        }
        return operands;
    }

    boolean isOpen() {
        return form == Form.OPEN;
    }

    /** Whether this belongs in a block diagram. Another name for a part fits in either kind of diagram. */
    boolean isBlock() {
        return expression instanceof Combination
                || expression instanceof Needs
                || expression instanceof Table
                || expression instanceof Network;
    }

    boolean isAlias() {
        return expression instanceof PartReference;
    }

    /** Whether the position of an input has a meaning. */
    boolean isOrdered() {
        return expression instanceof Priority
                || expression instanceof Spare
                || expression instanceof Table
                || declaration instanceof Dependency
                || declaration instanceof Restriction restriction && restriction.getKind() == RestrictionKind.SEQUENCE;
    }

    /** The operation in a word or two. */
    String operator() {
        if (expression instanceof Combination combination) {
            return combination.getKind().getName();
        }
        if (expression instanceof Needs needs) {
            return needs.getK() + " of " + needs.getInputs().size();
        }
        if (isBlock()) {
            return expression instanceof Table ? "table" : "network";
        }
        GateSymbol symbol = GateSymbol.of(this);
        return symbol == null ? "" : symbol.label(this);
    }
}
