/** What the methods of all problems share whose solution is one route through all nodes. */
@NullMarked
package org.layercut.solver.route;

import org.jspecify.annotations.NullMarked;
