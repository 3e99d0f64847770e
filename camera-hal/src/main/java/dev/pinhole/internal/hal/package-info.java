/** The HAL1 interface of hardware/camera.h, and what every vendor's HAL shares. */
@NullMarked
package dev.pinhole.internal.hal;

import org.jspecify.annotations.NullMarked;
