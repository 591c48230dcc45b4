/** Internal. The model of trees in graphs. */
@NullMarked
package org.layercut.model.steiner;

import org.jspecify.annotations.NullMarked;
