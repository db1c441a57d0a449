package org.pentad.core.problem;

import java.util.List;

/** An option table in the making. */
final class OptionColumns {
    private final Column firsts = new Column();
    private final Column steps = new Column();
    private final Column machines = new Column();
    private final Column setups = new Column();
    private final Column runs = new Column();
    private final Column waits = new Column();
    private final Column families = new Column();

    void add(int step, List<Option> stepOptions) {
        firsts.add(steps.size());
        for (Option option : stepOptions) {
            steps.add(step);
            machines.add(option.machine());
            setups.add(option.setup());
            runs.add(option.run());
            waits.add(option.waitAfter());
            families.add(option.family());
        }
    }

    OptionTable toTable() {
        return new OptionTable(
                firsts.toBounds(steps.size()),
                steps.toInts(),
                machines.toInts(),
                setups.toLongs(),
                runs.toLongs(),
                waits.toLongs(),
                families.toInts());
    }
}
