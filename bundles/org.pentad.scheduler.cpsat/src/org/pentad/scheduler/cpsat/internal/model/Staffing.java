package org.pentad.scheduler.cpsat.internal.model;

import java.util.List;

/**
 * An option in the hands of any one of some operators, for all of its attended work.
 *
 * @param crew those operators; none if it needs nobody
 * @param hours when its work advances in their hands
 */
record Staffing(int option, List<Integer> crew, OpenHours hours) {}
