package org.cofault.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cofault.model.io.Problem;

/**
 * The immutable outcome of an analysis.
 *
 * @noimplement Later releases may add methods.
 */
public interface Results {
    /**
     * How one independent module was solved.
     *
     * @param owner the part that the module is, or lies in
     * @param size the multiplications of one evaluation, the trials of a simulation, or for a dynamic module the states
     *     of its chain or the number of its intervals
     */
    record Module(String owner, Engine engine, long size, boolean dynamic) {}

    /** The importance of the components of one type, or of the events of one group. */
    record Summary(Result.Kind members, String family, int count, double mean, Result largest) {}

    /** The name of the system. */
    String system();

    /** The name of the part that stands for the system; empty text if it has only event trees. */
    String top();

    Request request();

    /** The times that were used, ascending. */
    List<Double> times();

    /** The demands that were used, ascending. There are none if the demand is a part. */
    List<BigDecimal> demands();

    /** The name of the part whose level is the demand, if one is. No result has a {@link Result#demand()} then. */
    default Optional<String> demandPart() {
        return Optional.empty();
    }

    /** Whether some component can recover, so that reliability here means availability. */
    boolean hasRepair();

    /** Every result, by measure and then by time. */
    List<Result> all();

    /** The results of one measure. */
    default List<Result> of(Measure measure) {
        return all().stream().filter(result -> result.measure() == measure).toList();
    }

    /** Importance by type and by group, for each measure, time and demand. */
    List<Summary> summaries();

    /** Warnings and notes from the analysis. Those from reading the model are in its document. */
    List<Problem> remarks();

    List<Module> modules();

    /** The measures of the top with every cause localised, if the request compares and the model has causes. */
    Optional<Results> withoutCommonCauses();
}
