/** Internal. Results as JSON lines and as tables. */
@NullMarked
package org.layercut.app.report;

import org.jspecify.annotations.NullMarked;
