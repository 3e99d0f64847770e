/**
 * What on a phone is the native half of the app's process: android_hardware_Camera.cpp,
 * android_media_MediaRecorder.cpp and libcamera_client.
 *
 * <p>Each call takes the stack lock here, and each status becomes here the exception that Android
 * throws, with our explanation as its cause. No {@code android.*} type is named, so the bridge can
 * sit under any implementation of the framework classes.
 */
@NullMarked
package dev.pinhole.internal.jni;

import org.jspecify.annotations.NullMarked;
