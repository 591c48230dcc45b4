/** What the problems whose solutions are routes share: building, files, generators and pictures. */
@NullMarked
package org.layercut.instances.route;

import org.jspecify.annotations.NullMarked;
