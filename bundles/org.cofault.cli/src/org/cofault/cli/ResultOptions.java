package org.cofault.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.internal.RequestText;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Outlook;

/** The options that say which results to give, and in what form. */
final class ResultOptions {
    enum Format {
        TEXT,
        CSV,
        JSON
    }

    private final Supplier<List<String>> measures;
    private final Supplier<Format> format;

    ResultOptions(Syntax syntax) {
        measures = syntax.list(
                "--measures",
                "M,...",
                String.class,
                "probability, reliability, unreliability, expected-level, conditional-level (these five are the"
                        + " default), mttf, posterior, conditional-unreliability, birnbaum, raw, rrw, fussell-vesely,"
                        + " ccf-gain, failure-interval, cut-sets, cut-set-probability,"
                        + " cut-set-share, frequency, expected-consequence, parameter, ccf-share,"
                        + " variance-share, downtime,"
                        + " mean-unavailability, failure-frequency,"
                        + " mean-failure-frequency, mean-up-time, mean-down-time, mission-unreliability,"
                        + " expected-shortfall; or the sets importance, diagnosis, repair (the last eight) and all.");
        format = syntax.value("--format", "F", Format.class, Format.TEXT, "text (the default), csv or json.");
    }

    Format format() {
        return format.get();
    }

    /** Whether the measures are left to the text report. */
    boolean isBrief() {
        return format.get() == Format.TEXT && !namesMeasures();
    }

    boolean namesMeasures() {
        return !measures.get().isEmpty();
    }

    /** The request with the measures and the detail that the format shows. */
    Request shape(Request given, RequestOptions options) {
        boolean swept = options.sweep().size() > 1;
        Set<Measure> wanted = EnumSet.noneOf(Measure.class);
        measures.get()
                .forEach(list -> wanted.addAll(options.parsed("--measures", () -> RequestText.measures(list, given))));
        if (format.get() == Format.TEXT && wanted.contains(Measure.CUT_SETS)) {
            wanted.addAll(Measure.CUTS);
        }

        return given.withMeasures(wanted)
                .withComparison(format.get() == Format.TEXT && !swept)
                .withPartsListed(format.get() != Format.TEXT || !wanted.isEmpty() || options.hasEvidence());
    }

    /** Text without named measures also gets those of the answer that fits the model. */
    Results completed(ModelDocument document, Results asked, PreparedAnalysis prepared, Progress progress) {
        if (!isBrief()) {
            return asked;
        }
        Outlook outlook = Outlook.of(document.model(), asked);
        return outlook.completed(asked, outlook.leading(), prepared, progress);
    }
}
