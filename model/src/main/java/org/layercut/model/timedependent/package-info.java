/** Internal. The MILP of Kinable, Cire and van Hoeve 2017, whose equation numbers these are. */
@NullMarked
package org.layercut.model.timedependent;

import org.jspecify.annotations.NullMarked;
