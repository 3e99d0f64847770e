/** An app's camera code. It is compiled against the Android SDK, and knows nothing of Pinhole. */
package com.example.selfie;
