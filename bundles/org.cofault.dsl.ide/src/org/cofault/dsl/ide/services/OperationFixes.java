package org.cofault.dsl.ide.services;

import static org.cofault.dsl.ide.services.Fixes.fix;
import static org.cofault.dsl.ide.services.Fixes.region;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The quick fixes that make an operation mean what it seems to say. */
record OperationFixes(String text, Names names) {
    Stream<Fix> gateAsBlock(EObject gate) {
        List<Edit> edits = new ArrayList<>();
        speakOfWorking((Expression) gate, edits);
        String label = "Write '" + edits.get(0).text() + "'" + (edits.size() == 1 ? "" : ", and likewise inside it");
        Edit keyword = new Edit(region(gate.eContainer()).offset(), "block".length(), "gate");
        return Stream.of(fix(label, edits.stream()), fix("Keep the meaning: write 'gate'", keyword));
    }

    /** Whoever misreads the outer word has misread those inside it too. */
    private static void speakOfWorking(Expression expression, List<Edit> edits) {
        int start = region(expression).offset();
        if (expression instanceof Vote) {
            edits.add(new Edit(start, "vote".length(), "needs"));
        } else if (expression instanceof Logic logic && logic.getKind() == LogicKind.AND) {
            edits.add(new Edit(start, "and".length(), "series"));
        } else if (expression instanceof Logic logic && logic.getKind() == LogicKind.OR) {
            edits.add(new Edit(start, "or".length(), "parallel"));
        } else {
            return;
        }
        Systems.operands(expression).forEach(input -> speakOfWorking(input, edits));
    }

    /** Only a component can be copied: a copy of a block would still share its inputs. */
    Stream<Fix> repeatedInput(EObject input) {
        if (!(((PartReference) input).getPart() instanceof Component component)) {
            return Stream.empty();
        }
        List<Expression> repeats = ((Operation) input.eContainer())
                .getInputs().stream()
                        .filter(other -> other instanceof PartReference reference && reference.getPart() == component)
                        .skip(1)
                        .toList();
        int nameEnd = Region.of(NodeModelUtils.findNodesForFeature(component, Literals.NAMED_ELEMENT__NAME)
                        .get(0))
                .end();
        int end = region(component).end();
        String definition = " " + text.substring(nameEnd, end).stripLeading();
        List<Edit> edits = new ArrayList<>();
        StringBuilder copies = new StringBuilder();
        Set<String> taken = new HashSet<>();
        for (Expression repeat : repeats) {
            String name = Language.quote(names.unused(component.getName() + "_" + (edits.size() + 2), taken));
            edits.add(Fixes.replaceWord(text, region(repeat), name));
            copies.append(Fixes.lineEnd(text)).append("component ").append(name).append(definition);
        }
        edits.add(new Edit(afterRemark(end), 0, copies.toString()));
        String label = "Declare " + (repeats.size() == 1 ? "a copy" : repeats.size() + " copies") + " of '"
                + component.getName() + "'";
        return Stream.of(fix(label, edits.stream()));
    }

    /** A comment beside a declaration stays there. */
    private int afterRemark(int end) {
        int lineEnd = end;
        while (lineEnd < text.length() && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
            lineEnd++;
        }
        return text.substring(end, lineEnd).stripLeading().startsWith("//") ? lineEnd : end;
    }
}
