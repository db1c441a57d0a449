import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;

/**
 * Writes a made-up shop of any size as a folder of CSV files, with shifts, groups, changeovers, due dates and assemblies.
 * Any operators work early or late, and can each run two groups. The same numbers always give the same files.
 *
 * <p>Usage: {@code java examples/large-shop/LargeShop.java STEPS FOLDER [OPERATORS]}
 */
public final class LargeShop {
    private static final int STEPS_PER_TASK = 10;
    private static final int TASKS_PER_ORDER = 5;
    private static final int GROUPS = 25;
    private static final int MACHINES_PER_GROUP = 4;
    private static final int STEPS_PER_DAY = 250;
    private static final LocalDate START = LocalDate.of(2027, 1, 4);
    private static final String[] FAMILIES = {"steel", "copper", "graphite"};

    private final Random random = new Random(1);
    private final int taskCount;

    private LargeShop(int steps) {
        taskCount = Math.max(1, steps / STEPS_PER_TASK);
    }

    public static void main(String[] arguments) throws IOException {
        String operators = arguments.length == 3 ? arguments[2] : "0";
        if (arguments.length < 2
                || arguments.length > 3
                || !arguments[0].matches("\\d{1,7}")
                || !operators.matches("\\d{1,4}")) {
            System.err.println("Usage: java LargeShop.java STEPS FOLDER [OPERATORS]");
            System.exit(2);
        }
        LargeShop shop = new LargeShop(Integer.parseInt(arguments[0]));
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Files.writeString(
                folder.resolve("settings.csv"), "Setting,Value\nStart," + START + " 06:00\nTime zone,Europe/Lisbon\n");
        int staff = Integer.parseInt(operators);
        Files.writeString(
                folder.resolve("shifts.csv"),
                "Calendar,Days,From,To\nTwo shifts,Mon-Fri,06:00,22:00\n"
                        + (staff > 0 ? "Early,Mon-Fri,06:00,14:00\nLate,Mon-Fri,14:00,22:00\n" : ""));
        if (staff > 0) {
            Files.writeString(folder.resolve("operators.csv"), operators(staff));
        }
        Files.writeString(
                folder.resolve("changeovers.csv"),
                "Machine,From,To,Time\nGroup 1,graphite,steel,1\nGroup 1,steel,graphite,0.5\n");
        Files.writeString(folder.resolve("machines.csv"), machines(staff > 0));
        Files.writeString(folder.resolve("tasks.csv"), shop.tasks());
        Files.writeString(folder.resolve("processes.csv"), shop.processes());
    }

    private static CharSequence operators(int count) {
        StringBuilder text = new StringBuilder("Operator,Skills,Calendar\n");
        for (int operator = 0; operator < count; operator++) {
            text.append("Op %d,skill %d|skill %d,%s\n"
                    .formatted(
                            operator + 1,
                            operator % GROUPS + 1,
                            (operator + 1) % GROUPS + 1,
                            operator / GROUPS % 2 == 0 ? "Early" : "Late"));
        }
        return text;
    }

    private static CharSequence machines(boolean staffed) {
        StringBuilder text = new StringBuilder("Machine,Group,Calendar,Mode" + (staffed ? ",Operators\n" : "\n"));
        for (int machine = 0; machine < GROUPS * MACHINES_PER_GROUP; machine++) {
            int group = machine / MACHINES_PER_GROUP + 1;
            text.append("M%d,Group %d,Two shifts,%s"
                            .formatted(machine + 1, group, group % 3 == 1 ? "unattended" : "attended"))
                    .append(staffed ? ",skill " + group + "\n" : "\n");
        }
        return text;
    }

    /** The first task of each order is its assembly, and the others are its components. */
    private CharSequence tasks() {
        StringBuilder text = new StringBuilder("Task,Quantity,Due,Weight,Part of\n");
        for (int task = 0; task < taskCount; task++) {
            LocalDate due = START.plusDays(20 + random.nextInt(1 + taskCount * STEPS_PER_TASK / STEPS_PER_DAY));
            int assembly = task - task % TASKS_PER_ORDER;
            text.append("T")
                    .append(task + 1)
                    .append(',')
                    .append(1 + random.nextInt(2))
                    .append(',');
            text.append(task == assembly ? due + "," + (1 + random.nextInt(3)) + "," : ",,T" + (assembly + 1))
                    .append('\n');
        }
        return text;
    }

    private CharSequence processes() {
        StringBuilder text = new StringBuilder("Process,Step,Machines,Setup,Time,Family\n");
        for (int task = 1; task <= taskCount; task++) {
            String family = FAMILIES[random.nextInt(FAMILIES.length)];
            for (int step = 1; step <= STEPS_PER_TASK; step++) {
                text.append(String.format(
                        Locale.ROOT,
                        "T%d,%d,Group %d,0.25,%.2f,%s\n",
                        task,
                        10 * step,
                        1 + random.nextInt(GROUPS),
                        0.1 + 4 * random.nextDouble(),
                        family));
            }
        }
        return text;
    }
}
