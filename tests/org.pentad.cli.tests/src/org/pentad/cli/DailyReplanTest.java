package org.pentad.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Replans day after day through files, as a script would, with breakdowns that are partly reported late. */
class DailyReplanTest extends CommandTestBase {
    private static final int SEEDS = Integer.getInteger("pentad.seeds", 4);
    private static final int DAYS = 5;
    private static final List<String> MACHINES = List.of("Mill 1", "Mill 2", "Grinder");

    @Test
    void checkAcceptsEveryPlanWithTheSameFigures() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            run(new Random(seed), seed % 2 == 1);
        }
    }

    private void run(Random random, boolean reportsProgress) throws IOException {
        writeBusyShop();
        pentad("solve ~shop --scheduler ffa -o ~plan.csv").expect(0);
        for (int day = 0; day < DAYS; day++) {
            LocalDateTime now = LocalDateTime.of(2027, 3, 1 + day, 9 + random.nextInt(12), 0);
            LocalDateTime down = now.minusHours(random.nextInt(6));
            append(
                    "shop/downtime.csv",
                    MACHINES.get(random.nextInt(MACHINES.size())) + "," + down + ","
                            + down.plusHours(1 + random.nextInt(30)));
            append("shop/tasks.csv", "Rush " + day + ",Plate," + now.plusDays(2));
            if (reportsProgress) {
                reportAsPlanned(now + ":00+01:00");
            }
            Result replan = pentad(
                            "replan ~shop --from ~plan.csv --now ? --freeze ? --iterations 100 --threads 1 -o ~plan.csv --json"
                                    + (random.nextBoolean() ? " --move-interrupted" : ""),
                            now,
                            random.nextInt(9))
                    .expect(0);
            Result check = pentad("check ~shop ~plan.csv --json").expect(0);
            assertEquals(replan.number("weightedTardiness"), check.number("weightedTardiness"));
        }
    }

    private void writeBusyShop() throws IOException {
        writeShop();
        Files.deleteIfExists(file("shop/progress.csv"));
        write(
                "shop/machines.csv",
                "Machine,Group,Calendar,Mode\nMill 1,Mill,Day,unattended\nMill 2,Mill,Day,\nGrinder,,Day,\n");
        write(
                "shop/processes.csv",
                "Process,Step,Machines,Setup,Time,Wait,Family\nPlate,10,Mill,1,7,2,steel\nPlate,20,Grinder,,3,,\nPin,10,Mill,0.5,5,,brass\nPin,20,Grinder,,0,,\n");
        write("shop/changeovers.csv", "Machine,From,To,Time\nMill,steel,brass,1\nMill,brass,steel,2\n");
        write("shop/downtime.csv", "Machine,From,To\n");
        IntStream.range(0, 4)
                .mapToObj(number -> "Pin " + number + ",Pin,2027-03-03")
                .forEach(row -> append("shop/tasks.csv", row));
    }

    /** All times are in winter, so their texts sort as they do. */
    private void reportAsPlanned(String now) throws IOException {
        write("shop/progress.csv", "Task,Step,Machine,Start,End\n");
        read("plan.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> cells[3].compareTo(now) < 0)
                .forEach(cells -> append(
                        "shop/progress.csv",
                        String.join(
                                ",",
                                cells[0],
                                cells[1],
                                cells[2],
                                cells[3],
                                cells[4].compareTo(now) <= 0 ? cells[4] : "")));
    }

    private void append(String name, String row) {
        try {
            Files.writeString(file(name), row + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
