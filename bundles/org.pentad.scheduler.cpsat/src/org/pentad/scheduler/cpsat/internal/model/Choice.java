package org.pentad.scheduler.cpsat.internal.model;

import com.google.ortools.sat.Literal;

/**
 * An option that the model may choose.
 *
 * @param chosen whether it does
 * @param changeover what the step before it adds to its setup
 * @param earliestStart when it could start at best
 * @param hinted whether the schedule that the solver starts from has it
 */
record Choice(int option, Literal chosen, Term changeover, long earliestStart, boolean hinted) {}
