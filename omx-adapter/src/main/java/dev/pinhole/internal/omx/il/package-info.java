/** The part of OpenMAX IL 1.1.2, with TI's extensions, that the camera uses: OMX_Core.h. */
@NullMarked
package dev.pinhole.internal.omx.il;

import org.jspecify.annotations.NullMarked;
