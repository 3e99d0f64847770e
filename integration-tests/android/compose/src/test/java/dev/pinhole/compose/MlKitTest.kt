package dev.pinhole.compose

import android.app.Application
import android.graphics.Bitmap
import android.graphics.Color
import android.graphics.ImageFormat
import android.graphics.Matrix
import android.graphics.Point
import android.graphics.Rect
import android.net.Uri
import android.util.Size
import androidx.camera.core.CameraSelector
import androidx.camera.core.ImageAnalysis
import androidx.camera.core.ImageCapture
import androidx.camera.core.UseCase
import androidx.camera.core.resolutionselector.ResolutionSelector
import androidx.camera.core.resolutionselector.ResolutionStrategy
import androidx.camera.core.takePicture
import androidx.camera.lifecycle.ProcessCameraProvider
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.LifecycleOwner
import androidx.lifecycle.LifecycleRegistry
import androidx.test.core.app.ApplicationProvider
import androidx.test.ext.junit.runners.AndroidJUnit4
import com.google.android.gms.tasks.Task
import com.google.android.odml.image.BitmapMlImageBuilder
import com.google.android.odml.image.ByteBufferMlImageBuilder
import com.google.android.odml.image.MlImage
import com.google.mlkit.common.MlKitException
import com.google.mlkit.vision.barcode.BarcodeScannerOptions
import com.google.mlkit.vision.barcode.BarcodeScanning
import com.google.mlkit.vision.barcode.ZoomSuggestionOptions
import com.google.mlkit.vision.barcode.common.Barcode
import com.google.mlkit.vision.common.InputImage
import com.google.zxing.BarcodeFormat
import com.google.zxing.EncodeHintType
import com.google.zxing.MultiFormatWriter
import dev.pinhole.CameraEmulator
import dev.pinhole.DeviceProfiles
import dev.pinhole.robolectric.EmulatedCameraRule
import dev.pinhole.scene.Scene
import dev.pinhole.scene.Thing
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.async
import kotlinx.coroutines.runBlocking
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.rules.TemporaryFolder
import org.junit.runner.RunWith
import org.robolectric.annotation.GraphicsMode
import java.io.FileNotFoundException
import java.nio.ByteBuffer
import java.time.Duration
import java.util.concurrent.Executor
import dev.pinhole.scene.Barcode as Kind

@RunWith(AndroidJUnit4::class)
@GraphicsMode(GraphicsMode.Mode.LEGACY)
open class MlKitTest : LifecycleOwner {
    @get:Rule val phone = EmulatedCameraRule()

    @get:Rule val folder = TemporaryFolder()

    private val app: Application = ApplicationProvider.getApplicationContext()
    private val scanner by lazy { BarcodeScanning.getClient() }
    override val lifecycle = LifecycleRegistry(this)

    /** 400x300, with the code's top left corner at (40, 60), and modules of 4 pixels. */
    private fun sheet(text: String = "hello", format: BarcodeFormat = BarcodeFormat.QR_CODE, module: Int = 4): Bitmap {
        val bits = MultiFormatWriter().encode(
            text,
            format,
            0,
            0,
            mapOf(EncodeHintType.MARGIN to 0, EncodeHintType.CHARACTER_SET to "UTF-8"),
        )
        val width = maxOf(400, bits.width * module + 80)
        val height = maxOf(300, bits.height * module + 120)
        val pixels = IntArray(width * height) {
            val x = Math.floorDiv(it % width - 40, module)
            val y = Math.floorDiv(it / width - 60, module)
            if (x in 0 until bits.width && y in 0 until bits.height && bits[x, y]) Color.BLACK else Color.WHITE
        }
        return Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888).apply { setPixels(pixels, 0, width, 0, 0, width, height) }
    }

    private fun damaged() = sheet().apply { for (y in 96 until 144) for (x in 76 until 124) setPixel(x, y, Color.WHITE) }

    private fun yuv(bitmap: Bitmap) = ByteArray(bitmap.width * bitmap.height * 3 / 2) {
        if (it < bitmap.width * bitmap.height) Color.red(bitmap.getPixel(it % bitmap.width, it / bitmap.width)).toByte() else -128
    }

    private fun <T> await(task: Task<T>): T {
        phone.advanceUntil(task::isComplete)
        return task.result
    }

    private fun scan(text: String, format: BarcodeFormat = BarcodeFormat.QR_CODE) =
        await(scanner.process(InputImage.fromBitmap(sheet(text, format), 0))).single()

    private fun options() = BarcodeScannerOptions.Builder()

    /** Gives each frame of the back camera to [analyse]. */
    private fun stream(analyse: (android.media.Image, Int) -> Task<*>) {
        val analysis = ImageAnalysis.Builder().build()
        analysis.setAnalyzer(app.mainExecutor) { frame ->
            analyse(frame.image!!, frame.imageInfo.rotationDegrees).addOnCompleteListener { frame.close() }
        }
        bind(analysis)
    }

    private fun bind(useCase: UseCase) {
        phone.app().setCameraPermission(true)
        lifecycle.currentState = Lifecycle.State.RESUMED
        val provider = ProcessCameraProvider.getInstance(app)
        phone.advanceUntil(provider::isDone)
        provider.get().bindToLifecycle(this, CameraSelector.DEFAULT_BACK_CAMERA, useCase)
    }

    @Test
    fun readsEveryKindOfImage() {
        val bitmap = sheet()
        val file = folder.newFile("code.png").apply { outputStream().use { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) } }
        val tasks = mapOf(
            "bitmap" to scanner.process(InputImage.fromBitmap(bitmap, 0)),
            "NV21 array" to scanner.process(InputImage.fromByteArray(yuv(bitmap), 400, 300, 0, ImageFormat.NV21)),
            "YV12 buffer" to scanner.process(InputImage.fromByteBuffer(ByteBuffer.wrap(yuv(bitmap)), 400, 300, 0, ImageFormat.YV12)),
            "file" to scanner.process(InputImage.fromFilePath(app, Uri.fromFile(file))),
            "MlImage" to scanner.process(BitmapMlImageBuilder(sheet()).build()),
            "MlImage of a buffer" to scanner.process(
                ByteBufferMlImageBuilder(ByteBuffer.wrap(yuv(bitmap)), 400, 300, MlImage.IMAGE_FORMAT_NV21).build(),
            ),
            "bare bitmap" to scanner.process(bitmap, 0),
        )

        for ((kind, task) in tasks) {
            val code = await(task).singleOrNull() ?: throw AssertionError(kind)
            assertEquals(
                kind,
                listOf("hello", Barcode.FORMAT_QR_CODE, Rect(40, 60, 124, 144)),
                listOf(code.rawValue, code.format, code.boundingBox),
            )
        }
    }

    @Test
    fun readsAPhotoFromMemoryAndFromItsFileUpright() {
        phone.restart(CameraEmulator.builder().profile(DeviceProfiles.named("hal3").withRotationInExifOnly()))
        phone.show(Scene.solid(0xFFFFFF).with(Thing.qrCode("up").at(0.5, 0.25).width(0.3)))
        val small = ResolutionStrategy(Size(640, 480), ResolutionStrategy.FALLBACK_RULE_CLOSEST_HIGHER)
        val capture = ImageCapture.Builder().setResolutionSelector(
            ResolutionSelector.Builder().setResolutionStrategy(small).build(),
        ).build()
        bind(capture)
        val file = folder.newFile()
        val photo = MainScope().async {
            capture.takePicture(ImageCapture.OutputFileOptions.Builder(file).build())
            capture.takePicture().use { InputImage.fromMediaImage(it.image!!, it.imageInfo.rotationDegrees) }
        }
        phone.advanceUntil(photo::isCompleted)

        for (image in listOf(runBlocking { photo.await() }, InputImage.fromFilePath(app, Uri.fromFile(file)))) {
            val box = await(scanner.process(image)).single().boundingBox!!
            assertEquals(240f, box.exactCenterX(), 3f)
            assertTrue("$box", box.bottom < 320)
        }
    }

    @Test
    fun aFileThatIsMissingIsNotTakenForABlankPicture() {
        assertThrows(FileNotFoundException::class.java) { InputImage.fromFilePath(app, Uri.fromFile(folder.root.resolve("none.png"))) }
    }

    @Test
    fun positionsAreThoseOfTheUprightPicture() {
        val expected = mapOf(
            0 to listOf(Point(40, 60), Point(124, 60), Point(124, 144), Point(40, 144)),
            90 to listOf(Point(240, 40), Point(240, 124), Point(156, 124), Point(156, 40)),
            180 to listOf(Point(360, 240), Point(276, 240), Point(276, 156), Point(360, 156)),
            270 to listOf(Point(60, 360), Point(60, 276), Point(144, 276), Point(144, 360)),
        )
        for ((degrees, corners) in expected) {
            assertEquals(corners, await(scanner.process(InputImage.fromBitmap(sheet(), degrees))).single().cornerPoints!!.toList())
        }
    }

    @Test
    fun readsEachFormatThroughTheCamera() {
        val kinds = mapOf(
            Kind.QR_CODE to Pair("hello", Barcode.FORMAT_QR_CODE),
            Kind.AZTEC to Pair("hello", Barcode.FORMAT_AZTEC),
            Kind.DATA_MATRIX to Pair("hello", Barcode.FORMAT_DATA_MATRIX),
            Kind.PDF_417 to Pair("hello", Barcode.FORMAT_PDF417),
            Kind.EAN_13 to Pair("4006381333931", Barcode.FORMAT_EAN_13),
            Kind.EAN_8 to Pair("96385074", Barcode.FORMAT_EAN_8),
            Kind.UPC_A to Pair("036000291452", Barcode.FORMAT_UPC_A),
            Kind.UPC_E to Pair("04252614", Barcode.FORMAT_UPC_E),
            Kind.CODE_128 to Pair("hello", Barcode.FORMAT_CODE_128),
            Kind.CODE_93 to Pair("HELLO", Barcode.FORMAT_CODE_93),
            Kind.CODE_39 to Pair("HELLO", Barcode.FORMAT_CODE_39),
            Kind.ITF to Pair("12345678", Barcode.FORMAT_ITF),
            Kind.CODABAR to Pair("A40156B", Barcode.FORMAT_CODABAR),
        )
        var seen = emptyList<Barcode>()
        stream { image, degrees -> scanner.process(InputImage.fromMediaImage(image, degrees)).addOnSuccessListener { seen = it } }
        phone.advance(Duration.ofSeconds(1))
        assertEquals(emptyList<Barcode>(), seen)

        for ((kind, expected) in kinds) {
            phone.show(Scene.barcode(kind, expected.first))
            phone.advanceFrames(10)

            assertEquals("$kind", listOf(expected), seen.map { Pair(it.rawValue, it.format) })
        }
    }

    @Test
    fun aBoxSitsOnTheThingAndFollowsTheAppsMatrix() {
        phone.show(Scene.demo().with(Thing.qrCode("sign").named("sign").at(0.4, 0.2).width(0.25)))
        var box: Rect? = null
        val doubled = Matrix().apply { setScale(2f, 2f) }
        stream { image, degrees -> scanner.process(image, degrees, doubled).addOnSuccessListener { box = it.firstOrNull()?.boundingBox } }

        phone.advanceUntil { box != null }

        val sign = phone.locate("sign").get().onScreen(960, 1280)
        assertEquals(sign.centerX(), box!!.exactCenterX().toDouble(), 6.0)
        assertEquals(sign.centerY(), box!!.exactCenterY().toDouble(), 6.0)
    }

    @Test
    fun onlyTheFormatsAskedForAreReported() {
        fun found(first: Int, vararg more: Int) =
            await(BarcodeScanning.getClient(options().setBarcodeFormats(first, *more).build()).process(sheet(), 0)).size

        assertEquals(0, found(Barcode.FORMAT_EAN_13, Barcode.FORMAT_AZTEC))
        assertEquals(1, found(Barcode.FORMAT_EAN_13, Barcode.FORMAT_QR_CODE))
        assertEquals(1, found(Barcode.FORMAT_ALL_FORMATS))
    }

    @Test
    fun theAppsExecutorDoesTheWork() {
        val waiting = ArrayDeque<Runnable>()
        val task = BarcodeScanning.getClient(options().setExecutor(Executor(waiting::add)).build()).process(sheet(), 0)
        phone.advanceFrames(1)
        assertEquals(false, task.isComplete)

        while (waiting.isNotEmpty()) waiting.removeFirst().run()

        assertEquals("hello", await(task).single().rawValue)
    }

    @Test
    fun aCodeThatCannotBeReadIsReportedOnlyOnRequest() {
        assertEquals(emptyList<Barcode>(), await(scanner.process(damaged(), 0)))

        val code = await(BarcodeScanning.getClient(options().enableAllPotentialBarcodes().build()).process(damaged(), 0)).single()

        assertNull(code.rawValue)
        assertEquals(listOf(Barcode.FORMAT_UNKNOWN, Rect(40, 60, 124, 144)), listOf(code.format, code.boundingBox))
    }

    @Test
    fun zoomIsSuggestedForASmallCodeThatCannotBeRead() {
        val ratios = mutableListOf<Float>()
        val zoom = ZoomSuggestionOptions.Builder(ratios::add).setMaxSupportedZoomRatio(4f).build()
        val zooming = BarcodeScanning.getClient(options().setZoomSuggestionOptions(zoom).build())
        val picture = Bitmap.createBitmap(1200, 900, Bitmap.Config.ARGB_8888).apply {
            eraseColor(Color.WHITE)
            setPixels(IntArray(400 * 300).also { damaged().getPixels(it, 0, 400, 0, 0, 400, 300) }, 0, 400, 520, 350, 400, 300)
        }

        repeat(30) {
            assertEquals(emptyList<Barcode>(), await(zooming.process(InputImage.fromBitmap(picture, 0))))
            phone.advance(Duration.ofMillis(100))
        }

        zooming.close()
        assertTrue("$ratios", ratios.isNotEmpty() && ratios.all { it > 1 && it <= 4 })
    }

    @Test
    fun mlKitsOwnChecksHold() {
        val tiny = scanner.process(Bitmap.createBitmap(16, 16, Bitmap.Config.ARGB_8888), 0)
        scanner.close()
        val late = scanner.process(sheet(), 0)

        assertEquals(MlKitException.INVALID_ARGUMENT, (tiny.exception as MlKitException).errorCode)
        assertEquals(MlKitException.UNAVAILABLE, (late.exception as MlKitException).errorCode)
    }

    @Test
    fun textKeepsItsBytes() {
        val code = scan("Grüße, 世界")

        assertEquals(listOf(Barcode.TYPE_TEXT, "Grüße, 世界"), listOf(code.valueType, code.displayValue))
        assertArrayEquals("Grüße, 世界".toByteArray(), code.rawBytes)
        assertEquals(Barcode.TYPE_TEXT, scan("order:42").valueType)
    }

    @Test
    fun linksNetworksAndMessagesAreParsed() {
        assertEquals("https://example.com/a", scan("https://example.com/a").url!!.url)
        scan("WIFI:S:Home;T:WPA;P:secret;;").wifi!!.run {
            assertEquals(listOf("Home", "secret", Barcode.WiFi.TYPE_WPA), listOf(ssid, password, encryptionType))
        }
        scan("mailto:a@example.com?subject=Hi&body=There").email!!.run {
            assertEquals(listOf("a@example.com", "Hi", "There"), listOf(address, subject, body))
        }
        scan("smsto:5550100:Late").sms!!.run { assertEquals(listOf("5550100", "Late"), listOf(phoneNumber, message)) }
        scan("geo:59.3,18.1").geoPoint!!.run { assertEquals(listOf(59.3, 18.1), listOf(lat, lng)) }
        assertEquals("5550100", scan("tel:5550100").phone!!.number)
    }

    @Test
    fun contactsEventsAndLicencesAreParsed() {
        val card = "BEGIN:VCARD\nVERSION:3.0\nN:Last;First;;Dr;\nFN:First Last\nORG:Firm\nTEL;TYPE=CELL:5550100\n" +
            "EMAIL;TYPE=WORK:a@example.com\nADR;TYPE=HOME:;;Street;Town\nEND:VCARD"
        scan(card).contactInfo!!.run {
            assertEquals(
                listOf("First Last", "Dr", "First", "Last", "Firm"),
                listOf(name!!.formattedName, name!!.prefix, name!!.first, name!!.last, organization),
            )
            assertEquals(listOf("5550100" to Barcode.Phone.TYPE_MOBILE), phones.map { it.number to it.type })
            assertEquals(listOf("a@example.com" to Barcode.Email.TYPE_WORK), emails.map { it.address to it.type })
            assertEquals(listOf(listOf("Street", "Town")), addresses.map { it.addressLines.toList() })
        }
        scan("BEGIN:VEVENT\nSUMMARY:Launch\nDTSTART:20300102T030405Z\nDTEND:20300103\nEND:VEVENT").calendarEvent!!.run {
            assertEquals(
                listOf("Launch", 2030, 1, 2, 3, true),
                listOf(summary, start!!.year, start!!.month, start!!.day, start!!.hours, start!!.isUtc),
            )
            assertEquals(listOf(3, -1), listOf(end!!.day, end!!.hours))
        }
        val licence = "@\n\u001e\rANSI 636000090001DL00310060DLDAQT123\nDCSLAST\nDACFIRST\nDBB06061986\nDCGUSA\r"
        scan(licence, BarcodeFormat.PDF_417).driverLicense!!.run {
            assertEquals(
                listOf("DL", "T123", "FIRST", "LAST", "06061986", "USA"),
                listOf(documentType, licenseNumber, firstName, lastName, birthDate, issuingCountry),
            )
        }
    }
}

@GraphicsMode(GraphicsMode.Mode.NATIVE)
class NativeMlKitTest : MlKitTest()
