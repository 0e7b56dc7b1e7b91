package org.cofault.model.instantiate;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.instance.InstanceFactory;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Selection.Item;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Criteria;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * The transformation from a model as written to its instance. It counts the declarations, makes an empty one for each,
 * and then fills them in. A half-built model gives a half-built instance.
 */
public final class Instantiation {
    private record Pending(Declaration made, Declaration written, Frame frame) {}

    private final SystemInstance instance = InstanceFactory.eINSTANCE.createSystemInstance();
    private final Tracer tracer = new Tracer(instance);
    private final Evaluator evaluator;
    private final Paths paths;
    private final Transcriber transcriber;
    private final Frame files = Frame.ofFiles();
    private final List<Declaration> imported = new ArrayList<>();
    private final List<Declaration> own = new ArrayList<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Set<Declaration> idle = new HashSet<>();
    private final Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    private boolean complete = true;

    /** The settings give precise values to parameters at file level. */
    public Instantiation(SystemModel model, Map<String, BigDecimal> settings) {
        instance.setName(model.getName());
        instance.setDescription(model.getDescription());
        instance.setSource(model);
        evaluator = new Evaluator(settings, new Evaluator.Parameters() {
            @Override
            public Parameter make(Parameter written, Frame frame, Term formula) {
                return parameter(written, frame, formula);
            }

            @Override
            public void distribute(Parameter made, Deviate written, List<Term> arguments, Frame frame) {
                transcriber.distribute(made, written, arguments, frame);
            }
        });
        paths = new Paths(evaluator, this::declared);
        transcriber = new Transcriber(evaluator, paths, tracer);
        Evaluator counting = new Evaluator(settings, (written, frame, formula) -> {
            Parameter draft = MssFactory.eINSTANCE.createParameter();
            draft.setName(frame.nameOf(written));
            return draft;
        });
        attempt(() -> new Census(counting).count(model.getDeclarations(), Frame.ofFiles()));
        if (complete) {
            build(model);
        }
    }

    /** The instance at the values that the model gives. */
    public static SystemInstance of(SystemModel model) {
        return new Instantiation(model, Map.of()).instance();
    }

    public SystemInstance instance() {
        return instance;
    }

    /** Once for each place in the written model, however many instances it has. */
    public List<Finding> findings() {
        return List.copyOf(findings.values());
    }

    /** Whether everything could be made. If not, the findings or the rules on form say why. */
    public boolean isComplete() {
        return complete;
    }

    private void build(SystemModel model) {
        declareAll(model.getDeclarations(), files);
        while (!pending.isEmpty() && !isTooLarge()) {
            Pending next = pending.remove();
            attempt(() -> fill(next));
        }
        if (isTooLarge()) {
            return;
        }
        transcriber.finish();
        InternalEList<Declaration> all = (InternalEList<Declaration>) instance.getDeclarations();
        Stream.concat(imported.stream(), own.stream())
                .filter(made -> idle.isEmpty() || !idle.contains(made))
                .forEach(all::addUnique);
        evaluator.structural().forEach(parameter -> instance.getStructuralParameters()
                .add(parameter.getName()));
    }

    private boolean isTooLarge() {
        return !complete && findings.values().stream().anyMatch(finding -> finding.severity() == Severity.LIMIT);
    }

    private void declareAll(List<Declaration> declarations, Frame frame) {
        for (Declaration written : declarations) {
            attempt(() -> {
                if (written instanceof Parameter parameter) {
                    Parameter made = evaluator.of(parameter, frame).parameter();
                    if (frame == files) {
                        own.add(made);
                    }
                } else if (written instanceof NamedDeclaration named) {
                    if (!(written instanceof Subsystem)) {
                        declared(named, frame);
                    }
                } else if (frame == files && !(written instanceof Import)) {
                    declare(written, frame, own);
                }
            });
        }
    }

    /** What a library declares joins the instance when it is first used. */
    private Selection declared(NamedDeclaration written, Frame home) {
        if (home.bound(written) == null) {
            List<Declaration> into = home == files && written.eContainer() != instance.getSource() ? imported : own;
            if (written instanceof Repeatable array && array.getArray() != null) {
                Indices indices = Indices.of(array.getArray(), home, evaluator);
                List<Item> items = new ArrayList<>();
                for (long i = 0; i < indices.count(); i++) {
                    items.add(declare(written, home.element(written, indices.first() + i), into));
                }
                home.bind(written, new Selection(items, true, indices.first()));
            } else {
                home.bind(written, Selection.one(declare(written, home, into)));
            }
        }
        return (Selection) home.bound(written);
    }

    private Item declare(Declaration written, Frame frame, List<Declaration> into) {
        Frame inside = null;
        if (written instanceof Assembly assembly) {
            inside = frame.inside(assembly);
            declareAll(assembly.getSubsystem().getDeclarations(), inside);
        }
        Declaration made = tracer.traced(
                (Declaration) EcoreUtil.create(inside == null ? written.eClass() : MssPackage.Literals.BLOCK),
                written,
                frame);
        into.add(made);
        pending.add(new Pending(made, written, inside == null ? frame : inside));
        return new Item(made, inside);
    }

    private void fill(Pending next) {
        if (next.written instanceof Assembly assembly) {
            Top top = assembly.getSubsystem().getDeclarations().stream()
                    .filter(Top.class::isInstance)
                    .map(Top.class::cast)
                    .findFirst()
                    .orElseThrow(Obstacle::reported);
            PartReference reference = tracer.traced(MssFactory.eINSTANCE.createPartReference(), top, next.frame);
            reference.setPart((Part) paths.one(top.getPart(), top.getPath(), next.frame, top));
            ((Block) next.made).setExpression(reference);
            // An argument is checked even if the subsystem makes no use of it.
            assembly.getSubsystem().getFormals().stream()
                    .filter(FormalPart.class::isInstance)
                    .forEach(formal -> paths.follow(formal, null, next.frame, assembly));
        } else if (!transcriber.fill(next.made, next.written, next.frame)) {
            idle.add(next.made);
        }
        if (next.written instanceof Criterion criterion) {
            // A parameter of a library joins the instance by being named here.
            Criteria.parameter(instance.getSource(), criterion).ifPresent(parameter -> evaluator.of(parameter, files));
        }
    }

    private Parameter parameter(Parameter written, Frame frame, Term formula) {
        Parameter made = tracer.traced(
                written instanceof DesignChoice
                        ? MssFactory.eINSTANCE.createDesignChoice()
                        : MssFactory.eINSTANCE.createParameter(),
                written,
                frame);
        if (!formula.isConstant()) {
            transcriber.setLater(made, MssPackage.Literals.PARAMETER__VALUE_FORMULA, formula, written, frame);
        }
        if (written.eContainer() != instance.getSource()) {
            (frame == files ? imported : own).add(made);
        }
        return made;
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (Obstacle obstacle) {
            complete = false;
            Finding finding = obstacle.finding();
            if (finding != null) {
                findings.putIfAbsent(List.of(finding.code(), finding.element()), finding);
            }
        }
    }
}
