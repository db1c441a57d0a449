package org.pentad.io;

import java.util.List;
import org.pentad.core.input.Finding;
import org.pentad.model.Shop;

/**
 * A shop that was read, and has no errors.
 *
 * @param description what kind of input it was, in the user's language: "FJSP, machines numbered from 1"
 * @param findings the warnings, and the notes on what was assumed or ignored
 */
public record ReadResult(Shop shop, String description, List<Finding> findings) {}
