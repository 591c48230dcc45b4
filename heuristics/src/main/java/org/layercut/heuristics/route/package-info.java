/** What the searches of all route problems share. */
@NullMarked
package org.layercut.heuristics.route;

import org.jspecify.annotations.NullMarked;
