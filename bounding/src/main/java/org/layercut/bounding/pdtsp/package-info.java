/** Internal. The diagrams of Castro, Cire and Beck, and completion bounds, for the m-PDTSP. */
@NullMarked
package org.layercut.bounding.pdtsp;

import org.jspecify.annotations.NullMarked;
