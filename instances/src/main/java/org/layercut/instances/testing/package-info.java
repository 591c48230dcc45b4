/** Small awkward instances of the built-in problems, and their optima by brute force. */
@NullMarked
package org.layercut.instances.testing;

import org.jspecify.annotations.NullMarked;
