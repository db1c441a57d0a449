package org.pentad.io;

import java.util.List;
import java.util.Map;
import org.pentad.core.input.Finding;
import org.pentad.model.Progress;
import org.pentad.model.Task;

/**
 * A table of progress that was read against a shop, and has no errors.
 *
 * @param byTask for the shop's tasks, new items that refer to its steps and machines and are not yet part of it
 * @param findings the warnings, and the notes on what was assumed or ignored
 */
public record ProgressResult(Map<Task, List<Progress>> byTask, List<Finding> findings) {}
