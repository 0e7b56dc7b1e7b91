package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.PriorityKind;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Vote;
import org.cofault.report.diagram.Scene.Point;

/** The symbols of fault trees. Each also bears its name, for readers who do not know the shapes. */
enum GateSymbol {
    AND(""),
    OR(""),
    NOT("occurs while its input has not"),
    XOR("an odd number of inputs fail"),
    VOTE("at least k of n inputs fail"),
    PAND("all inputs fail, from left to right"),
    POR("the first input fails before any other"),
    CSP("cold spares, claimed from left to right"),
    WSP("warm spares, claimed from left to right"),
    HSP("hot spares, claimed from left to right"),
    FDEP("the trigger fails the other inputs"),
    SEQ("inputs can fail only from left to right"),
    MUTEX("at most one input can fail");

    private static final double HEIGHT = 32;
    private static final int CURVE_STEPS = 10;

    /** Empty where the name says it all. */
    final String meaning;

    GateSymbol(String meaning) {
        this.meaning = meaning;
    }

    /** Null if the item is no gate. */
    static GateSymbol of(Item item) {
        if (item.expression instanceof Logic logic) {
            return switch (logic.getKind()) {
                case AND -> AND;
                case OR -> OR;
                case NOT -> NOT;
                case XOR -> XOR;
            };
        }
        if (item.expression instanceof Priority priority) {
            return priority.getKind() == PriorityKind.PAND ? PAND : POR;
        }
        if (item.expression instanceof Spare spare) {
            return switch (spare.getKind()) {
                case COLD -> CSP;
                case WARM -> WSP;
                case HOT -> HSP;
            };
        }
        if (item.declaration instanceof Restriction restriction) {
            return restriction.getKind() == RestrictionKind.SEQUENCE ? SEQ : MUTEX;
        }
        return item.expression instanceof Vote ? VOTE : item.declaration instanceof Dependency ? FDEP : null;
    }

    String label(Item item) {
        return item.expression instanceof Vote vote
                ? vote.getK() + "/" + vote.getInputs().size()
                : name();
    }

    /** The output is in the middle of the top, and the inputs are in the middle of the bottom. */
    Drawing drawing(String label) {
        double width = Math.max(this == NOT ? 46 : 38, Math.ceil(Lettering.width(label, 10) + 12));
        double middle = width / 2;
        Drawing symbol = new Drawing().wire(middle, 0, middle, HEIGHT);
        double labelY = 17;
        switch (this) {
            case AND -> symbol.polygon(dome(width), Styles.SYMBOL);
            case PAND -> symbol.polygon(dome(width), Styles.SYMBOL).wire(0, HEIGHT - 5, width, HEIGHT - 5);
            case OR, VOTE -> symbol.polygon(shield(width, HEIGHT), Styles.SYMBOL);
            case XOR ->
                symbol.polygon(shield(width, HEIGHT), Styles.SYMBOL).line(hollow(width, HEIGHT + 4), Styles.WIRE);
            case POR -> symbol.polygon(shield(width, HEIGHT), Styles.SYMBOL).wire(0, HEIGHT, width, HEIGHT);
            case NOT -> {
                symbol.polygon(Drawing.points(middle, 6, width, HEIGHT, 0, HEIGHT), Styles.SYMBOL);
                symbol.circle(middle, 3.5, 3.5, Styles.SYMBOL);
                labelY = 26;
            }
            case CSP, WSP, HSP -> {
                symbol.rectangle(0, 0, width, HEIGHT, 0, Styles.SYMBOL).wire(0, 21, width, 21);
                symbol.wire(width / 3, 21, width / 3, HEIGHT).wire(2 * width / 3, 21, 2 * width / 3, HEIGHT);
                labelY = 11;
            }
            case FDEP -> symbol.polygon(Drawing.points(0, 16, 7, 3, width, 3, width, 29, 7, 29), Styles.SYMBOL);
            case SEQ -> {
                symbol.rectangle(0, 0, width, HEIGHT, 0, Styles.SYMBOL);
                symbol.arrow(Drawing.points(7, 24, width - 6, 24), Styles.WIRE);
                labelY = 11;
            }
            default ->
                symbol.polygon(
                        Drawing.points(0, 16, 8, 3, width - 8, 3, width, 16, width - 8, 29, 8, 29), Styles.SYMBOL);
        }
        return symbol.wire(middle, HEIGHT, middle, symbol.height())
                .centred(middle, labelY, label, this == NOT ? 9 : 10, Colour.INK, width);
    }

    private static List<Point> dome(double width) {
        List<Point> outline = new ArrayList<>(Drawing.points(width, HEIGHT, 0, HEIGHT));
        outline.addAll(curve(0, 16, 0, 0, width / 2, 0));
        outline.addAll(curve(width / 2, 0, width, 0, width, 16));
        return outline;
    }

    private static List<Point> shield(double width, double height) {
        List<Point> outline = new ArrayList<>(curve(0, height, 0, 7, width / 2, 0));
        outline.addAll(curve(width / 2, 0, width, 7, width, height));
        outline.addAll(hollow(width, height));
        return outline;
    }

    private static List<Point> hollow(double width, double y) {
        return curve(width, y, width / 2, y - 12, 0, y);
    }

    /** A quadratic Bézier curve. */
    private static List<Point> curve(double x0, double y0, double x1, double y1, double x2, double y2) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> {
                    double t = step / (double) CURVE_STEPS;
                    double s = 1 - t;
                    return new Point(
                            s * s * x0 + 2 * s * t * x1 + t * t * x2, s * s * y0 + 2 * s * t * y1 + t * t * y2);
                })
                .toList();
    }
}
