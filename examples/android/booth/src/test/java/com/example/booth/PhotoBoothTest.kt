package com.example.booth

import android.content.Context
import android.graphics.SurfaceTexture
import android.os.SystemClock
import android.view.Surface
import dev.pinhole.junit.AcrossProfiles
import dev.pinhole.junit.EmulatedCamera
import dev.pinhole.junit4.AcrossProfilesRunner
import dev.pinhole.junit4.EmulatedCameraRule
import dev.pinhole.testing.Contexts
import dev.pinhole.testing.Picture
import io.mockk.mockk
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.async
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.test.runTest
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import kotlin.time.Duration.Companion.seconds

@OptIn(ExperimentalCoroutinesApi::class)
@RunWith(AcrossProfilesRunner::class)
@EmulatedCamera(profile = "hal3")
class PhotoBoothTest {
    @get:Rule val phone = EmulatedCameraRule()

    private val booth by lazy { PhotoBooth(Contexts.mock(Context::class.java)) }
    private val preview = Surface(SurfaceTexture(0))

    @Test
    fun takesAnUprightPhoto() = runTest {
        val jpeg = on(phone) { booth.takePhoto(preview, countdown = 3.seconds) }

        Picture.ofJpeg(jpeg).upright().assertSize(480, 640).assertNotBlank()
    }

    @Test
    fun followsTheDisplay() = runTest {
        phone.rotate(270)

        val jpeg = on(phone) { booth.takePhoto(preview, countdown = 1.seconds) }

        Picture.ofJpeg(jpeg).upright().assertSize(640, 480)
    }

    @Test
    fun theCountdownTakesThePhonesTime() = runTest {
        val start = SystemClock.uptimeMillis()

        on(phone) { booth.takePhoto(preview, countdown = 3.seconds) }

        assertEquals(3500.0, (SystemClock.uptimeMillis() - start).toDouble(), 500.0)
    }

    @Test
    fun runsOnTheMainDispatcher() {
        val photo = MainScope().async { booth.takePhoto(preview, countdown = 3.seconds) }

        phone.advanceUntil { photo.isCompleted }

        Picture.ofJpeg(photo.getCompleted()).assertNotBlank()
    }

    @Test
    fun runsOnTheIoDispatcher() {
        val photo = CoroutineScope(Dispatchers.IO).async { booth.takePhoto(preview, 0.seconds) }

        phone.advanceUntil { photo.isCompleted }

        Picture.ofJpeg(photo.getCompleted()).assertNotBlank()
    }

    @Test
    @EmulatedCamera(profile = "hal3", realTime = true)
    fun aTestMayBlockInRealTime() {
        Picture.ofJpeg(runBlocking { booth.takePhoto(preview, 0.seconds) }).assertNotBlank()
    }

    @Test
    fun aMockIsAPreviewTarget() = runTest {
        Picture.ofJpeg(on(phone) { booth.takePhoto(mockk<Surface>(), 1.seconds) }).assertNotBlank()
    }

    @Test
    fun needsThePermission() {
        assertTrue(booth.isAvailable)
        phone.app().setCameraPermission(false)
        assertFalse(booth.isAvailable)
    }

    @AcrossProfiles
    fun needsACamera() {
        assertEquals(phone.profile().name() != "no-camera", booth.isAvailable)
    }
}
