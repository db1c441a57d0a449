/** What a chart says in words: times, tooltips, and the effect of a move. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.pentad.chart.words;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
