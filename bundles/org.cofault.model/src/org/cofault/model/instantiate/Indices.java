package org.cofault.model.instantiate;

import org.cofault.model.io.Codes;
import org.cofault.model.mss.ArrayRange;

/** The indices of an array. */
record Indices(int first, long count) {
    static Indices of(ArrayRange range, Frame frame, Evaluator evaluator) {
        if (range.getLast() == null) {
            int size = evaluator.whole(range.getFirst(), frame, "A size");
            if (size < 0) {
                throw Obstacle.error(
                        Codes.VALUE_RANGE, "A size must be 0 or more, not " + size + ".", range.getFirst(), frame);
            }
            return new Indices(1, size);
        }
        int first = evaluator.whole(range.getFirst(), frame, "An index");
        return new Indices(first, Math.max(0, 1L + evaluator.whole(range.getLast(), frame, "An index") - first));
    }
}
