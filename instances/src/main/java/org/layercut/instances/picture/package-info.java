/** What a problem says about its pictures: nodes and lines, without any rendering. */
@NullMarked
package org.layercut.instances.picture;

import org.jspecify.annotations.NullMarked;
