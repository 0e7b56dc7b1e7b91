package org.cofault.design.shapes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;

/**
 * The problems of a model, each with the shapes that show it. What stands for a diagram of its own, such as an instance
 * or an event tree, shows those within it too, and an import shows those of its file.
 */
public final class Marks {
    /** These are found at a component or a type, which the diagram of its states does not show. */
    private static final Set<String> ABOUT_ALL_STATES =
            Set.of(Codes.PROBABILITY_SUM, Codes.PROBABILITY_SCALED, Codes.IMPRECISE_PROBABILITY, Codes.INITIAL_STATE);

    private final SystemModel model;
    private final Map<EObject, Set<Finding>> byShape = new HashMap<>();

    private Marks(SystemModel model) {
        this.model = model;
        findings(model).forEach(this::spread);
    }

    public static List<Finding> on(EObject shape) {
        return List.copyOf(Derived.of(shape, Marks.class, Marks::new).byShape.getOrDefault(shape, Set.of()));
    }

    /** The same as the text editor finds, if the model came from text. */
    private static List<Finding> findings(SystemModel model) {
        return model.eResource() instanceof XtextResource text
                ? text.getResourceServiceProvider().get(TextFindings.class).of(model)
                : ModelValidator.validate(model);
    }

    private void spread(Finding finding) {
        EObject element = finding.element();
        EObject file = EcoreUtil.getRootContainer(element);
        if (file != model) {
            ImportedFile.leadingTo(model, file).stream().limit(1).forEach(imported -> add(imported, finding));
        }
        for (EObject at = element; at != null && file == model; at = at.eContainer()) {
            add(at, finding);
            if (isShown(at)) {
                break;
            }
        }
        if (ABOUT_ALL_STATES.contains(finding.code())) {
            element.eAllContents().forEachRemaining(content -> add(content instanceof State ? content : null, finding));
        }
        add(Systems.enclosing(element, EventTree.class), finding);
        markInstances(Systems.enclosing(element, Subsystem.class), finding, new HashSet<>());
    }

    private static boolean isShown(EObject element) {
        return element instanceof Route
                || element instanceof Branch
                || Outline.of(element).isShape(element)
                || element instanceof Declaration && Scope.is(element.eContainer()) && !(element instanceof Top);
    }

    private void markInstances(Subsystem subsystem, Finding finding, Set<Subsystem> seen) {
        if (subsystem != null && seen.add(subsystem)) {
            add(subsystem, finding);
            Systems.files(model).stream()
                    .flatMap(file -> Scope.instancesIn(file).stream())
                    .filter(instance -> instance.getSubsystem() == subsystem)
                    .forEach(instance -> {
                        add(instance, finding);
                        markInstances(Systems.enclosing(instance, Subsystem.class), finding, seen);
                    });
        }
    }

    private void add(EObject shape, Finding finding) {
        if (shape != null) {
            byShape.computeIfAbsent(shape, key -> new LinkedHashSet<>()).add(finding);
        }
    }
}
