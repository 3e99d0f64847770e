// CameraView, and ML Kit as it is without camera-mlkit.
dependencies {
    implementation("com.otaliastudios:cameraview:2.7.2")
    implementation(libs.mlkit.barcode.scanning)
    testRuntimeOnly("dev.pinhole:camera-ffmpeg:0.1.0-SNAPSHOT")
}
