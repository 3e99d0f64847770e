/** How a phone lays out its images. */
@NullMarked
package dev.pinhole.image;

import org.jspecify.annotations.NullMarked;
