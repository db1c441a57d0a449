package org.pentad.io.internal.grid;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells the code page of a text by how ordinary its characters would be in each. A table often has only a few names
 * outside ASCII, too few for detectors that count letter pairs.
 */
public final class CodePages {
    /** The code pages that are told apart; of two that are as likely, the earlier wins. */
    public static final List<String> NAMES =
            List.of("GB18030", "windows-1252", "windows-1250", "windows-1251", "windows-31j", "x-windows-949", "Big5");

    private static final String WESTERN_SYMBOLS = "°µ–—‘’“”„€×½¼¾²³±·…№«»\u00A0";
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final double COMMON = 1;
    private static final double LIKELY = 0.9;
    private static final double RARE = 0.5;
    /** Chinese text decodes as Hangul too, but not this many different characters without exception. */
    private static final int SURELY_KOREAN = 12;

    /** Korean puts spaces between words, and Chinese seldom does. */
    private static final Pattern KOREAN_WORDS = Pattern.compile("[가-힣] [가-힣]");

    private CodePages() {}

    static Optional<Charset> likeliest(byte[] bytes) {
        byte[] sample = linesOutsideAscii(bytes);
        Charset best = null;
        double bestScore = -1;
        for (String name : NAMES) {
            double score = Charset.isSupported(name) ? score(sample, Charset.forName(name)) : -1;
            if (score > bestScore) {
                best = Charset.forName(name);
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private static byte[] linesOutsideAscii(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean foreign = false;
        for (int index = 0; index < bytes.length && sample.size() < SAMPLE_BYTES; index++) {
            foreign |= bytes[index] < 0;
            if (bytes[index] == '\n' || bytes[index] == '\r' || index == bytes.length - 1) {
                sample.write(bytes, start, foreign ? Math.min(index + 1 - start, FileLimits.MEGABYTE) : 0);
                start = index + 1;
                foreign = false;
            }
        }
        return sample.toByteArray();
    }

    private static double score(byte[] sample, Charset charset) {
        String text;
        try {
            text = "  " + charset.newDecoder().decode(ByteBuffer.wrap(sample)) + "  ";
        } catch (CharacterCodingException exception) {
            return -1;
        }
        int[] foreign = IntStream.range(0, text.length())
                .filter(index -> isForeign(text.charAt(index)))
                .toArray();
        double mean = Arrays.stream(foreign)
                .mapToDouble(index -> commonness(text, index, charset))
                .average()
                .orElse(0);
        boolean korean = Arrays.stream(foreign).allMatch(index -> isHangul(text.charAt(index)))
                && Arrays.stream(foreign).map(text::charAt).distinct().count()
                        >= (KOREAN_WORDS.matcher(text).find() ? SURELY_KOREAN / 3 : SURELY_KOREAN);
        return korean && mean > RARE ? COMMON + mean : mean;
    }

    private static double commonness(String text, int index, Charset charset) {
        char letter = text.charAt(index);
        byte[] code = String.valueOf(letter).getBytes(charset);
        int lead = code.length == 2 ? Byte.toUnsignedInt(code[0]) : 0;
        boolean highTrail = code.length == 2 && Byte.toUnsignedInt(code[1]) >= 0xA1;
        return switch (charset.name()) {
            case "GB18030" -> Character.isSurrogate(letter) ? RARE : chinese(highTrail ? lead : 0);
            case "windows-31j" -> lead >= 0x81 && lead <= 0x98 ? LIKELY : 0;
            case "x-windows-949" -> isHangul(letter) && highTrail && lead >= 0xB0 ? LIKELY : 0;
            case "Big5" -> lead >= 0xA1 && lead <= 0xC6 ? LIKELY : 0;
            case "windows-1251" -> cyrillic(text.charAt(index - 1), letter, text.charAt(index + 1));
            default -> latin(text, index);
        };
    }

    /** By the rows of GB 2312: punctuation, pinyin and everyday characters, then the rarer ones. */
    private static double chinese(int row) {
        if (row >= 0xA1 && row <= 0xA3 || row == 0xA8 || row >= 0xB0 && row <= 0xD7) {
            return COMMON;
        }
        return row >= 0xD8 && row <= 0xF7 ? RARE : 0;
    }

    private static double cyrillic(char before, char letter, char after) {
        boolean russian = letter >= 'А' && letter <= 'я' || "ёЁіїєІ№".indexOf(letter) >= 0;
        boolean oddCase = Character.isLowerCase(before) && Character.isUpperCase(letter);
        return russian && !oddCase && !isAsciiLetter(before) && !isAsciiLetter(after) ? LIKELY : 0;
    }

    /** Accented letters stand in ones and twos among plain ones. */
    private static double latin(String text, int index) {
        char before = text.charAt(index - 1);
        char after = text.charAt(index + 1);
        if (isForeign(before) && isForeign(after)) {
            return 0;
        }
        if (WESTERN_SYMBOLS.indexOf(text.charAt(index)) >= 0) {
            return isForeign(before) || isForeign(after) ? 0 : LIKELY;
        }
        boolean amongPlain = isAsciiLetter(before) || isAsciiLetter(after) || !isForeign(before) && !isForeign(after);
        return Character.isLetter(text.charAt(index)) ? amongPlain ? COMMON : RARE : 0;
    }

    private static boolean isForeign(char letter) {
        return letter > Byte.MAX_VALUE;
    }

    private static boolean isAsciiLetter(char letter) {
        return !isForeign(letter) && Character.isLetter(letter);
    }

    private static boolean isHangul(char letter) {
        return letter >= '가' && letter <= '힣';
    }
}
