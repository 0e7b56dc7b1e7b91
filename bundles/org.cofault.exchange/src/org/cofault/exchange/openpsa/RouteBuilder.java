package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;

/** Turns the ways of initiating events into the initiators and trees of a model. */
final class RouteBuilder {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;

    /** A collected formula without the negations around it. */
    private record Question(Element formula, Map<Definition, Boolean> houses, boolean failed) {
        static Question of(Step.Ask ask) {
            Element formula = ask.formula();
            boolean failed = true;
            while (formula.is("not") && formula.children().size() == 1) {
                formula = formula.onlyChild();
                failed = !failed;
            }
            return new Question(formula, ask.houses(), failed);
        }

        /** Equal for formulas that are written alike. */
        Object subject() {
            return List.of(
                    DefinitionIndex.isReference(formula) ? formula.attribute("name", "") : formula.shape(), houses);
        }
    }

    private final ModelBuilder builder;
    private final Notes notes;
    private final List<Initiator> initiators = new ArrayList<>();
    private final List<EventTree> trees = new ArrayList<>();
    private final Map<Step.Shared, EventTree> shared = new HashMap<>();
    private final Map<Object, Part> helpers = new HashMap<>();
    private final Set<Element> faulty = new HashSet<>();

    RouteBuilder(ModelBuilder builder, Notes notes) {
        this.builder = builder;
        this.notes = notes;
    }

    List<EventTree> declared() {
        return Stream.concat(initiators.stream(), trees.stream()).toList();
    }

    /** Whether the collected formula has an error of its own. */
    boolean isFaulty(Step.Ask ask) {
        return faulty.contains(Question.of(ask).formula);
    }

    void add(PathWalker.Start start) {
        Element element = start.initiator().element();
        builder.quantities().enter(start.initiator().name());
        Initiator initiator = notes.place(FACTORY.createInitiator(), element);
        initiator.setName(start.initiator().name());
        initiator.setDescription(element.label());
        List<Quantity> factors =
                start.frequency().stream().map(builder.quantities()::quantity).toList();
        if (!factors.isEmpty()) {
            initiator.setFrequency(
                    factors.size() == 1
                            ? factors.get(0)
                            : builder.quantities().calculation(CalculationKind.MUL, element, factors));
        }
        initiator.setRoute(route(start.first()));
        initiators.add(initiator);
    }

    private Route route(Step step) {
        if (step instanceof Step.Faulty error) {
            notes.add(error.problem());
            return route(error.next());
        }
        if (step instanceof Step.Ask ask) {
            Question question = Question.of(ask);
            Given given = notes.place(FACTORY.createGiven(), ask.formula());
            given.setPart(reference(question, "condition"));
            given.setFailed(question.failed);
            given.setNext(route(ask.next()));
            return given;
        }
        if (step instanceof Step.Weigh weigh) {
            Chance chance = notes.place(FACTORY.createChance(), weigh.expression());
            chance.setProbability(quantity(weigh.expression()));
            chance.setNext(route(weigh.next()));
            return chance;
        }
        if (step instanceof Step.Split split) {
            return notes.place(isOnOnePart(split) ? forkOnPart(split) : forkOfCases(split), split.fork());
        }
        return step instanceof Step.Shared next ? transfer(next) : end((Step.End) step);
    }

    private static boolean isOnOnePart(Step.Split split) {
        if (!split.ways().stream().allMatch(way -> way.next() instanceof Step.Ask)) {
            return false;
        }
        List<Question> questions = split.ways().stream()
                .map(way -> Question.of((Step.Ask) way.next()))
                .toList();
        return questions.stream().map(Question::subject).distinct().count() == 1
                && questions.stream().map(Question::failed).distinct().count() == questions.size();
    }

    private Fork forkOnPart(Step.Split split) {
        Fork fork = FACTORY.createFork();
        for (Step.Way way : split.ways()) {
            Step.Ask ask = (Step.Ask) way.next();
            Question question = Question.of(ask);
            // The formula of each path is checked, though they name the same part.
            fork.setPart(reference(question, split.event().name()));
            addBranch(fork, way, question.failed ? BranchKind.FAILS : BranchKind.WORKS)
                    .setNext(route(ask.next()));
        }
        Part part = fork.getPart().getPart();
        if (part != null && part.getDescription() == null && !builder.isConstant(part)) {
            part.setDescription(split.event().element().label());
        }
        return fork;
    }

    private Fork forkOfCases(Step.Split split) {
        Fork fork = FACTORY.createFork();
        fork.setTitle(Objects.requireNonNullElse(
                split.event().element().label(), split.event().name()));
        for (Step.Way way : split.ways()) {
            Branch branch = addBranch(fork, way, BranchKind.CASE);
            branch.setLabel(way.path().attribute("state"));
            Step next = way.next();
            if (next instanceof Step.Weigh weigh) {
                branch.setChance(quantity(weigh.expression()));
                next = weigh.next();
            }
            branch.setNext(route(next));
        }
        return fork;
    }

    private Branch addBranch(Fork fork, Step.Way way, BranchKind kind) {
        Branch branch = notes.place(FACTORY.createBranch(), way.path());
        branch.setKind(kind);
        fork.getBranches().add(branch);
        return branch;
    }

    /** A branch or a linked tree becomes one tree for each form that it takes on the paths that lead to it. */
    private Route transfer(Step.Shared step) {
        EventTree tree = shared.get(step);
        if (tree == null) {
            tree = notes.place(FACTORY.createEventTree(), step.definition().element());
            tree.setName(builder.freshName(step.definition().name()));
            tree.setDescription(step.definition().element().label());
            trees.add(tree);
            tree.setRoute(route(step.next()));
            shared.put(step, tree);
        }
        Transfer transfer = FACTORY.createTransfer();
        transfer.setTree(tree);
        return transfer;
    }

    private Route end(Step.End step) {
        SequenceEnd end =
                notes.place(FACTORY.createSequenceEnd(), step.sequence().element());
        end.setName(step.sequence().name());
        end.setDescription(step.sequence().element().label());
        end.setEndState(step.endState());
        end.setConsequence(step.consequence() == null ? null : quantity(step.consequence()));
        return end;
    }

    private PartReference reference(Question question, String name) {
        PartReference reference = notes.place(FACTORY.createPartReference(), question.formula);
        if (!notes.attempt(() -> reference.setPart(part(question, name)))) {
            faulty.add(question.formula);
        }
        return reference;
    }

    private Part part(Question question, String name) {
        Part known = helpers.get(question.subject());
        if (known != null) {
            return known;
        }
        int faults = notes.faults();
        Expression expression = new FormulaReader(
                        builder, new Definition(question.formula, name, ""), question.houses, notes)
                .read(question.formula);
        if (expression instanceof PartReference named) {
            return named.getPart();
        }
        Part helper = builder.helper(name, expression, question.formula);
        if (notes.faults() == faults) {
            helpers.put(question.subject(), helper);
        }
        return helper;
    }

    private Quantity quantity(Element expression) {
        return builder.quantities().quantity(new Term(expression, ""));
    }
}
