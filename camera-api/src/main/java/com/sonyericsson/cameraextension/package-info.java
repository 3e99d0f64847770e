/** Sony's additions to the first camera API. */
@NullMarked
package com.sonyericsson.cameraextension;

import org.jspecify.annotations.NullMarked;
