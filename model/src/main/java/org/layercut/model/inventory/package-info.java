/** Internal. Formulations of inventory routing (Tang 2021, appendix A). */
@NullMarked
package org.layercut.model.inventory;

import org.jspecify.annotations.NullMarked;
