package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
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
        /** A sum or parallel over empty arrays, which is at level 0. */
        EMPTY,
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

    /** What the declaration is called here, which may be shorter than its name or stand for several. */
    String label;

    /** The folds that this lies in, from the inside. The first is its own if it stands for several inputs. */
    List<Fold> folds = List.of();

    /** How many like inputs it stands for. */
    int count = 1;

    /** The start of the names within the assembly that this lies in. */
    private String scope = "";

    Item(Form form, NamedDeclaration declaration, Expression expression) {
        label = Lettering.name(declaration);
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
            return new Item(formOf(nested), null, nested);
        }
        Expression definition = target instanceof Composite composite ? composite.getExpression() : null;
        return new Item(
                target instanceof Component ? Form.LEAF : formOf(definition), (NamedDeclaration) target, definition);
    }

    private static Form formOf(Expression expression) {
        boolean mayBeEmpty =
                OperationKind.is(expression, kind -> kind == OperationKind.SUM || kind == OperationKind.PARALLEL);
        return mayBeEmpty && Systems.operands(expression).isEmpty() ? Form.EMPTY : Form.FOLDED;
    }

    /** The item for one input of this, or for several like ones. */
    Item input(Fold fold) {
        Item input = of(fold.first);
        input.count = fold.count();
        input.folds = input.count == 1
                ? folds
                : Stream.concat(Stream.of(fold), folds.stream()).toList();
        input.scope = isAssembly() ? Fold.starred(declaration, folds) + "." : scope;
        String name = input.count == 1 ? Fold.starred(input.declaration, folds) : fold.name(folds);
        input.label = name.startsWith(input.scope) ? name.substring(input.scope.length()) : name;
        return input;
    }

    boolean isAssembly() {
        return declaration != null && Origins.source(declaration) instanceof Assembly;
    }

    /** Whether this is an open assembly whose top is a gate. */
    boolean isTreeAssembly() {
        return isAssembly() && isOpen() && inputs.get(0).declaration instanceof Gate;
    }

    /** The declaration and all its copies in the folds around this item. */
    List<NamedDeclaration> withCopies(NamedDeclaration original) {
        List<NamedDeclaration> all = new ArrayList<>(List.of(original));
        for (Fold fold : folds) {
            List.copyOf(all).forEach(one -> all.addAll(fold.copiesOf(one)));
        }
        return all;
    }

    /** Whether the like instances of a fold around it all use this one part. */
    boolean isCommonToCopies() {
        return folds.stream().anyMatch(fold -> fold.copiesOf(declaration).isEmpty());
    }

    /** What the inputs are made from. An entry is null where the model has a gap. */
    List<EObject> operands() {
        List<EObject> operands = new ArrayList<>();
        if (declaration instanceof Dependency dependency) {
            operands.add(dependency.getTrigger());
            dependency.getDependents().forEach(member -> operands.add(member.getPart()));
        } else if (declaration instanceof Restriction restriction) {
            operands.addAll(restriction.getParts());
        } else if (OperationKind.find(expression).isPresent()) {
            operands.addAll(Systems.operands(expression));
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
        return OperationKind.is(expression, kind -> !kind.isGate());
    }

    boolean isAlias() {
        return expression instanceof PartReference;
    }

    /** Whether the position of an input has a meaning. */
    boolean isOrdered() {
        return OperationKind.is(expression, Item::isOrdered)
                || declaration instanceof Dependency
                || declaration instanceof Restriction restriction && restriction.getKind() == RestrictionKind.SEQUENCE;
    }

    private static boolean isOrdered(OperationKind kind) {
        return switch (kind) {
            case SUPPORTED, TABLE, NETWORK, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE -> true;
            case SERIES, PARALLEL, SUM, NEEDS, AND, OR, NOT, XOR, VOTE -> false;
        };
    }

    /** Whether the input at this position and those after it can change places. */
    boolean isInterchangeable(int position) {
        return OperationKind.is(expression, kind -> kind == OperationKind.SUPPORTED ? position > 0 : !isOrdered(kind));
    }

    /** The operation in a word or two. */
    String operator() {
        return OperationKind.find(expression)
                .map(kind -> switch (kind) {
                    case NEEDS ->
                        ((Needs) expression).getK() + " of "
                                + Systems.operands(expression).size();
                    case SERIES, PARALLEL, SUM, SUPPORTED, TABLE, NETWORK -> kind.keyword();
                    case AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                        GateSymbol.of(this).label(this);
                })
                .orElse("");
    }
}
