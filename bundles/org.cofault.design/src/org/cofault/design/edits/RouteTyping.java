package org.cofault.design.edits;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.design.shapes.EventGrid;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Applies text typed over a step or a branch of an event tree. What follows it stays. */
public final class RouteTyping {
    private static final Pattern BRANCH_KEYWORD =
            Pattern.compile("works|fails|(level|from|below|case)\\s+(?!at\\b).*", Pattern.DOTALL);

    private RouteTyping() {}

    /** Retypes all the forks under a heading. */
    public static void applyToColumn(EObject heading, String text) {
        EventGrid.of(heading).under(heading).forEach(fork -> apply(fork, text.strip()));
    }

    static void apply(EObject shape, String text) {
        if (text.equals(Phrases.of(shape))) {
            return;
        }
        if (shape instanceof Branch branch) {
            boolean bare = branch.getKind() == BranchKind.CASE
                    && !BRANCH_KEYWORD.matcher(text).matches();
            Fork parsed = (Fork) Routes.parse(shape, "fork \"\" { " + (bare ? "case " : "") + text + ": end e }");
            takeHead(branch, Snippets.only(parsed.getBranches()));
        } else if (shape instanceof Fork fork) {
            boolean bare = fork.getPart() == null && !text.startsWith("\"");
            takeHead(fork, Routes.parse(shape, "fork " + (bare ? Phrases.quoted(text) : text) + " { works: end e }"));
        } else if (EventGrid.isEnd(shape)) {
            applyToEnd((Route) shape, text);
        } else {
            takeHead(shape, Routes.parse(shape, (shape instanceof Given ? "given " : "chance ") + text + " end e"));
        }
    }

    private static void takeHead(EObject shape, EObject parsed) {
        Snippets.only(EventGrid.after(parsed));
        if (!(Routes.firstAfter(parsed) instanceof SequenceEnd)) {
            throw Snippets.notAlone();
        }
        Merging.into(
                shape,
                parsed,
                feature -> feature.getEType() == MssPackage.Literals.ROUTE
                        || feature.getEType() == MssPackage.Literals.BRANCH);
    }

    private static void applyToEnd(Route old, String text) {
        Route typed = Routes.parse(old, text.matches("(?s)then\\b.*") ? text : "end " + text);
        if (typed instanceof SequenceEnd end) {
            if (old instanceof SequenceEnd before && end.getDescription() == null) {
                end.setDescription(before.getDescription());
            } else if ("".equals(end.getDescription())) {
                end.setDescription(null);
            }
            agree(end, old);
        }
        if (Merging.kept(old, typed) != old) {
            EcoreUtil.replace(old, typed);
        }
    }

    /** The ends of one name in a tree have one outcome: the typed one, else theirs, else the one that stood here. */
    private static void agree(SequenceEnd typed, Route old) {
        List<SequenceEnd> namesakes = EventGrid.of(old).shapes().stream()
                .flatMap(shape -> shape instanceof SequenceEnd end
                                && end != old
                                && end.getName().equals(typed.getName())
                        ? Stream.of(end)
                        : Stream.empty())
                .toList();
        if (typed.getEndState() != null || typed.getConsequence() != null) {
            // A sequence that another one joins keeps its outcome, and the rules say if the two differ.
            if (old instanceof SequenceEnd before && before.getName().equals(typed.getName())) {
                namesakes.forEach(namesake -> copyOutcome(typed, namesake));
            }
        } else if (!namesakes.isEmpty()) {
            copyOutcome(namesakes.get(0), typed);
        } else if (old instanceof SequenceEnd before) {
            copyOutcome(before, typed);
        }
    }

    private static void copyOutcome(SequenceEnd from, SequenceEnd to) {
        to.setEndState(from.getEndState());
        to.setConsequence((Quantity) Merging.kept(to.getConsequence(), EcoreUtil.copy(from.getConsequence())));
    }
}
