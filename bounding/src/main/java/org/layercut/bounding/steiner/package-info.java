/** Internal. The exact search for trees in graphs. */
@NullMarked
package org.layercut.bounding.steiner;

import org.jspecify.annotations.NullMarked;
