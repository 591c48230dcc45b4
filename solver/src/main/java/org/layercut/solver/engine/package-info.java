/** Internal. The cutting-plane loop and branch-and-cut. Nothing here knows a problem by name. */
@NullMarked
package org.layercut.solver.engine;

import org.jspecify.annotations.NullMarked;
