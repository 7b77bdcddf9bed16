package org.pitchline.files.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.files.text.TextException.Reason;

/** Bytes become the text that was saved, or a message that names the cause. */
class TextFilesTest {
  private static final String SPEC = "// 龍門 X 軸\r\nlinear axis 龍門 { incline 90° }\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true"
  })
  void unicodeIsReadAndSavedByteForByte(String charset, boolean mark) throws TextException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + SPEC).getBytes(Charset.forName(charset));
    DecodedText decoded = TextFiles.decode(bytes);
    assertEquals(new DecodedText(SPEC, new TextEncoding(Charset.forName(charset), mark)), decoded);
    assertArrayEquals(bytes, decoded.encoding().encode(decoded.text()));
  }

  @ParameterizedTest
  @CsvSource({
    "Big5, Big5, // 龍門機械手的水平軸，負載三百公斤",
    "GBK, GBK, // 龙门机械手的水平轴，负载三百公斤",
    "Shift_JIS, Shift-JIS, // ガントリーの走行軸、質量は三百キロ",
    "windows-1252, Windows-1252, require accuracy <= 80 µm",
    "windows-1252, Windows-1252, // at 20°C",
    "windows-1252, Windows-1252, linear axis Träger { incline 90°  accel 2 m/s² } // Größe"
  })
  void aCodePageIsReadWhereItIsPlain(String charset, String label, String text)
      throws TextException {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    DecodedText decoded = TextFiles.decode(bytes);
    assertEquals(text, decoded.text());
    assertEquals(label, decoded.encoding().label());
    assertArrayEquals(bytes, decoded.encoding().encode(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Big5", "GBK", "Shift_JIS", "windows-1252"})
  void aShortNameIsNeverGarbled(String charsetName) {
    Charset charset = Charset.forName(charsetName);
    String names =
        "龍門 龙门 平台 轴 軸 X軸 X轴 升降 轉台 转台 横梁 橫樑 走行 搬送 旋回 テーブル 滑台 主軸 小车 模 瞻 笼 鑽孔 鉚接 銑頭 镗杆 砧座 Träger Tür Süd Élévateur Fräse Ø";
    for (String name : names.split(" ")) {
      String text = "linear axis " + name + " { mass 300 kg }";
      if (charset.newEncoder().canEncode(text)) {
        try {
          assertEquals(text, TextFiles.decode(text.getBytes(charset)).text());
        } catch (TextException doubt) {
          assertEquals(Reason.ENCODING, doubt.reason(), name);
        }
      }
    }
  }

  @Test
  void aDoubtShowsEachReadingAndItsPlace() {
    TextException doubt = refusal("\r\nlet 龙门 = 1".getBytes(Charset.forName("GBK")));
    assertTrue(doubt.getMessage().contains("'龙门' in GBK"), doubt.getMessage());
    assertTrue(doubt.getMessage().contains("in Big5"), doubt.getMessage());
    assertEquals(2, doubt.line());
    assertEquals(5, doubt.column());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Träger",
        "ось",
        "let μ = 0.1",
        "ציר",
        "محور",
        "άξονας",
        "oś_główna",
        "axă_ș",
        "90° µm",
        "e\u0301",
        "\uFFFD"
      })
  void utf8OfAnyScriptStaysUtf8(String text) throws TextException {
    assertEquals(new DecodedText(text, TextEncoding.UTF_8), TextFiles.decode(text.getBytes(UTF_8)));
  }

  @Test
  void aCutOffCharacterIsPlaced() {
    byte[] utf8 = "// 龍門機械\nlet 軸".getBytes(UTF_8);
    assertEquals(2, refusal(Arrays.copyOf(utf8, utf8.length - 1)).line());
    byte[] utf16 = "\uFEFFlet a".getBytes(UTF_16LE);
    assertEquals(Reason.ENCODING, refusal(Arrays.copyOf(utf16, utf16.length - 1)).reason());
  }

  @Test
  void binaryFilesAreNamedAsSuch() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertEquals(Reason.BINARY, refusal(noise).reason());
    assertEquals(Reason.BINARY, refusal(new byte[100]).reason());
    assertTrue(refusal(new byte[] {'P', 'K', 3, 4, 20}).getMessage().contains("workbook"));
  }

  @Test
  void filesThatCannotBeReadSayWhy(@TempDir Path folder) throws IOException {
    Path large = Files.write(folder.resolve("large.axis"), new byte[TextFiles.MAX_BYTES + 1]);
    assertTrue(refusal(large).getMessage().contains("20 MB"));
    assertTrue(refusal(folder).getMessage().contains("folder"));
    assertEquals(Reason.MISSING, refusal(folder.resolve("none.axis")).reason());
  }

  @Test
  void aSaveThatWouldLoseACharacterIsRefused() {
    TextEncoding western = new TextEncoding(Charset.forName("windows-1252"), false);
    TextException loss = assertThrows(TextException.class, () -> western.encode("a\nlet 軸"));
    assertEquals(
        "The file's encoding, Windows-1252, has no '軸'. Save it as UTF-8.", loss.getMessage());
    assertEquals(2, loss.line());
  }

  private static TextException refusal(byte[] bytes) {
    return assertThrows(TextException.class, () -> TextFiles.decode(bytes));
  }

  private static TextException refusal(Path file) {
    return assertThrows(TextException.class, () -> TextFiles.read(file));
  }
}
