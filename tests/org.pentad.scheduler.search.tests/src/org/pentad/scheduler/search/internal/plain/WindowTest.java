package org.pentad.scheduler.search.internal.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pentad.scheduler.contract.RandomProblems;
import org.pentad.scheduler.search.internal.breed.Specimen;
import org.pentad.scheduler.search.internal.order.Layout;
import org.pentad.scheduler.search.internal.run.Allowance;
import org.pentad.scheduler.search.internal.run.Dice;

class WindowTest {
    @Test
    void aWindowsMakespanIsTheLongestPathThroughItsSteps() {
        for (int seed = 0; seed < 20; seed++) {
            Dice dice = new Dice(seed);
            PlainShop shop = new PlainView(RandomProblems.plain(seed, 8, 12, 5)).shop();
            PlainGraph whole = new PlainGraph(shop);
            Layout layout = PlainStarts.random(shop, dice);
            whole.load(layout);
            int size = 10 + dice.below(50);
            int from = dice.below(shop.stepCount() - size + 1);
            Window window = new Window(whole, layout.order(), from, size);

            Specimen inner = PlainRun.Searcher.of(window.shop(), dice, true)
                    .improve(window.start(), 0, new Allowance(300, () -> false, 1));
            whole.load(window.paste(inner.layout(), layout));

            PlainAudit.check(whole);
            int longest = Arrays.stream(layout.order(), from, from + size)
                    .map(step -> whole.end[step] - whole.time[step] + whole.tail[step])
                    .max()
                    .orElseThrow();
            assertEquals(longest, inner.makespan(), "seed " + seed);
        }
    }
}
