package org.pentad.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pentad.core.problem.Problem;
import org.pentad.model.Shop;
import org.pentad.planning.ShopProblem;
import org.pentad.scheduler.ffa.FfaScheduler;

/** The shops of the shared folder, and the project's examples. */
class SharedShopsTest extends TablesTestCase {
    @ParameterizedTest
    @ValueSource(strings = {"gbk-units.csv", "matrix.txt", "semicolons.csv"})
    void eachSpellingGivesTheScheduleOfTheCleanOne(String name) throws Exception {
        assertEquals(scheduleOf("clean.csv"), scheduleOf(name));
    }

    private static List<String> scheduleOf(String name) throws Exception {
        Shop shop = ShopFiles.read(shared("shops/as-typed/" + name)).shop();
        shop.setStart(Instant.parse("2027-03-01T08:00:00Z"));
        assertEquals(4, steps(shop).size());
        return schedule(shop, new FfaScheduler());
    }

    @Test
    void mouldShopIsReadWithoutRemarks() throws Exception {
        ReadResult result = ShopFiles.read(shared("shops/mould-shop"));
        Problem problem = ShopProblem.of(result.shop()).problem();
        assertEquals(List.of(124, 812, 20), List.of(problem.taskCount(), problem.stepCount(), problem.machineCount()));
        assertEquals(List.of(), result.findings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mould-shop", "small.fjs"})
    void examplesAreReadWithoutRemarksAndSolve(String name) throws Exception {
        ReadResult result = ShopFiles.read(Path.of(System.getProperty("pentad.root"), "examples", name));
        assertEquals(List.of(), result.findings());
        assertTrue(solve(result.shop(), new FfaScheduler()).measures().makespan() > 0);
    }
}
