package org.cofault.ui.views.analysis;

import java.net.URI;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** The analyser's advice names options of the command line. This names the fields of the Results view. */
public final class Advice {
    private Advice() {}

    public static String reword(String message) {
        return message.replace(
                        "with --time or in an analysis block, or ask only for the measure 'mttf'",
                        "under Times in the Results view, or in an analysis block")
                .replace(", fewer measures, or more --memory", ", or give Eclipse more memory")
                .replaceAll("--engine (\\w+)", "the $1 engine");
    }

    public static Problem reword(Problem problem) {
        return new Problem(problem.severity(), problem.code(), reword(problem.message()), problem.location());
    }

    /** A fault that lies with no place in the model. */
    public static Problem error(URI location, String message) {
        return new Problem(Severity.ERROR, "bad-request", message, Location.startOf(Locations.fileName(location)));
    }
}
