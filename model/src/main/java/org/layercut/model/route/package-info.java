/** Blocks that the formulations of all route problems share. */
@NullMarked
package org.layercut.model.route;

import org.jspecify.annotations.NullMarked;
