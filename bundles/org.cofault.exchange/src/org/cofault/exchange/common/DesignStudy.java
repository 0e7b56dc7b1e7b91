package org.cofault.exchange.common;

import java.io.IOException;
import java.util.List;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Criterion;
import org.cofault.model.mss.DesignChoice;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.validation.Wording;

/** The choices, requirements and aim of a model, which no other format has. */
public final class DesignStudy {
    private DesignStudy() {}

    /** Each in the user's words, such as "choice 'pumps'". */
    public static List<String> declarations(SystemInstance model) {
        return model.getDeclarations().stream()
                .filter(declaration -> declaration instanceof DesignChoice || declaration instanceof Criterion)
                .map(declaration -> declaration instanceof Aim aim
                        ? described(aim)
                        : Wording.kind(declaration) + " '" + ((NamedDeclaration) declaration).getName() + "'")
                .toList();
    }

    public static String described(Aim aim) {
        return "the aim '" + aim.getKind() + " " + aim.getQuantity() + "'";
    }

    /** Throws if the model has any. */
    public static void refuse(SystemInstance model, String format) throws IOException {
        List<String> all = declarations(model);
        if (!all.isEmpty()) {
            throw new IOException(format + " cannot hold a design study:\n  " + String.join("\n  ", all)
                    + "\nTo write one design, make each choice a parameter, and remove the requirements and the aim.");
        }
    }
}
