/** Internal. The cut families of Gouveia and Ruthmair 2015, one class each. */
@NullMarked
package org.layercut.separation.pdtsp;

import org.jspecify.annotations.NullMarked;
