package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.OperationKind;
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
        if (item.declaration instanceof Restriction restriction) {
            return restriction.getKind() == RestrictionKind.SEQUENCE ? SEQ : MUTEX;
        }
        return item.declaration instanceof Dependency
                ? FDEP
                : OperationKind.find(item.expression).map(GateSymbol::of).orElse(null);
    }

    private static GateSymbol of(OperationKind kind) {
        return switch (kind) {
            case AND -> AND;
            case OR -> OR;
            case NOT -> NOT;
            case XOR -> XOR;
            case VOTE -> VOTE;
            case PAND -> PAND;
            case POR -> POR;
            case COLDSPARE -> CSP;
            case WARMSPARE -> WSP;
            case HOTSPARE -> HSP;
            case SERIES, PARALLEL, SUM, NEEDS, SUPPORTED, TABLE, NETWORK -> null;
        };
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
        Drawing stem = new Drawing().wire(middle, 0, middle, HEIGHT);
        Drawing symbol =
                switch (this) {
                    case AND -> stem.polygon(dome(width), Styles.SYMBOL);
                    case PAND -> stem.polygon(dome(width), Styles.SYMBOL).wire(0, HEIGHT - 5, width, HEIGHT - 5);
                    case OR, VOTE -> stem.polygon(shield(width, HEIGHT), Styles.SYMBOL);
                    case XOR ->
                        stem.polygon(shield(width, HEIGHT), Styles.SYMBOL).line(hollow(width, HEIGHT + 4), Styles.WIRE);
                    case POR ->
                        stem.polygon(shield(width, HEIGHT), Styles.SYMBOL).wire(0, HEIGHT, width, HEIGHT);
                    case NOT ->
                        stem.polygon(Drawing.points(middle, 6, width, HEIGHT, 0, HEIGHT), Styles.SYMBOL)
                                .circle(middle, 3.5, 3.5, Styles.SYMBOL);
                    case CSP, WSP, HSP ->
                        stem.rectangle(0, 0, width, HEIGHT, 0, Styles.SYMBOL)
                                .wire(0, 21, width, 21)
                                .wire(width / 3, 21, width / 3, HEIGHT)
                                .wire(2 * width / 3, 21, 2 * width / 3, HEIGHT);
                    case FDEP -> stem.polygon(Drawing.points(0, 16, 7, 3, width, 3, width, 29, 7, 29), Styles.SYMBOL);
                    case SEQ ->
                        stem.rectangle(0, 0, width, HEIGHT, 0, Styles.SYMBOL)
                                .arrow(Drawing.points(7, 24, width - 6, 24), Styles.WIRE);
                    case MUTEX ->
                        stem.polygon(
                                Drawing.points(0, 16, 8, 3, width - 8, 3, width, 16, width - 8, 29, 8, 29),
                                Styles.SYMBOL);
                };
        double labelY =
                switch (this) {
                    case NOT -> 26;
                    case CSP, WSP, HSP, SEQ -> 11;
                    case AND, OR, XOR, VOTE, PAND, POR, FDEP, MUTEX -> 17;
                };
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
