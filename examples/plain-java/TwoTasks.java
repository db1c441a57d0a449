import java.util.List;
import org.pentad.core.problem.Machine;
import org.pentad.core.problem.Option;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.ProblemBuilder;
import org.pentad.core.problem.Task;
import org.pentad.core.problem.TimeScale;
import org.pentad.core.scheduler.SolveRequest;
import org.pentad.core.solver.Outcome;
import org.pentad.core.solver.SolveException;
import org.pentad.core.solver.Solver;
import org.pentad.scheduler.ffa.TunedFfaScheduler;

/** Pentad's core and a scheduler as plain Java libraries, without OSGi. docs/plugins.md says how to run it. */
public final class TwoTasks {
    public static void main(String[] arguments) throws SolveException {
        ProblemBuilder shop = Problem.builder(TimeScale.units());
        int mill = shop.addMachine(Machine.named("Mill"));
        int lathe = shop.addMachine(Machine.named("Lathe"));
        shop.addTask(Task.named("Core"));
        shop.addNextStep(List.of(Option.of(mill, 3), Option.of(lathe, 5)));
        shop.addNextStep(List.of(Option.of(lathe, 2)));
        shop.addTask(Task.named("Pin"));
        shop.addNextStep(List.of(Option.of(lathe, 3)));
        Outcome outcome = Solver.solve(new TunedFfaScheduler(), SolveRequest.of(shop.build()));
        System.out.println("makespan " + outcome.solution().measures().makespan());
    }
}
