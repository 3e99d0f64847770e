package com.example.booth

import android.graphics.ImageFormat
import android.hardware.camera2.CameraDevice
import android.media.Image
import android.media.ImageReader
import dev.pinhole.api.SystemServices
import dev.pinhole.junit.EmulatedCamera
import dev.pinhole.junit4.EmulatedCameraRule
import dev.pinhole.testing.Camera2Recorder
import dev.pinhole.testing.Picture
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import java.time.Duration
import java.util.concurrent.atomic.AtomicInteger

class DispatchersTest {
    @get:Rule val phone = EmulatedCameraRule()

    @Test
    @Suppress("DEPRECATION")
    @EmulatedCamera(profile = "hal3")
    fun noImageIsLostOnTheWayThroughThreeDispatchers() {
        val analysed = AtomicInteger()
        val images = Channel<Image>(Channel.UNLIMITED)
        CoroutineScope(Dispatchers.IO).launch {
            for (image in images) {
                withContext(Dispatchers.Default) { image.use { Picture.of(it).assertNotBlank() } }
                withContext(Dispatchers.Main) { analysed.incrementAndGet() }
            }
        }
        val reader = ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 1)
        reader.setOnImageAvailableListener({ images.trySend(it.acquireNextImage()) }, null)
        val heard = Camera2Recorder()
        SystemServices.cameraManager().openCamera("0", heard.deviceCallback(), null)
        phone.advanceFrames(1)
        heard.device().use { camera ->
            camera.createCaptureSession(listOf(reader.surface), heard.sessionCallback(), null)
            phone.advanceFrames(1)
            val request = camera.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW)
            request.addTarget(reader.surface)
            heard.session().setRepeatingRequest(request.build(), null, null)
            phone.advanceUntil { analysed.get() == 1 }

            phone.advance(Duration.ofSeconds(2))
        }
        reader.close()
        images.close()

        assertEquals(61, analysed.get())
    }
}
