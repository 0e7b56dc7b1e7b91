package org.cofault.solver.ugf;

/** The coefficients of a polynomial from one power on. All others are 0, or too small to keep their digits. */
record Band(int first, double[] values) {
    int end() {
        return first + values.length;
    }
}
