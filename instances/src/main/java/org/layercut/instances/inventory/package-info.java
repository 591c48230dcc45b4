/** Inventory routing (Tang 2021, chapter 3). */
@NullMarked
package org.layercut.instances.inventory;

import org.jspecify.annotations.NullMarked;
