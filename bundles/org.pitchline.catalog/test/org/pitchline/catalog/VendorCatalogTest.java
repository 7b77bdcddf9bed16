package org.pitchline.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.listing.PartName;

class VendorCatalogTest {
  private static final Catalog CATALOG = VendorCatalog.standard();

  @ParameterizedTest
  @CsvSource({
    "MOTOR,mitsubishi.hg-kr-43,Mitsubishi.HG-KR43",
    "MOTOR,Panasonic.MSMF04,Panasonic.MSMF-04",
    "GEARBOX,Kamo.SFP85PCA,Kamo.SFP85",
    "RING_UNIT,kamo.rgu1610a-c240-a90,Kamo.RGU1610A-C240-A90"
  })
  void resolvesOtherSpellings(PartKind kind, String typed, String name) {
    assertEquals(name, CATALOG.resolve(kind, typed).orElseThrow().toString());
  }

  @Test
  void aBareModelIsOfferedFromBothVendors() {
    assertEquals(Optional.empty(), CATALOG.resolve(PartKind.RACK, "CRA1610A"));
    assertEquals(
        List.of(new PartName("Kamo", "CRA1610A"), new PartName("RAS", "CRA1610A")),
        CATALOG.nearest(PartKind.RACK, "CRA1610A").subList(0, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "CRA1610A-1BF-L992,Kamo.CRA1610A",
    "CPA2510B-2A-L,Kamo.CPA2510B",
    "RGD1610A-2A-C400-A36,Kamo.RGD1610A-C400",
    "0206R100C10,Apex.0206R",
    "L-19-5-33,Apex.L-24-5-33",
    "RGU1610A-C240-A90-480-C0414,Kamo.RGU1610A-C240-A90",
    "SFP85PCA-10-C0414-202A0F,Kamo.SFP85",
    "PSR110FHA-39-00014,Kamo.PSR110",
    "CJ25B,Kamo.CRA2510A"
  })
  void findsAPartByItsOrderCode(String code, String name) {
    assertEquals(name, CATALOG.search(code).get(0).name().toString());
  }

  @Test
  void theTwoVendorsNumberTheirFinishesDifferently() {
    var untreated = new CodeField.Make(Grade.STANDARD, Finish.NONE);
    List<String> codes =
        Stream.of("Kamo", "RAS")
            .map(
                vendor ->
                    CATALOG.variants(PartKind.PINION, new PartName(vendor, "CPA1010B")).get(0))
            .map(pinion -> CATALOG.orderCode(pinion.listing(), untreated).text())
            .toList();
    assertEquals(List.of("CPA1010B-1A", "CPA1010B-0A"), codes);
  }

  @Test
  void boltTorquesFollowTheBase() {
    assertEquals(OptionalDouble.of(14), CATALOG.boltTorque(6, BoltClass.HIGH_TENSILE, Base.STEEL));
    assertEquals(OptionalDouble.of(8.5), CATALOG.boltTorque(6, BoltClass.STAINLESS, Base.STEEL));
    assertEquals(
        OptionalDouble.of(45), CATALOG.boltTorque(10, BoltClass.HIGH_TENSILE, Base.CAST_IRON));
    assertEquals(
        OptionalDouble.empty(), CATALOG.boltTorque(20, BoltClass.HIGH_TENSILE, Base.STEEL));
  }
}
