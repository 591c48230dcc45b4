/** Internal. Heuristics and approximations for trees in graphs. */
@NullMarked
package org.layercut.heuristics.steiner;

import org.jspecify.annotations.NullMarked;
