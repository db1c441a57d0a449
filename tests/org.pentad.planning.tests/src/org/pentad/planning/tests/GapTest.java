package org.pentad.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.pentad.planning.Gap;
import org.pentad.planning.Gap.Verdict;

class GapTest {
    @Test
    void aPlanAtItsBoundIsOptimalDespiteRounding() {
        assertEquals(Verdict.OPTIMAL, new Gap(0.1 + 0.2, 0.3).verdict());
        assertEquals(Verdict.OPTIMAL, new Gap(0, 0).verdict());
    }

    @Test
    void theGapIsAShareOfTheBound() {
        assertEquals(Verdict.BOUNDED, new Gap(50, 40).verdict());
        assertEquals(0.25, new Gap(50, 40).share());
    }

    @Test
    void aBoundFarBelowThePlanJudgesNothing() {
        assertEquals(Verdict.BOUNDED, new Gap(80, 40).verdict());
        assertEquals(Verdict.LOOSE, new Gap(81, 40).verdict());
        assertEquals(Verdict.UNKNOWN, new Gap(81, 0).verdict());
    }
}
