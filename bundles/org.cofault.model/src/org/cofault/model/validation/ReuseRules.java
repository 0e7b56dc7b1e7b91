package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.capitalised;
import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Libraries, subsystems and assemblies hold what they may, and each assembly gives what its subsystem takes. */
record ReuseRules(Findings findings) {
    /** Whether all that the model imports could be read. */
    boolean checkImports(SystemModel model) {
        boolean read = true;
        for (EObject namer : ImportedFile.namers(model)) {
            List<Problem> problems =
                    ImportedFile.of(namer).map(ModelDocument::problems).orElse(List.of());
            problems.forEach(problem -> findings.add(new Finding(
                            problem.severity(),
                            problem.code(),
                            (problem.location() == null ? "" : "In " + problem.location() + ": ") + problem.statement(),
                            namer)
                    .withAdvice(problem.advice())));
            if (!(namer instanceof Import imported)) {
                continue;
            }
            if (imported.getLibrary() == null && problems.isEmpty()) {
                findings.error(
                        Codes.IMPORT_FAILED,
                        "'" + imported.getPath() + "' has not been read.",
                        "Save the model as text, and read it from there.",
                        imported);
            }
            read &= imported.getLibrary() != null;
        }
        return read;
    }

    void check(Elements elements) {
        for (Declaration declaration : elements.of(Declaration.class)) {
            checkPlace(declaration);
        }
        elements.of(Subsystem.class).forEach(this::checkTop);
        elements.of(Assembly.class).forEach(this::checkArguments);
        elements.of(Analysis.class).forEach(this::checkDemandPart);
        elements.of(TimeRange.class).stream()
                .filter(TimeRange::isLongRun)
                .forEach(time -> checkLongRun(time, elements.model()));
        for (Measured measured : elements.of(Measured.class)) {
            Parameter unit = measured.getUnit();
            if (unit != null && !unit.eIsProxy() && !(unit instanceof Unit)) {
                findings.error(
                        Codes.HIDDEN_UNIT,
                        quoted(unit) + " is no unit here, because the model declares that name.",
                        "Rename it, or write '*' to multiply by it.",
                        measured,
                        MssPackage.Literals.MEASURED__UNIT);
            }
        }
        for (NameReference name : elements.of(NameReference.class)) {
            if (!(name.eContainer() instanceof Argument)
                    && !(name.eContainer() instanceof Analysis && name.getTarget() instanceof Part)
                    && isKnown(name.getTarget())
                    && !(name.getTarget() instanceof Parameter)) {
                findings.error(
                        Codes.WRONG_ARGUMENT,
                        capitalised(described(name.getTarget())) + " is no number.",
                        "Name a parameter.",
                        name);
            }
        }
    }

    private void checkLongRun(TimeRange time, SystemModel model) {
        if (Systems.files(model).stream()
                .flatMap(file -> Systems.declared(file, Parameter.class).stream())
                .anyMatch(parameter -> "inf".equals(parameter.getName()))) {
            findings.error(
                    Codes.HIDDEN_UNIT,
                    "'inf' may be the long run or the parameter of that name.",
                    "Rename the parameter, or write `inf` in backquotes to mean it.",
                    time);
        }
    }

    private void checkPlace(Declaration declaration) {
        EStructuralFeature place = declaration.eContainingFeature();
        boolean formal = declaration instanceof FormalPart || declaration instanceof FormalValue;
        boolean fits = formal == (place == MssPackage.Literals.SUBSYSTEM__FORMALS)
                && declaration instanceof IndexVariable == (place == MssPackage.Literals.ARRAY_RANGE__INDEX)
                && !(declaration instanceof Unit)
                && !(declaration.eContainer() instanceof Subsystem
                        && (declaration instanceof Subsystem
                                || declaration instanceof Import
                                || declaration instanceof EventTree
                                || declaration instanceof DesignChoice
                                || declaration instanceof Criterion
                                || declaration instanceof Analysis));
        if (!fits) {
            findings.error(
                    Codes.MISPLACED,
                    capitalised(described(declaration)) + " cannot stand here.",
                    "Move or remove it.",
                    declaration);
        } else if (declaration.eContainer() instanceof Library
                && !(declaration instanceof Parameter && !(declaration instanceof DesignChoice)
                        || declaration instanceof ComponentType
                        || declaration instanceof Subsystem
                        || declaration instanceof Import)) {
            findings.error(
                    Codes.MISPLACED,
                    "A library holds only parameters, types, subsystems and imports.",
                    "Move " + described(declaration) + " into a subsystem or a system.",
                    declaration);
        }
    }

    private void checkDemandPart(Analysis analysis) {
        int given = analysis.getDemands().size()
                + analysis.getDemandsFormula().size()
                + (analysis.getDemandPart() == null ? 0 : 1);
        if (given > 1
                && (analysis.getDemandPart() != null
                        || analysis.getDemandsFormula().stream()
                                .anyMatch(demand ->
                                        demand instanceof NameReference name && name.getTarget() instanceof Part))) {
            findings.error(
                    Codes.CONFLICTING_VALUES,
                    "A demand that is a part must be the only demand.",
                    "Remove the others. To try numbers in its place, use --demand.",
                    analysis);
        }
    }

    private void checkTop(Subsystem subsystem) {
        List<Declaration> tops = subsystem.getDeclarations().stream()
                .filter(Top.class::isInstance)
                .toList();
        if (tops.isEmpty()) {
            findings.error(
                    Codes.NO_TOP,
                    capitalised(described(subsystem)) + " has no top.",
                    "Add 'top' and the name of the part whose level is that of the subsystem.",
                    subsystem);
        }
        tops.stream()
                .skip(1)
                .forEach(top ->
                        findings.error(Codes.DUPLICATE_TOP, "The subsystem already has a top.", "Keep one.", top));
    }

    private void checkArguments(Assembly assembly) {
        if (!isKnown(assembly.getSubsystem())) {
            return;
        }
        Set<NamedDeclaration> given = new HashSet<>();
        for (Argument argument : assembly.getArguments()) {
            NamedDeclaration formal = argument.getFormal();
            if (!isKnown(formal)) {
                return;
            }
            NamedDeclaration named = argument.getValue() instanceof NameReference name ? name.getTarget() : null;
            boolean isPart = argument.getPart() != null || named instanceof Part;
            boolean isNumber = !isPart && (named == null || named instanceof Parameter);
            if (!given.add(formal)) {
                findings.error(Codes.WRONG_ARGUMENT, quoted(formal) + " is given twice.", "Keep one.", argument);
            } else if ((named == null || isKnown(named)) && !(formal instanceof FormalPart ? isPart : isNumber)) {
                findings.error(
                        Codes.WRONG_ARGUMENT,
                        quoted(formal) + (formal instanceof FormalPart ? " takes a part." : " takes a number."),
                        formal instanceof FormalPart
                                ? "Name a component, block or gate."
                                : "Give one, or name a parameter.",
                        argument);
            }
        }
        for (NamedDeclaration formal : assembly.getSubsystem().getFormals()) {
            boolean hasDefault =
                    formal instanceof Parameter value && (value.getValue() != null || value.getValueFormula() != null);
            if (!hasDefault && !given.contains(formal)) {
                findings.error(
                        Codes.WRONG_ARGUMENT,
                        capitalised(described(assembly.getSubsystem())) + " needs the argument " + quoted(formal) + ".",
                        "Add '" + formal.getName() + " = ...' in brackets.",
                        assembly,
                        MssPackage.Literals.ASSEMBLY__SUBSYSTEM);
            }
        }
    }

    private static boolean isKnown(EObject target) {
        return target != null && !target.eIsProxy();
    }
}
