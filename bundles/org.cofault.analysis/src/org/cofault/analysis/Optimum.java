package org.cofault.analysis;

import java.util.List;
import java.util.Map;

/**
 * What the search for the best design found.
 *
 * @param best if no design meets the requirements, the nearest one
 * @param results those of the request, for that design
 * @param proved whether no design is better, or else whether none meets the requirements
 * @param method how it was searched, in words
 * @param solved how many designs, or designs of one stage, were analysed
 * @param skipped how many of those have an invalid model or are too hard
 * @param traded the quantity that the front sets against the aim; empty text if there is none
 * @param front among the designs found that meet all requirements, those that no other beats in both
 */
public record Optimum(
        Design best,
        Results results,
        boolean proved,
        String method,
        long solved,
        long skipped,
        String traded,
        List<Design> front) {
    /**
     * One value for each choice.
     *
     * @param aim its value at the worst time and demand
     */
    public record Design(Map<String, Integer> choices, double aim, List<Verdict> verdicts) {
        public boolean meetsRequirements() {
            return verdicts.stream().allMatch(verdict -> verdict.status() == Verdict.Status.MET);
        }
    }
}
