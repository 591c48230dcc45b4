/** Internal. Local search for sequencing with position-dependent costs. */
@NullMarked
package org.layercut.heuristics.timedependent;

import org.jspecify.annotations.NullMarked;
