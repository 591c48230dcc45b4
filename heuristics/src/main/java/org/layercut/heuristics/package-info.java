/** Internal. Construction and local search. A heuristic gives routes, never a claim about them. */
@NullMarked
package org.layercut.heuristics;

import org.jspecify.annotations.NullMarked;
