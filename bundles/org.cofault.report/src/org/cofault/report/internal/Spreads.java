package org.cofault.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;

/** The results of the answer that have a distribution, and the sentences that give it. */
public final class Spreads {
    /**
     * A result as the answer gives it.
     *
     * @param name as part of a sentence, with its article
     * @param factor what its values are multiplied by
     */
    public record Lead(Result result, String name, double factor) {}

    private Spreads() {}

    public static List<Lead> leads(Results results, Outlook outlook) {
        Mission mission = Mission.of(results);
        List<Lead> leads = new ArrayList<>();
        Optional<Result> mean = mission.known(results, Measure.MEAN_UNAVAILABILITY);
        if (outlook.kind() == Outlook.Kind.SAFETY) {
            mean.ifPresent(pfd -> leads.add(new Lead(pfd, "the PFDavg", 1)));
            mission.known(results, Measure.MEAN_FAILURE_FREQUENCY)
                    .ifPresent(pfh -> leads.add(new Lead(pfh, "the PFH", 1)));
        } else if (outlook.kind() == Outlook.Kind.LOAD && mission.time().orElse(1) > 0) {
            boolean yearly = mission.time().isEmpty() || ResultWords.isLongRun(mission.time());
            mean.ifPresent(share -> leads.add(new Lead(
                    share,
                    "the LOLE",
                    yearly ? Sequences.HOURS_A_YEAR : mission.time().getAsDouble())));
        }
        if (leads.isEmpty()) {
            mission.known(results, Measure.UNRELIABILITY)
                    .or(() -> mission.known(results, Measure.RELIABILITY))
                    .ifPresent(own -> leads.add(new Lead(own, "the " + ResultWords.name(own.measure(), results), 1)));
        }
        boolean yearly = outlook.hourlyFrequencies();
        new Sequences(results)
                .headline()
                .forEach(own -> leads.add(new Lead(
                        own, Sequences.name(own) + (yearly ? " per year" : ""), yearly ? Sequences.HOURS_A_YEAR : 1)));
        leads.removeIf(lead -> lead.result.spread().isEmpty());
        return leads;
    }

    /** One for each lead. */
    public static List<Verdict.Claim> claims(Results results, Outlook outlook) {
        List<Verdict.Claim> claims = new ArrayList<>();
        for (Lead lead : leads(results, outlook)) {
            String opening = claims.isEmpty()
                    ? "Over " + SpreadWords.draws(results) + " of the uncertain data, " + lead.name
                    : "T" + lead.name.substring(1);
            String range = SpreadWords.rangeOfMean(lead.result, lead.factor).replace("*", "");
            claims.add(new Verdict.Claim(
                    opening + " has the mean ",
                    SpreadWords.mean(lead.result, lead.factor),
                    ", and the 5th, 50th and 95th percentiles " + SpreadWords.percentile(lead.result, 5, lead.factor)
                            + ", "
                            + SpreadWords.percentile(lead.result, 50, lead.factor) + " and "
                            + SpreadWords.percentile(lead.result, 95, lead.factor) + "."
                            + (range.isEmpty()
                                    ? ""
                                    : " Over the imprecise parameters, that mean was found to range over " + range
                                            + ".")));
        }
        return claims;
    }
}
