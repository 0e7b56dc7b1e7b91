package org.cofault.model.validation;

import java.util.List;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;

/**
 * The instance of a model, and what the rules found.
 *
 * @param instance null if the model is past a limit
 * @param findings about the model as written
 */
public record CheckedModel(SystemInstance instance, List<Finding> findings) {
    /** The findings that stop an analysis. */
    public List<Finding> faults() {
        return findings.stream().filter(finding -> finding.severity().blocks()).toList();
    }
}
