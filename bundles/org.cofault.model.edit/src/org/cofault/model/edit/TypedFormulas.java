package org.cofault.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.dsl.MssText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Reads a formula with the language's grammar. */
final class TypedFormulas {
    private static final Pattern MEAN_TIME = Pattern.compile("(mttf|mttr)\\s*=(.*)");

    private TypedFormulas() {}

    /** The word under which the feature may be given as its inverse; empty if there is none. */
    static String meanTimeWord(EStructuralFeature feature) {
        return feature == Literals.REPAIRABLE_LAW__REPAIR
                ? "mttr"
                : LawKind.argument(feature).isPresent() && feature.getName().equals("rate") ? "mttf" : "";
    }

    /** @param parameters finds what a name means where the formula is to stand */
    static Quantity read(
            EStructuralFeature feature, String text, Function<String, Optional<? extends EObject>> parameters) {
        Matcher mean = MEAN_TIME.matcher(text);
        if (mean.matches() && mean.group(1).equals(meanTimeWord(feature))) {
            MeanTime time = MssFactory.eINSTANCE.createMeanTime();
            time.setTime(read(Literals.MEAN_TIME__TIME, mean.group(2), parameters));
            return time;
        }
        if (text.contains("//") || text.contains("/*")) {
            throw new IllegalArgumentException("A comment would be lost here. Write it in the text editor.");
        }
        ModelDocument parsed = MssText.parse("", "system s type t fixed(failure = " + text + ")");
        if (parsed.model() == null) {
            throw new IllegalArgumentException(parsed.problems().get(0).message());
        }
        EObject type = parsed.model().getDeclarations().get(0);
        if (parsed.model().getDeclarations().size() > 1
                || type.eContents().get(0).eContents().size() > 1) {
            throw new IllegalArgumentException("Give one number or formula.");
        }
        type.eAllContents().forEachRemaining(content -> link(content, parameters));
        return EcoreUtil.copy(((FixedLaw) type.eContents().get(0)).getFailure());
    }

    private static void link(EObject use, Function<String, Optional<? extends EObject>> parameters) {
        for (EReference reference : use.eClass().getEAllReferences()) {
            for (INode node :
                    reference.isContainment() ? List.<INode>of() : NodeModelUtils.findNodesForFeature(use, reference)) {
                String name = NodeModelUtils.getTokenText(node);
                EObject target = parameters.apply(name).map(EObject.class::cast).orElseGet(() -> Units.byName()
                        .get(name));
                if (target == null) {
                    throw new IllegalArgumentException("There is no parameter named '" + name + "'.");
                }
                use.eSet(reference, target);
            }
        }
    }
}
