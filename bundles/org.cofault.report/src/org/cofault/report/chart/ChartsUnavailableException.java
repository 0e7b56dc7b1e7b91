package org.cofault.report.chart;

/** This Java lacks its graphics libraries or fonts. The message is written for the user. */
public final class ChartsUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ChartsUnavailableException(Throwable cause) {
        super(
                "Charts cannot be drawn, because this Java has no graphics libraries or no fonts."
                        + " Install a full Java runtime and a font.",
                cause);
    }
}
