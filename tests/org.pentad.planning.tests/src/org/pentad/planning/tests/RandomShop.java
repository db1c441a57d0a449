package org.pentad.planning.tests;

import java.time.DayOfWeek;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pentad.model.Alternative;
import org.pentad.model.Mode;
import org.pentad.model.Step;
import org.pentad.model.Task;

/** A made-up shop that uses every rule of the model, and gets new orders on request. */
final class RandomShop {
    private static final List<String> ROUTES =
            List.of("Saw", "Mill1|Mill2", "CNC1|CNC2", "CNC1|CNC2|Mill1", "Oven", "Bench");
    private static final List<String> FAMILIES = List.of("steel", "copper", "graphite");

    private final TestShop test = new TestShop("Saw", "Mill1", "Mill2", "CNC1", "CNC2", "Oven", "Bench");
    private final SplittableRandom random;

    RandomShop(long seed, int orders) {
        random = new SplittableRandom(seed);
        test.addShifts(8, 16, DayOfWeek.FRIDAY, "Saw", "Mill1", "Mill2", "Bench");
        test.addShifts(6, 22, DayOfWeek.SATURDAY, "CNC1", "CNC2");
        test.machine("Oven").setMode(Mode.OUTSOURCED);
        for (String name : List.of("CNC1", "CNC2")) {
            test.machine(name).setMode(Mode.UNATTENDED);
            test.addChangeover(test.machine(name), "steel", "graphite", 1.5);
            test.addChangeover(test.machine(name), "copper", "steel", 0.25);
        }
        test.addDowntime("CNC1", 50, 70);
        IntStream.range(0, orders)
                .forEach(order -> addOrder("Order " + order, random.nextInt(48), 40 + random.nextInt(40 * orders)));
    }

    TestShop test() {
        return test;
    }

    Task addOrder(String name, double release, double due) {
        Task order = addTask(name);
        order.setRelease(TestShop.at(release));
        order.setDue(TestShop.at(due));
        order.setWeight(random.nextInt(1, 4));
        for (int part = random.nextInt(3); part > 0; part--) {
            addTask(name + " part " + part).setPartOf(order);
        }
        return order;
    }

    private Task addTask(String name) {
        String[] steps = random.ints(random.nextInt(1, 5), 0, ROUTES.size())
                .mapToObj(route -> ROUTES.get(route) + " " + random.nextInt(40) / 4.0)
                .toArray(String[]::new);
        Task task = test.addTask(name, steps);
        for (Step step : task.getProcess().getSteps()) {
            Alternative alternative = step.getAlternatives().get(0);
            alternative.setSetup(TestShop.hours(random.nextInt(3) / 2.0));
            alternative.setWait(TestShop.hours(random.nextInt(5) == 0 ? 6 : 0));
            alternative.setFamily(FAMILIES.get(random.nextInt(FAMILIES.size())));
            step.setIndependent(random.nextInt(8) == 0);
        }
        return task;
    }
}
