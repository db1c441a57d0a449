package org.pentad.analysis.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pentad.core.scheduler.Decision;
import org.pentad.core.scheduler.Decision.Candidate;
import org.pentad.scheduler.contract.RandomProblems;

class DecisionLogTest {
    private static final List<Candidate> CANDIDATES = IntStream.range(0, 50)
            .mapToObj(step ->
                    new Candidate(step, step % 3, List.of(1.0, 2.5, -3.0, 4.0, (double) step), (step * 7 + 3) % 50))
            .toList();
    private static final List<Candidate> BY_INDEX = CANDIDATES.stream()
            .sorted(Comparator.comparingDouble(Candidate::index))
            .toList();

    @Test
    void aSmallShopKeepsEveryCandidateInTheOrderOfItsIndex() {
        DecisionLog log = new DecisionLog(RandomProblems.plain(1, 10, 5, 3));
        log.accept(new Decision(CANDIDATES, CANDIDATES.indexOf(BY_INDEX.get(0))));
        assertEquals(BY_INDEX, log.candidates(0));
        assertEquals(BY_INDEX.get(0).step(), log.placedStep(0));
    }

    @Test
    void aLongShopKeepsThePlacedOneAndItsClosestRivals() {
        DecisionLog log = new DecisionLog(RandomProblems.plain(1, 20, 5000, 3));
        log.accept(new Decision(CANDIDATES, CANDIDATES.indexOf(BY_INDEX.get(30))));
        assertEquals(50, log.candidateCount(0));
        assertEquals(BY_INDEX.get(30), log.candidates(0).get(0));
        assertEquals(BY_INDEX.subList(0, 9), log.candidates(0).stream().skip(1).toList());
    }

    @Test
    void aShopWithVeryManyCandidatesKeepsOnlyItsFirstDecisions() {
        DecisionLog log = new DecisionLog(RandomProblems.plain(1, 5000, 1, 1));
        IntStream.range(0, 5000).forEach(decision -> log.accept(new Decision(CANDIDATES, 0)));
        assertTrue(log.isPartial());
        assertEquals(800, log.size());
        assertEquals(1, log.filled());
    }
}
