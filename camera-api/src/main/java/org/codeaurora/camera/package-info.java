/** Qualcomm's additions to the first camera API. */
@NullMarked
package org.codeaurora.camera;

import org.jspecify.annotations.NullMarked;
