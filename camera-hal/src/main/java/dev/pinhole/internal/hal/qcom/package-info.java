/**
 * Qualcomm's HAL1, from hardware/qcom/camera/QCamera2. Its state machine and its imaging back end
 * are left out: the streams here take their frames straight from the sensor.
 *
 * <p>What is kept is the way up, {@code QCameraCbNotifier}, whose single queue holds every callback
 * in order, and the extended face fields.
 */
@NullMarked
package dev.pinhole.internal.hal.qcom;

import org.jspecify.annotations.NullMarked;
