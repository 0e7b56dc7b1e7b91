package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.List;
import org.cofault.analysis.Results;

/** What an engine found. */
public record Answer(List<BigDecimal> demands, List<ResultRow> rows, List<Results.Module> modules) {}
