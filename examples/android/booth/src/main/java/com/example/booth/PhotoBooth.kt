package com.example.booth

import android.Manifest
import android.content.Context
import android.content.pm.PackageManager
import android.graphics.ImageFormat
import android.hardware.camera2.CameraCaptureSession
import android.hardware.camera2.CameraCharacteristics
import android.hardware.camera2.CameraDevice
import android.hardware.camera2.CameraManager
import android.hardware.camera2.CaptureRequest
import android.hardware.camera2.params.OutputConfiguration
import android.hardware.camera2.params.SessionConfiguration
import android.media.ImageReader
import android.os.Handler
import android.view.Surface
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.asExecutor
import kotlinx.coroutines.delay
import kotlinx.coroutines.suspendCancellableCoroutine
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import java.io.IOException
import kotlin.coroutines.resume
import kotlin.coroutines.resumeWithException
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

/** Shows a preview through a countdown, and then takes a photo. It knows nothing of Pinhole. */
class PhotoBooth(private val context: Context) {
    private val manager = context.getSystemService(CameraManager::class.java)
    private val main = Handler(context.mainLooper)
    private val io = Dispatchers.IO.asExecutor()

    val isAvailable: Boolean
        get() =
            context.packageManager.hasSystemFeature(PackageManager.FEATURE_CAMERA_ANY) &&
                context.checkSelfPermission(Manifest.permission.CAMERA) == PackageManager.PERMISSION_GRANTED

    suspend fun takePhoto(preview: Surface, countdown: Duration): ByteArray {
        val id = withContext(Dispatchers.IO) { manager.cameraIdList.first() }
        return ImageReader.newInstance(640, 480, ImageFormat.JPEG, 1).use { reader ->
            open(id).use { camera ->
                val session = camera.configure(preview, reader.surface)
                val repeating = camera.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW)
                session.setRepeatingRequest(repeating.apply { addTarget(preview) }.build(), null, main)
                delay(countdown)

                val still = camera.createCaptureRequest(CameraDevice.TEMPLATE_STILL_CAPTURE)
                still.addTarget(reader.surface)
                still[CaptureRequest.JPEG_ORIENTATION] = jpegOrientation(id)
                val jpeg = reader.nextJpeg()
                session.capture(still.build(), null, main)
                withTimeout(2.seconds) { jpeg.await() }
            }
        }
    }

    private fun jpegOrientation(id: String): Int {
        val sensor = manager.getCameraCharacteristics(id)[CameraCharacteristics.SENSOR_ORIENTATION]!!
        return (sensor - 90 * context.display.rotation).mod(360)
    }

    private suspend fun open(id: String): CameraDevice = suspendCancellableCoroutine { caller ->
        val callback =
            object : CameraDevice.StateCallback() {
                override fun onOpened(camera: CameraDevice) = caller.resume(camera) { _, _, _ -> camera.close() }

                override fun onDisconnected(camera: CameraDevice) = onError(camera, ERROR_CAMERA_IN_USE)

                override fun onError(camera: CameraDevice, error: Int) {
                    camera.close()
                    if (caller.isActive) caller.resumeWithException(IOException("Camera error $error"))
                }
            }
        manager.openCamera(id, io, callback)
    }

    private suspend fun CameraDevice.configure(vararg surfaces: Surface): CameraCaptureSession = suspendCancellableCoroutine { caller ->
        val callback =
            object : CameraCaptureSession.StateCallback() {
                override fun onConfigured(session: CameraCaptureSession) = caller.resume(session)

                override fun onConfigureFailed(session: CameraCaptureSession) =
                    caller.resumeWithException(IOException("The camera refused its outputs"))
            }
        val outputs = surfaces.map(::OutputConfiguration)
        createCaptureSession(
            SessionConfiguration(SessionConfiguration.SESSION_REGULAR, outputs, io, callback),
        )
    }

    private fun ImageReader.nextJpeg() = CompletableDeferred<ByteArray>().also { jpeg ->
        val listener = { reader: ImageReader ->
            reader.acquireNextImage().use { image ->
                val buffer = image.planes[0].buffer
                jpeg.complete(ByteArray(buffer.remaining()).also(buffer::get))
            }
            Unit
        }
        setOnImageAvailableListener(listener, main)
    }
}
