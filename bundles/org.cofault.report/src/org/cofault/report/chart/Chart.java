package org.cofault.report.chart;

/**
 * A picture of results. It is immutable, and is drawn only when asked.
 *
 * @noimplement Later releases may add methods.
 */
public interface Chart {
    /** Plain text for a heading. The picture does not repeat it. */
    String title();

    /** Plain text on how to read the picture, and on anything that it leaves out. */
    String caption();

    /**
     * An {@code <svg>} element, 720 wide, for use inside HTML or as a file. It has no script, id or reference, and does
     * not depend on the fonts of this machine.
     *
     * @throws ChartsUnavailableException if this Java cannot draw
     */
    String svg();

    /**
     * A PNG file of the given size in pixels.
     *
     * @throws IllegalArgumentException if a side is not from 1 to 8192
     * @throws ChartsUnavailableException if this Java cannot draw or has no fonts
     */
    byte[] png(int width, int height, boolean dark);

    /** A PNG file of twice the size of the SVG, for a document. */
    byte[] png();

    /**
     * The same with the first curve or the rows of another chart, if that shows the same thing and there is room. Else
     * it is this very chart.
     */
    Chart against(Chart baseline);
}
