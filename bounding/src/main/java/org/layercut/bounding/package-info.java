/** Internal. Lower bounds that need no LP solver. */
@NullMarked
package org.layercut.bounding;

import org.jspecify.annotations.NullMarked;
