package dev.pinhole.internal.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jcodec.codecs.h264.H264Const.PartPred;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.decode.FrameReader;
import org.jcodec.codecs.h264.decode.MBlock;
import org.jcodec.codecs.h264.decode.SliceReader;
import org.jcodec.codecs.h264.io.model.MBType;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.model.ColorSpace;
import org.jspecify.annotations.Nullable;

/**
 * Stands between JCodec's parser and its decoder, which gets some parts of H.264 wrong in silence.
 * Two are mended here, and the rest throw {@link Unsupported}.
 */
final class H264Slices extends FrameReader {
  private static final int HIGH_PROFILE = 100;
  private static final int LONGEST_HEADER = 512;
  private static final byte[] RUN_OUT = new byte[32_768];

  static {
    new Random(0).nextBytes(RUN_OUT);
  }

  private final Mp4Track track;
  private final boolean cabac;
  private final List<PictureParameterSet> madeToWeigh = new ArrayList<>();

  H264Slices(Mp4Track track) {
    this.track = track;
    Unsupported.throwIfAny(problemWith(track.format));
    Unsupported.throwIfAny(track.tags.problem());
    List<ByteBuffer> pictureSets = track.parameterSets.getPpsList();
    cabac =
        pictureSets.stream()
            .allMatch(set -> H264Utils.readPPS(set.duplicate()).entropyCodingModeFlag);
    addSpsList(track.parameterSets.getSpsList().stream().map(ByteBuffer::duplicate).toList());
    addPpsList(pictureSets.stream().map(ByteBuffer::duplicate).toList());
  }

  /** Reads the start of every slice, so that a video is refused at once and not in mid-test. */
  void survey(SourceBytes file) throws IOException {
    int prefix = track.parameterSets.getNalLengthSize();
    for (int sample = 0; sample < track.sizes.length; sample++) {
      long end = track.offsets[sample] + track.sizes[sample];
      for (long at = track.offsets[sample]; at + prefix < end; ) {
        ByteBuffer start = file.read(at, (int) Math.min(end - at, LONGEST_HEADER));
        long length = 0;
        for (int i = 0; i < prefix; i++) {
          length = length << 8 | (start.get() & 255);
        }
        length = Math.min(length, end - at - prefix);
        if (survey(start.limit((int) Math.min(start.limit(), prefix + length)), false)) {
          survey(file.read(at + prefix, (int) length), true);
        }
        at += prefix + length;
      }
    }
  }

  /** Returns whether the unit must be read whole to tell. */
  private boolean survey(ByteBuffer unit, boolean whole) {
    try {
      for (SliceReader slice : readFrame(List.of(unit))) {
        var block = new MBlock(ColorSpace.YUV420J);
        while (whole && slice.readMacroblock(block)) {
          block.clear();
        }
        return isTemporal(slice.getSliceHeader());
      }
      return false;
    } catch (Unsupported e) {
      throw e;
    } catch (RuntimeException damage) {
      return false; // It is reported when its frame is shown.
    }
  }

  @Override
  public List<SliceReader> readFrame(List<ByteBuffer> units) {
    madeToWeigh.forEach(set -> set.weightedPredFlag = false);
    madeToWeigh.clear();
    List<SliceReader> slices = new ArrayList<>();
    for (SliceReader slice : super.readFrame(units.stream().map(this::withRunOut).toList())) {
      Unsupported.throwIfAny(problemWith(slice.getSliceHeader()));
      mend(slice.getSliceHeader());
      slices.add(new CheckedSlice(slice));
    }
    return slices;
  }

  /**
   * A damaged CABAC slice can read past its end, where JCodec sees zeros and may loop for ever.
   * Noise there makes it fail or finish instead. A sound slice never gets that far.
   */
  private ByteBuffer withRunOut(ByteBuffer unit) {
    int type = unit.hasRemaining() ? unit.get(unit.position()) & 0x1F : 0;
    boolean slice = type == 1 || type == 5;
    return cabac && slice
        ? ByteBuffer.allocate(unit.remaining() + RUN_OUT.length).put(unit).put(RUN_OUT).flip()
        : unit;
  }

  private void mend(SliceHeader header) {
    if (header.disableDeblockingFilterIdc == 1) {
      // JCodec deblocks even so. With this threshold, no edge qualifies.
      header.sliceAlphaC0OffsetDiv2 = -26;
    }
    if (header.sliceType == SliceType.B && !header.pps.weightedPredFlag) {
      // JCodec weighs a B slice's references only if P slices are weighed too.
      header.pps.weightedPredFlag = true;
      madeToWeigh.add(header.pps);
    }
  }

  private @Nullable String problemWith(SliceHeader header) {
    PictureParameterSet set = header.pps;
    if (header.sps.getScalingMatrix() != null
        || (set.extended != null && set.extended.getScalingMatrix() != null)) {
      return "an H.264 video with custom quantiser matrices";
    } else if (set.constrainedIntraPredFlag) {
      return "an H.264 video with constrained intra prediction";
    } else if (!H264Utils.getPicSize(header.sps).equals(H264Utils.getPicSize(track.format))) {
      return "a video that changes its size";
    }
    return problemWith(header.sps);
  }

  private static @Nullable String problemWith(SeqParameterSet format) {
    if (format.profileIdc > HIGH_PROFILE) {
      return "a 10-bit, 4:2:2, 4:4:4 or lossless H.264 video";
    } else if (format.chromaFormatIdc != ColorSpace.YUV420J) {
      return "a monochrome H.264 video";
    }
    return format.frameMbsOnlyFlag ? null : "an interlaced video";
  }

  private static boolean isTemporal(SliceHeader header) {
    return header.sliceType == SliceType.B && !header.directSpatialMvPredFlag;
  }

  /** Looks at each macroblock on its way to the decoder. */
  private static final class CheckedSlice extends SliceReader {
    private final SliceReader slice;

    CheckedSlice(SliceReader slice) {
      super(null, null, null, null, null, null, slice.getSliceHeader(), slice.getNALUnit());
      this.slice = slice;
    }

    @Override
    public boolean readMacroblock(MBlock block) {
      if (!slice.readMacroblock(block)) {
        return false;
      } else if (!block.skipped && block.curMbType == MBType.I_PCM) {
        throw new Unsupported("an H.264 video with uncompressed macroblocks", true);
      } else if (isTemporal(getSliceHeader()) && isDirect(block)) {
        throw new Unsupported("an H.264 video with temporal direct prediction", true);
      }
      return true;
    }

    private static boolean isDirect(MBlock block) {
      return block.skipped
          || block.curMbType == MBType.B_Direct_16x16
          || (block.curMbType == MBType.B_8x8
              && Arrays.asList(block.partPreds).contains(PartPred.Direct));
    }
  }
}
