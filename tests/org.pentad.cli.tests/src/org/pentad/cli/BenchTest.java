package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BenchTest extends CommandTestBase {
    /** One machine, so every order ends at 50. */
    private static final String QUEUE = "5 1\n1 1 1 10\n1 1 1 10\n1 1 1 10\n1 1 1 10\n1 1 1 10\n";

    @BeforeEach
    void writeInputs() throws IOException {
        write("sets/one/a.fjs", QUEUE);
        write("sets/one/b.fjs", QUEUE);
        write("sets/two/a.fjs", QUEUE);
        write("sets/README.txt", "No instance.");
        write("sets/best-known.csv", "file,lower_bound,best_known\none/a.fjs,1,50\none/b.fjs,1,40\ntwo/a.fjs,1,80\n");
    }

    @Test
    void runsFilesBySchedulersBySeedsAgainstTheTable() throws IOException {
        Result result = pentad(
                        "bench ~sets --scheduler ffa,ffa-basic --seeds 1-2 --records ~records -o ~runs.csv -o ~runs.md --json")
                .expect(0);
        assertEquals(12, result.each("runs", "value").size());
        assertEquals(List.of(12.5, 12.5, -37.5, -37.5), result.each("sets", "gap_percent"));
        assertTrue(read("runs.csv").contains("\none/b.fjs,one,5,ffa,2,makespan,verified,50,40,25,"), read("runs.csv"));
        assertTrue(read("runs.md").replace(" ", "").contains("|one|ffa|4of4|12.50|25.00|"), read("runs.md"));
    }

    @Test
    void savesOnlyAScheduleThatBeatsItsListedValue() throws IOException {
        pentad("bench ~sets --scheduler ffa --records ~records").expect(0).complains("50 beats the listed 80");
        assertEquals(
                List.of("two-a.fjs-makespan-50.csv"),
                List.of(file("records").toFile().list()));
        pentad("check ~sets/two/a.fjs ~records/two-a.fjs-makespan-50.csv").expect(0);
    }

    @Test
    void givesAnInstanceDueDatesAndWeightsForTardiness() {
        Result result = pentad("bench ~sets/one/a.fjs --objective tardiness --scheduler ffa --json")
                .expect(0);
        // All are due at 13, and ffa takes them in their order.
        assertEquals(4 * 0 + 2 * 7 + 2 * 17 + 2 * 27 + 37, result.number("runs", 0, "value"));
        assertEquals(null, result.json("runs", 0, "best_known"));
    }

    @Test
    void takesAShopsFolderAsOneInstance() throws IOException {
        writeShop();
        write("known.csv", "file,objective,best_known\nshop,tardiness,16\n");
        Result result = pentad("bench ~shop --scheduler ffa-tuned --iterations 50 --best-known ~known.csv --json")
                .expect(0);
        assertEquals(List.of(25.0), result.each("runs", "gap_percent"));
    }
}
