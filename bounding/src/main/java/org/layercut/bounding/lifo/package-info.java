/** Internal. Dynamic programming on the nesting of a LIFO route. */
@NullMarked
package org.layercut.bounding.lifo;

import org.jspecify.annotations.NullMarked;
