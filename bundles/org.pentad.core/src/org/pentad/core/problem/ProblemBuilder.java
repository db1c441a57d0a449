package org.pentad.core.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Puts a problem together: first the machines, operators and tools, then each task followed by its steps. */
public final class ProblemBuilder {
    private final TimeScale scale;
    private final List<Machine> machines = new ArrayList<>();
    private final List<Operator> operators = new ArrayList<>();
    private final List<Tool> tools = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private final GrowingColumn firstSteps = new GrowingColumn();
    private final GrowingColumn stepTasks = new GrowingColumn();
    private final List<String> labels = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final GrowingColumn releases = new GrowingColumn();
    private final OptionColumns options = new OptionColumns();
    private final GrowingColumn befores = new GrowingColumn();
    private final GrowingColumn afters = new GrowingColumn();
    private int firstStepOfTask;

    ProblemBuilder(TimeScale scale) {
        this.scale = scale;
    }

    /** Adds a machine, and returns its number. */
    public int addMachine(Machine machine) {
        machines.add(machine);
        return machines.size() - 1;
    }

    /** Adds an operator, and returns the number. */
    public int addOperator(Operator operator) {
        operators.add(operator);
        return operators.size() - 1;
    }

    /** Adds a tool, and returns its number. */
    public int addTool(Tool tool) {
        tools.add(tool);
        return tools.size() - 1;
    }

    /** Adds a task, to which the next steps belong, and returns its number. */
    public int addTask(Task task) {
        tasks.add(task);
        firstStepOfTask = labels.size();
        firstSteps.add(firstStepOfTask);
        return tasks.size() - 1;
    }

    /** Adds a step that follows the task's previous one and is labelled 1, 2 and so on. Returns its number. */
    public int addNextStep(List<Option> stepOptions) {
        int step = addStep(Integer.toString(labels.size() - firstStepOfTask + 1), "", 0, stepOptions);
        if (step > firstStepOfTask) {
            addPrecedence(step - 1, step);
        }
        return step;
    }

    /**
     * Adds a step that has no predecessor yet, and returns its number.
     *
     * @param label what tells it from the task's other steps, such as {@code 10}
     * @param name what is done in it, or empty
     * @param release its own earliest start, beside its task's
     * @param stepOptions at least one, each on another machine or for other operators
     */
    public int addStep(String label, String name, long release, List<Option> stepOptions) {
        if (tasks.isEmpty()) {
            throw new IllegalStateException("Add a task before step " + label);
        }
        int step = labels.size();
        options.add(step, byMachine(label, stepOptions));
        stepTasks.add(tasks.size() - 1);
        labels.add(label);
        names.add(name);
        releases.add(release);
        return step;
    }

    /** Makes a step wait for the end of another, and for that one's wait. */
    public void addPrecedence(int before, int after) {
        befores.add(Objects.checkIndex(before, labels.size()));
        afters.add(Objects.checkIndex(after, labels.size()));
    }

    /**
     * The problem so far.
     *
     * @throws IllegalArgumentException if the precedences have a cycle
     */
    public Problem build() {
        StepTable steps = new StepTable(
                firstSteps.toBounds(labels.size()),
                stepTasks.toInts(),
                labels.toArray(String[]::new),
                names.toArray(String[]::new),
                releases.toLongs());
        StepGraph graph = new StepGraph(labels.size(), befores.toInts(), afters.toInts());
        return new Problem(
                scale,
                machines,
                new ResourceLists(operators, tools),
                tasks,
                steps,
                options.toTable(),
                graph,
                FactsAndPins.NONE);
    }

    private List<Option> byMachine(String label, List<Option> stepOptions) {
        List<Option> sorted = new ArrayList<>(stepOptions);
        sorted.sort(Comparator.comparingInt(Option::machine));
        int previous = -1;
        BitSet named = new BitSet();
        for (Option option : sorted) {
            if (option.machine() != previous) {
                named.clear();
            }
            if (option.machine() < 0 || option.machine() >= machines.size() || !namesOthers(option, named)) {
                throw badStep(label, "names machine " + option.machine() + " twice, or before it was added");
            }
            previous = option.machine();
        }
        if (sorted.isEmpty()) {
            throw badStep(label, "has no machine");
        }
        return sorted;
    }

    /** Notes whom an option names, with nobody as one past the last operator, and says whether all are new. */
    private boolean namesOthers(Option option, BitSet named) {
        for (int tool : option.demands().tools()) {
            Objects.checkIndex(tool, tools.size());
        }
        List<Integer> crew = option.demands().operators();
        int before = named.cardinality();
        for (int operator : crew) {
            named.set(Objects.checkIndex(operator, operators.size()));
        }
        if (crew.isEmpty()) {
            named.set(operators.size());
        }
        return named.cardinality() == before + Math.max(1, crew.size());
    }

    private IllegalArgumentException badStep(String label, String fault) {
        return new IllegalArgumentException(
                "Step " + label + " of task " + tasks.get(tasks.size() - 1).name() + " " + fault);
    }
}
