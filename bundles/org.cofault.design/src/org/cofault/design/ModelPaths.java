package org.cofault.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * Leads from the full paths in results, such as {@code train[2].valve} or {@code burst.drowned}, to the model as
 * written.
 */
public final class ModelPaths {
    private static final Pattern INDEX = Pattern.compile("^\\[[^\\]]*]");

    private final SystemModel model;
    private final Map<EObject, Map<String, NamedElement>> scopes = new HashMap<>();

    /** It holds until the model changes. */
    public ModelPaths(SystemModel model) {
        this.model = model;
    }

    /** The element of each step, from the outside in. Empty if a step is unknown. */
    public List<NamedElement> follow(String path) {
        return follow(model, path);
    }

    /** A name may itself hold dots and brackets, so each length is tried, the longest first. */
    private List<NamedElement> follow(EObject scope, String path) {
        Map<String, NamedElement> names = scopes.computeIfAbsent(scope, ModelPaths::namesIn);
        for (int end = path.length(); end > 0; end--) {
            boolean atBreak = end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[';
            NamedElement found = atBreak ? names.get(path.substring(0, end)) : null;
            if (found == null) {
                continue;
            }
            String rest = INDEX.matcher(path.substring(end)).replaceFirst("");
            if (rest.isEmpty()) {
                return List.of(found);
            }
            List<NamedElement> inner = rest.startsWith(".") ? follow(found, rest.substring(1)) : List.of();
            if (!inner.isEmpty()) {
                return Stream.concat(Stream.of(found), inner.stream()).toList();
            }
        }
        return List.of();
    }

    private static Map<String, NamedElement> namesIn(EObject scope) {
        Stream<? extends EObject> members = Stream.empty();
        if (scope instanceof SystemModel model) {
            members = Systems.files(model).stream().flatMap(file -> file.getDeclarations().stream());
        } else if (scope instanceof Assembly assembly && assembly.getSubsystem() != null) {
            members = assembly.getSubsystem().getDeclarations().stream();
        } else if (scope instanceof EventTree tree) {
            members = endsOf(tree).stream();
        }
        Map<String, NamedElement> names = new HashMap<>();
        members.filter(NamedElement.class::isInstance)
                .map(NamedElement.class::cast)
                .forEach(member -> names.putIfAbsent(member.getName(), member));
        return names;
    }

    /** Those of the tree itself, and then those of the trees that it goes on in. */
    private static List<SequenceEnd> endsOf(EventTree tree) {
        List<SequenceEnd> ends = new ArrayList<>();
        List<EventTree> trees = new ArrayList<>(List.of(tree));
        for (int i = 0; i < trees.size(); i++) {
            trees.get(i).eAllContents().forEachRemaining(route -> {
                if (route instanceof SequenceEnd end) {
                    ends.add(end);
                } else if (route instanceof Transfer transfer
                        && transfer.getTree() != null
                        && !trees.contains(transfer.getTree())) {
                    trees.add(transfer.getTree());
                }
            });
        }
        return ends;
    }
}
