package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.Literal;
import java.util.List;

/**
 * An option, with those of its operators who have the same hours, that the model may choose.
 *
 * @param chosen whether it does
 * @param leads whether it also holds its machine and operator, which in a load only one step does
 * @param changeover what the step before it adds to its setup
 * @param setup its whole setup, with the changeover; in a load, the load's
 * @param run its run; in a load, the load's
 * @param hinted whether the schedule that the solver starts from has it
 * @param hintLeads whether it leads there
 */
record OptionChoice(
        Staffing staffing,
        Literal chosen,
        Literal leads,
        LinearTerm changeover,
        LinearTerm setup,
        LinearTerm run,
        boolean hinted,
        boolean hintLeads) {
    /** Makes its variables. */
    static OptionChoice of(ModelVariables variables, Region region, Staffing staffing, Literal chosen) {
        int option = staffing.option();
        int step = region.problem().stepOf(option);
        boolean hinted = region.isHinted(staffing);
        long hintedChangeover = hinted ? region.hintQueues().changeover(step) : 0;
        LinearTerm changeover = variables.number(0, region.longestChangeover(option), hintedChangeover);
        long setup = region.problem().setup(option);
        long run = region.problem().run(option);
        LoadPartners loads = region.loads();
        if (!loads.hasPartners(option)) {
            return new OptionChoice(
                    staffing, chosen, chosen, changeover, changeover.plus(setup), LinearTerm.of(run), hinted, hinted);
        }
        boolean hintLeads = hinted && loads.hintedLeader(step) == step;
        LinearTerm loadSetup = variables.number(
                setup, loads.greatestSetup(option), hinted ? region.hintQueues().setup(step) - hintedChangeover : 0);
        return new OptionChoice(
                staffing,
                chosen,
                variables.truth(hintLeads),
                changeover,
                variables.sum(loadSetup, changeover),
                variables.number(
                        run,
                        loads.longestRun(option),
                        hinted ? region.hintQueues().run(step) : 0),
                hinted,
                hintLeads);
    }

    /** The one whose values are the hint: the hinted one, or else the first. */
    static OptionChoice sample(List<OptionChoice> choices) {
        return choices.stream().filter(OptionChoice::hinted).findAny().orElse(choices.get(0));
    }

    int option() {
        return staffing.option();
    }
}
