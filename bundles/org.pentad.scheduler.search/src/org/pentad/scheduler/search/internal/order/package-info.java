/** Orders of steps on flat arrays: sorted lists, heaps and machine queues. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.scheduler.search.internal.order;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
