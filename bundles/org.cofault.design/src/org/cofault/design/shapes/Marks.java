package org.cofault.design.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The findings of the model's validation, each with the shapes that show it. An import shows those of its file. */
public final class Marks {
    private final Map<EObject, List<Finding>> byShape = new HashMap<>();

    private Marks(SystemModel model) {
        Outline outline = Outline.of(model);
        for (Finding finding : ModelValidator.validate(model)) {
            EObject file = EcoreUtil.getRootContainer(finding.element());
            if (file != model) {
                ImportedFile.leadingTo(model, file).stream().limit(1).forEach(imported -> add(imported, finding));
                continue;
            }
            for (EObject at = finding.element(); at != null; at = at.eContainer()) {
                add(at, finding);
                if (outline.isShape(at) || at.eContainer() == model && !(at instanceof Top)) {
                    break;
                }
            }
            if (finding.element() instanceof StateSpace space) {
                space.getStates().forEach(state -> add(state, finding));
            }
        }
    }

    public static List<Finding> on(EObject shape) {
        return Derived.of(shape, Marks.class, Marks::new).byShape.getOrDefault(shape, List.of());
    }

    private void add(EObject shape, Finding finding) {
        byShape.computeIfAbsent(shape, key -> new ArrayList<>()).add(finding);
    }
}
