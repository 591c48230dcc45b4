/** Internal. Cuts for hub networks. */
@NullMarked
package org.layercut.separation.hub;

import org.jspecify.annotations.NullMarked;
