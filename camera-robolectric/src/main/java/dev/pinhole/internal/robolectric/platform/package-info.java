/**
 * What a camera app needs of the rest of the phone, and Robolectric lacks: room, stored pictures
 * and file descriptors.
 */
@NullMarked
package dev.pinhole.internal.robolectric.platform;

import org.jspecify.annotations.NullMarked;
