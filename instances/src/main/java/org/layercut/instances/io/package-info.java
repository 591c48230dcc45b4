/** Internal. Decoding, tokenizing and writing files, for the formats of every problem. */
@NullMarked
package org.layercut.instances.io;

import org.jspecify.annotations.NullMarked;
