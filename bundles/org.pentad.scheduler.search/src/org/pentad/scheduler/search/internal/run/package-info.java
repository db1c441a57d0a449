/** What every engine runs on: threads, budgets, random numbers, and the best schedule so far. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.scheduler.search.internal.run;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
