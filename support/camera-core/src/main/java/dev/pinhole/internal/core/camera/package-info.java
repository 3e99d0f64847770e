/** The vocabulary of system/camera.h and CameraParameters.h, and the description of a phone. */
@NullMarked
package dev.pinhole.internal.core.camera;

import org.jspecify.annotations.NullMarked;
