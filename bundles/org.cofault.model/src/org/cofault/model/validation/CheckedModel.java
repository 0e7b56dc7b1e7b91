package org.cofault.model.validation;

import java.util.List;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Library;

/**
 * The instance of a model, and what the rules found.
 *
 * @param instance null if the model is past a limit, or an import could not be read
 * @param findings about the model as written
 */
public record CheckedModel(SystemInstance instance, List<Finding> findings) {
    /** The findings that stop an analysis. */
    public List<Finding> faults() {
        List<Finding> faults =
                findings.stream().filter(finding -> finding.severity().blocks()).toList();
        if (faults.isEmpty() && instance.getSource() instanceof Library library) {
            return List.of(new Finding(
                    Severity.ERROR,
                    Codes.NO_TOP,
                    "A library has no top, so it is no system. Import it into one.",
                    library));
        }
        return faults;
    }
}
