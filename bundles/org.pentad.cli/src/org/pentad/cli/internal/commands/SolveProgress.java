package org.pentad.cli.internal.commands;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.pentad.cli.Console;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.text.time.DurationText;
import org.pentad.planning.Plan;
import org.pentad.planning.PlanListener;

/** Shows a search's progress, and stops it at Ctrl-C. */
class SolveProgress implements PlanListener {
    private final Console console;
    private final long startedAt = System.nanoTime();
    private volatile Optional<Plan> calm = Optional.empty();

    /** Worked out only if it is shown, since an expectation takes a forecast. */
    private Supplier<String> best = () -> "no schedule yet";

    SolveProgress(Console console) {
        this.console = console;
        console.catchInterrupt();
    }

    /** A replan's calm repair, once it is there. */
    Optional<Plan> calm() {
        return calm;
    }

    @Override
    public void repaired(Plan plan) {
        calm = Optional.of(plan);
    }

    @Override
    public boolean isCancelled() {
        return console.isInterrupted();
    }

    @Override
    public void improved(Plan plan) {

        TimeScale scale = plan.problem().scale();
        best = () -> {
            String value = plan.provenance().objective().label().toLowerCase(Locale.ROOT) + " "
                    + DurationText.of(scale, plan.objectiveValue());
            String bound = DurationText.of(scale, plan.provenance().lowerBound());
            return (plan.problem().hasSpread() ? "expected " + value : value + ", bound " + bound)
                    + "  (Ctrl-C keeps it)";
        };
    }

    @Override
    public void progress(double fraction) {
        console.progress(() -> String.format(
                Locale.ROOT, "%3.0f%% %5.1f s  %s", 100 * fraction, (System.nanoTime() - startedAt) / 1e9, best.get()));
    }
}
