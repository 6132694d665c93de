package org.flowproof.instances.layout;

import org.flowproof.instances.parse.Draft;

/** An instance found in a block, and the position after its last number. */
record Match(Draft draft, int end) {}
