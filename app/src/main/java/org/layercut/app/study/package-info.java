/** Internal. The tables and curves of {@code report}. */
@NullMarked
package org.layercut.app.study;

import org.jspecify.annotations.NullMarked;
