/** Internal. The command line: the only code that prints. */
@NullMarked
package org.layercut.app;

import org.jspecify.annotations.NullMarked;
