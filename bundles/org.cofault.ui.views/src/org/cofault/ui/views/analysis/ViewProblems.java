package org.cofault.ui.views.analysis;

import java.net.URI;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;

/** Problems as the Results view tells them. */
public final class ViewProblems {
    private ViewProblems() {}

    /** With advice that names the fields of the view, and no options of the command line. */
    public static Problem reword(Problem problem) {
        Advice advice = Advice.of(problem.advice().inWorkbench());
        return new Problem(
                problem.severity(),
                problem.code(),
                problem.statement(),
                problem.location(),
                problem.arguments(),
                advice);
    }

    /** A fault that lies with no place in the model. */
    public static Problem error(URI location, String message) {
        return new Problem(Severity.ERROR, Codes.BAD_REQUEST, message, Location.startOf(Locations.fileName(location)));
    }
}
