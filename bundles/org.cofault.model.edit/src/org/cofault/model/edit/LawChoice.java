package org.cofault.model.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Profile;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The line of the Properties view that gives a component or a type another kind of law. */
final class LawChoice {
    /** For the arguments that the old law has no value for. */
    private static final Map<String, String> PLACEHOLDERS = Map.of(
            "failure",
            "0.01",
            "rate",
            "0.0001",
            "repair",
            "0.1",
            "interval",
            "1000",
            "scale",
            "10000",
            "shape",
            "1",
            "mu",
            "9",
            "sigma",
            "1");

    private LawChoice() {}

    static Property of(EObject owner) {
        String now = kind(owner);
        List<String> choices = Stream.concat(LawKind.named().stream().map(LawKind::keyword), Stream.of(now))
                .distinct()
                .toList();
        return new Property(owner, "Law", () -> kind(owner), choices, LawChoice::set);
    }

    private static String kind(EObject owner) {
        if (owner instanceof Component component && component.getType() != null) {
            return "(of its type)";
        }
        Object behaviour = owner.eGet(behaviour(owner));
        return behaviour instanceof Law law
                ? LawKind.of(law).keyword()
                : behaviour instanceof Profile ? "(profile)" : "(states)";
    }

    /** The new law keeps each value that it has a place for. */
    private static void set(EObject owner, String keyword) {
        LawKind kind = LawKind.named().stream()
                .filter(each -> each.keyword().equals(keyword))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no law '" + keyword + "'."));
        Object before =
                owner instanceof Component component ? Systems.behaviour(component) : owner.eGet(behaviour(owner));
        Law law = (Law) EcoreUtil.create(kind.type());
        for (EStructuralFeature feature : kind.type().getEAllStructuralFeatures()) {
            EStructuralFeature same =
                    before instanceof Law old ? old.eClass().getEStructuralFeature(feature.getName()) : null;
            Object value = same == null ? null : ((Law) before).eGet(same);
            if (value != null) {
                law.eSet(feature, value instanceof EObject formula ? EcoreUtil.copy(formula) : value);
            } else if (feature.isRequired()) {
                law.eSet(feature, Values.read(owner, feature, PLACEHOLDERS.get(feature.getName())));
            }
        }
        if (owner instanceof Component component) {
            component.setType(null);
        }
        owner.eSet(behaviour(owner), law);
    }

    private static EStructuralFeature behaviour(EObject owner) {
        return owner.eClass().getEStructuralFeature("behaviour");
    }
}
