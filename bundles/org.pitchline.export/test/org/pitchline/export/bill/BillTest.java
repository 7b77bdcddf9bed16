package org.pitchline.export.bill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pitchline.export.Stored;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Category;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Verdict;

class BillTest {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;

  private static BoughtItem item(Category category, String vendor, String code, int quantity) {
    BoughtItem item = FACTORY.createBoughtItem();
    item.setCategory(category);
    item.setVendor(vendor);
    item.setOrderCode(code);
    item.setQuantity(quantity);
    return item;
  }

  private static BoughtItem rack(int quantity, Double mass, Double price, String note) {
    BoughtItem item = item(Category.RACK, "Kamo", "L992", quantity);
    item.setMass(mass);
    item.setPrice(price);
    item.setNote(note);
    return item;
  }

  private static Axis axis(String name, BoughtItem... items) {
    Axis axis = FACTORY.createAxis();
    axis.setName(name);
    axis.setVerdict(Verdict.PASS);
    axis.getItems().addAll(List.of(items));
    return axis;
  }

  private static Machine machine(String name, Axis... axes) {
    Machine machine = FACTORY.createMachine();
    machine.setName(name);
    machine.getAxes().addAll(List.of(axes));
    return machine;
  }

  private static Bill bill(Axis... axes) {
    return Bill.of(List.of(machine("m", axes)));
  }

  private static List<String> orders(Bill bill) {
    return bill.lines().stream()
        .map(
            line ->
                line.item()
                    + ". "
                    + line.quantity()
                    + " "
                    + line.vendor()
                    + " "
                    + line.orderCode()
                    + " "
                    + line.axes())
        .toList();
  }

  @Test
  void equalCodesOfOneVendorAddUpAndToolsAreShared() {
    Bill bill =
        bill(
            axis("x", item(Category.TOOL, "Kamo", "RJ", 1), item(Category.RACK, "Kamo", "L992", 5)),
            axis(
                "y",
                item(Category.RACK, "RAS", "L992", 2),
                item(Category.RACK, "Kamo", "L992", 3),
                item(Category.TOOL, "Kamo", "RJ", 9)));
    assertEquals(
        List.of("1. 8 Kamo L992 [x, y]", "2. 2 RAS L992 [y]", "3. 9 Kamo RJ [x, y]"), orders(bill));
  }

  @Test
  void differentThingsWithoutACodeStayApart() {
    BoughtItem small = item(Category.MOTOR, "", "", 1);
    small.setDescription("Motor of x");
    BoughtItem large = item(Category.MOTOR, "", "", 1);
    large.setDescription("Motor of y");
    assertEquals(2, bill(axis("x", small), axis("y", large)).lines().size());
  }

  @Test
  void onlyAxesOfTheSameNameAreNamedWithTheirMachines() {
    Bill bill =
        Bill.of(
            List.of(
                machine(
                    "a", axis("x", rack(1, null, null, "")), axis("y", rack(2, null, null, ""))),
                machine("b", axis("x", rack(4, null, null, ""))),
                machine("b", axis("x", rack(8, null, null, "")))));
    assertEquals(List.of("1. 15 Kamo L992 [a/x, y, b/x, b/x (2)]"), orders(bill));
  }

  @Test
  void whatTheAxesDisagreeOnIsNoted() {
    Axis failing = axis("y", rack(1, 2.2, 120.0, "10 Nm"));
    failing.setVerdict(Verdict.FAIL);
    Bill bill = bill(axis("x", rack(1, null, 100.0, "15 Nm")), failing);
    BillLine line = bill.lines().get(0);
    assertEquals(
        "FAILING design: y; x: 15 Nm; y: 10 Nm; the axes give different prices, and this is the highest",
        line.note());
    assertEquals(OptionalDouble.of(120), line.price());
    assertEquals(OptionalDouble.of(2.2), line.mass());
    assertEquals(List.of("y"), bill.failingAxes());
  }

  @Test
  void aLineOfAnAxisThatIsUnknownSaysSo() {
    Axis open = axis("y", rack(1, null, null, ""));
    open.setVerdict(Verdict.UNKNOWN);
    assertEquals(
        "not fully checked: y",
        bill(axis("x", rack(1, null, null, "")), open).lines().get(0).note());
  }

  @Test
  void oneCodeThatIsMadeToOrderInTwoWaysIsTwoLines() {
    BoughtItem six = item(Category.UNIT, "SATA", "140DF", 1);
    six.setDescription("Cam indexer, 6 stations");
    BoughtItem eight = item(Category.UNIT, "SATA", "140DF", 1);
    eight.setDescription("Cam indexer, 8 stations");
    assertEquals(
        List.of("1. 1 SATA 140DF [x]", "2. 1 SATA 140DF [y]"),
        orders(bill(axis("x", six), axis("y", eight))));
  }

  @Test
  void totalsAdmitTheirGaps() {
    assertEquals(
        "Total mass 6.6 kg; total price 30.3.", bill(axis("x", rack(3, 2.2, 10.1, ""))).summary());
    assertEquals(
        "Total mass at least 6.6 kg (not known for item 2); total price not known.",
        bill(axis("x", rack(3, 2.2, null, ""), item(Category.TOOL, "Kamo", "CJ", 1))).summary());
  }

  @Test
  void differentThingsOfOneNameAndNoVendorStayApart() {
    BoughtItem fast = item(Category.GEARBOX, "", "x gearbox", 1);
    fast.setDescription("Gearbox, ratio 5");
    BoughtItem slow = item(Category.GEARBOX, "", "x gearbox", 1);
    slow.setDescription("Gearbox, ratio 10");
    Bill bill = Bill.of(List.of(machine("a", axis("x", fast)), machine("b", axis("x", slow))));
    assertEquals(List.of("1. 1  x gearbox [a/x]", "2. 1  x gearbox [b/x]"), orders(bill));
  }

  @Test
  void cutListSaysWhoCuts() throws IOException {
    assertEquals(
        List.of(
            new Cut("x", 6, 1, "CRA1610A-2AF-L224", 224, 14, OptionalDouble.empty()),
            new Cut("economy", 2, 2, "CRE2010A-2CF-L1000", 300, 15, OptionalDouble.of(1000))),
        Bill.of(List.of(Stored.only("x", "economy", "arc"))).cuts());
  }
}
