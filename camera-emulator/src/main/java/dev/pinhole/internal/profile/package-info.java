/**
 * From text to a phone and back. {@code Dump} finds the data in whatever a user pasted, and {@code
 * PhoneAssembler} makes a phone of it, with the lenses that {@code LensAssembler} makes. A {@code
 * Listing} is the little that scrcpy or a probing app says of a camera, which {@code ListedCamera}
 * fills out. {@code ProfileReader} and {@code ProfileWriter} are Pinhole's own format.
 */
@NullMarked
package dev.pinhole.internal.profile;

import org.jspecify.annotations.NullMarked;
