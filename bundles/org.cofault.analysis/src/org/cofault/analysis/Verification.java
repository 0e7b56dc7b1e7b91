package org.cofault.analysis;

import java.util.List;

/**
 * How a model stands to its requirements.
 *
 * @param verdicts one for each requirement, in the order of the model
 * @param results what they rest on, with the warnings and notes of the analysis
 */
public record Verification(List<Verdict> verdicts, Results results) {
    /** Also true if there are no requirements. */
    public boolean isMet() {
        return verdicts.stream().allMatch(Verdict::isMet);
    }
}
