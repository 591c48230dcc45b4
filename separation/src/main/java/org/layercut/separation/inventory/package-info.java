/** Internal. Cuts on the daily tours of inventory routing. */
@NullMarked
package org.layercut.separation.inventory;

import org.jspecify.annotations.NullMarked;
