/** Internal. Charts and pictures of instances, as SVG. */
@NullMarked
package org.layercut.app.plot;

import org.jspecify.annotations.NullMarked;
