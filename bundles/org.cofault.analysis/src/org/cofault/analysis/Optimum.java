package org.cofault.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the search for the best design found.
 *
 * @param best if no design meets the requirements, the nearest one found
 * @param results those of the request, for that design
 * @param method how it was searched, in words
 * @param doubt why there is no proof, as a sentence; empty text if there is one
 * @param solved how many designs, or designs of one stage, were analysed
 * @param skipped how many of those have an invalid model, no value of the aim, or are too hard
 * @param front empty if no design meets the requirements, or none of them is about another quantity than the aim
 */
public record Optimum(
        Design best,
        Results results,
        Goal goal,
        String method,
        String doubt,
        long solved,
        long skipped,
        Optional<Front> front) {
    /** Whether no design is better, or else whether none meets the requirements. */
    public boolean proved() {
        return doubt.isEmpty();
    }

    /** The aim of the model: the name of a parameter or measure, and the direction. */
    public record Goal(String quantity, boolean minimises) {}

    /**
     * One value for each choice that the request leaves open.
     *
     * @param aim its result at the worst time and demand, which has a value
     */
    public record Design(Map<String, Integer> choices, Result aim, List<Verdict> verdicts) {
        /** Also true if there are none. */
        public boolean meetsRequirements() {
            return verdicts.stream().allMatch(Verdict::isMet);
        }
    }

    /**
     * Of the designs that meet all requirements, those that no other beats both in the aim and in the quantity of one
     * requirement.
     *
     * @param traded the place of that requirement among the verdicts
     * @param designs from the one that is furthest within the requirement to the best in the aim
     * @param size how many there are; of more than 30, only 30 evenly spaced ones are listed
     * @param complete false if it is only among the designs that the search came across
     */
    public record Front(int traded, List<Design> designs, int size, boolean complete) {}
}
