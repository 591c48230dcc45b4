/** Internal. The cut families of Kinable, Cire and van Hoeve 2017. */
@NullMarked
package org.layercut.separation.timedependent;

import org.jspecify.annotations.NullMarked;
