package org.cofault.design.edits;

import java.util.List;
import java.util.regex.Pattern;
import org.cofault.design.shapes.Phrases;
import org.cofault.dsl.MssText;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a piece of text with the real grammar, as if it stood in a given model. */
final class Snippets {
    private static final Pattern QUOTED = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|`(?:\\\\.|[^`\\\\])*+`");

    private Snippets() {}

    /** A new declaration, not yet in the model, whose names mean what they do at the context. */
    static Declaration declaration(EObject context, String text) {
        Declaration declaration = only(parse("system s\n", text).getDeclarations());
        NameResolver.linkParsed(declaration, context);
        return EcoreUtil.copy(declaration);
    }

    static Expression expression(EObject context, String text) {
        return ((Block) declaration(context, "block " + Declarations.freshName(context, "b") + " = " + text))
                .getExpression();
    }

    /** A whole model from trusted text and the user's. */
    static SystemModel parse(String start, String text) {
        String bare = QUOTED.matcher(text).replaceAll("");
        if (bare.contains("//") || bare.contains("/*")) {
            throw new EditRefusal("A comment would be lost here. Write it in the text editor.");
        }
        ModelDocument document = MssText.parse("", start + text);
        if (document.model() == null) {
            throw new EditRefusal(document.problems().get(0).message());
        }
        return document.model();
    }

    static <T> T only(List<T> found) {
        if (found.size() != 1) {
            throw notAlone();
        }
        return found.get(0);
    }

    static EditRefusal notAlone() {
        return new EditRefusal("The text must describe this one element and nothing else.");
    }

    /** A profile with what its file holds now. The path is relative to the context's model. */
    static Profile profile(EObject context, String path) {
        URI address = context.eResource() == null ? null : context.eResource().getURI();
        String file = address == null ? null : CommonPlugin.resolve(address).toFileString();
        if (file == null) {
            throw new EditRefusal("The model is no local file, so '" + path + "' cannot be found from it.");
        }
        ModelDocument read = MssText.parse(file, "library l type t profile(" + Phrases.quoted(path) + ")");
        read.problems().stream()
                .filter(problem -> problem.severity().blocks())
                .findFirst()
                .ifPresent(problem -> {
                    throw new EditRefusal(problem.message());
                });
        return (Profile) EcoreUtil.copy(((ComponentType) only(read.model().getDeclarations())).getBehaviour());
    }
}
