/** Internal. The formulations of the TSPPDL. Equation numbers are those of Cordeau et al. 2010. */
@NullMarked
package org.layercut.model.lifo;

import org.jspecify.annotations.NullMarked;
