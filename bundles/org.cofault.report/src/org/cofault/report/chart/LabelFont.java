package org.cofault.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;

/**
 * A font that knows which end of its text must stay in place. JFreeChart passes on only the left end, which would be
 * wrong in a browser with another font. Its measures are fixed, so that an SVG is the same on every machine.
 */
final class LabelFont extends Font {
    static final LabelFont START = new LabelFont("start", 0);
    static final LabelFont MIDDLE = new LabelFont("middle", 0.5);
    static final LabelFont END = new LabelFont("end", 1);

    private static final long serialVersionUID = 1L;
    private static final int ASCENT = 11;
    private static final int DESCENT = 3;

    private final String anchor;
    private final double share;

    private LabelFont(String anchor, double share) {
        // Not SANS_SERIF: JFreeChart keeps its default font if the new one equals it.
        super(DIALOG, PLAIN, ChartLabels.FONT_SIZE);
        this.anchor = anchor;
        this.share = share;
    }

    /** The value of SVG's text-anchor. */
    String anchor() {
        return anchor;
    }

    /** The distance from the left end of a text to its anchor. */
    double offset(String text) {
        return share * ChartLabels.width(text);
    }

    @Override
    public LineMetrics getLineMetrics(String text, FontRenderContext context) {
        return new FixedLine(text.length());
    }

    static FontMetrics fixedMetrics(Font font) {
        return new FontMetrics(font) {
            private static final long serialVersionUID = 1L;

            @Override
            public int stringWidth(String text) {
                return ChartLabels.width(text);
            }

            @Override
            public int getAscent() {
                return ASCENT;
            }

            @Override
            public int getDescent() {
                return DESCENT;
            }
        };
    }

    private static final class FixedLine extends LineMetrics {
        private final int length;

        FixedLine(int length) {
            this.length = length;
        }

        @Override
        public int getNumChars() {
            return length;
        }

        @Override
        public float getAscent() {
            return ASCENT;
        }

        @Override
        public float getDescent() {
            return DESCENT;
        }

        @Override
        public float getLeading() {
            return 0;
        }

        @Override
        public float getHeight() {
            return ASCENT + DESCENT;
        }

        @Override
        public int getBaselineIndex() {
            return ROMAN_BASELINE;
        }

        @Override
        public float[] getBaselineOffsets() {
            return new float[] {0, -ASCENT / 2f, -ASCENT};
        }

        @Override
        public float getStrikethroughOffset() {
            return -ASCENT / 3f;
        }

        @Override
        public float getStrikethroughThickness() {
            return 1;
        }

        @Override
        public float getUnderlineOffset() {
            return 1;
        }

        @Override
        public float getUnderlineThickness() {
            return 1;
        }
    }
}
