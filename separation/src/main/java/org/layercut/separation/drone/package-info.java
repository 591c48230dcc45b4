/** Internal. Cuts on the operations of a truck and its drone. */
@NullMarked
package org.layercut.separation.drone;

import org.jspecify.annotations.NullMarked;
