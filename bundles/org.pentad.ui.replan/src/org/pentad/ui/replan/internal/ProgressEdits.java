package org.pentad.ui.replan.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.pentad.core.problem.Problem;
import org.pentad.core.problem.TimeScale;
import org.pentad.model.PentadFactory;
import org.pentad.model.PentadPackage;
import org.pentad.model.Progress;
import org.pentad.model.Shop;
import org.pentad.model.Step;
import org.pentad.model.Task;
import org.pentad.planning.ModelIndex;
import org.pentad.planning.Plan;
import org.pentad.planning.ReportedStep;
import org.pentad.ui.ShopSession;

/** Commands that write reports into a shop's progress. */
final class ProgressEdits {
    private ProgressEdits() {}

    /** Whether a step without a report counts as not started. */
    static boolean isTracked(Shop shop) {
        return shop.isTracksProgress()
                || shop.getTasks().stream().anyMatch(task -> !task.getProgress().isEmpty());
    }

    /** The model's progress of a plan's step. */
    static Optional<Progress> of(Plan plan, int step) {
        Step wanted = plan.shop().index().stepAt(step);
        return task(plan, step).getProgress().stream()
                .filter(progress -> progress.getStep() == wanted)
                .findFirst();
    }

    /** What the model reports now of a plan's steps. The plan's own copy may be older. */
    static List<ReportedStep> reports(Plan plan, Shop shop) {
        ModelIndex index = plan.shop().index();
        TimeScale scale = plan.problem().scale();
        return shop.getTasks().stream()
                .flatMap(task -> task.getProgress().stream()
                        .filter(progress -> progress.getStart() != null)
                        .map(progress -> new ReportedStep(
                                index.step(task, progress.getStep()),
                                index.machine(progress.getMachine()),
                                scale.tick(progress.getStart()),
                                Stream.ofNullable(progress.getEnd())
                                        .mapToLong(scale::tick)
                                        .findAny(),
                                Stream.ofNullable(progress.getRemaining())
                                        .mapToLong(scale::ticks)
                                        .findAny(),
                                progress.isMayMove())))
                .filter(report -> report.step() != Problem.NONE && report.machine() != Problem.NONE)
                .toList();
    }

    /** Records reports in place of those of the same steps, as far as the shop still has their items. */
    static Command record(ShopSession session, String label, Plan plan, List<ReportedStep> reports) {
        CompoundCommand all = new CompoundCommand(label);
        for (ReportedStep report :
                reports.stream().filter(one -> exists(plan, one)).toList()) {
            EList<Progress> list = task(plan, report.step()).getProgress();
            of(plan, report.step()).ifPresent(old -> all.append(new RemoveCommand(session.domain(), list, old)));
            all.append(new AddCommand(session.domain(), list, progress(plan, report)));
        }
        all.append(
                new SetCommand(session.domain(), session.shop(), PentadPackage.Literals.SHOP__TRACKS_PROGRESS, true));
        return all;
    }

    static Command remove(ShopSession session, String label, Progress progress) {
        RemoveCommand remove =
                new RemoveCommand(session.domain(), ((Task) progress.eContainer()).getProgress(), progress);
        remove.setLabel(label);
        return remove;
    }

    private static boolean exists(Plan plan, ReportedStep report) {
        ModelIndex index = plan.shop().index();
        Task task = task(plan, report.step());
        return task.eContainer() != null
                && task.getProcess() != null
                && index.stepAt(report.step()).getProcess() == task.getProcess()
                && index.machineAt(report.machine()).eContainer() != null;
    }

    private static Progress progress(Plan plan, ReportedStep report) {
        TimeScale scale = plan.problem().scale();
        Progress progress = PentadFactory.eINSTANCE.createProgress();
        progress.setStep(plan.shop().index().stepAt(report.step()));
        progress.setMachine(plan.shop().index().machineAt(report.machine()));
        progress.setStart(scale.instant(report.start()));
        report.end().ifPresent(end -> progress.setEnd(scale.instant(end)));
        report.remaining().ifPresent(ticks -> progress.setRemaining(scale.duration(ticks)));
        progress.setMayMove(report.mayMove());
        return progress;
    }

    private static Task task(Plan plan, int step) {
        return plan.shop().index().taskAt(plan.problem().taskOf(step));
    }
}
