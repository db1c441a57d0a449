package org.pentad.core.problem;

import java.util.Map;

/** The options of all steps, as columns. {@code firstOfStep} has one more entry than there are steps. */
record OptionTable(
        int[] firstOfStep, int[] step, int[] machine, long[] setup, long[] run, long[] waitAfter, int[] family) {
    OptionTable withRunsScaled(Map<Integer, Double> factors) {
        long[] scaled = run.clone();
        factors.forEach((owner, factor) -> {
            for (int option = firstOfStep[owner]; option < firstOfStep[owner + 1]; option++) {
                scaled[option] = Math.round(run[option] * factor);
            }
        });
        return new OptionTable(firstOfStep, step, machine, setup, scaled, waitAfter, family);
    }
}
