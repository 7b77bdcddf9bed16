package org.pitchline.model;

import java.util.Optional;
import org.pitchline.core.arrangement.PinionFit;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.model.layout.Hand;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.LayoutFactory;
import org.pitchline.model.layout.Pinion;
import org.pitchline.model.layout.RollerPinion;

/** Makes the pinions of a layout. */
final class Pinions {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;

  private Pinions() {}

  /** Of a pinion that the core knows nothing about, every dimension is 0. */
  static Pinion of(Optional<PinionFit> known) {
    if (known.isEmpty()) {
      return FACTORY.createPinion();
    }
    PinionFit fit = known.get();
    Pinion pinion = fit.toothing().map(Pinions::toothed).orElseGet(FACTORY::createPinion);
    if (!fit.code().isEmpty()) {
      pinion.setOrderCode(Values.text(fit.code()));
    }
    pinion.setPitchDiameter(Values.millimetres(2 * fit.pitchRadius()));
    pinion.setOuterDiameter(Values.millimetres(fit.outerDiameter()));
    addBody(pinion, fit.body());
    return pinion;
  }

  private static void addBody(Pinion pinion, PinionBody body) {
    pinion.setBore(Values.millimetres(body.bore()));
    if (pinion instanceof RollerPinion roller && body.discs().isPresent()) {
      PinionBody.Discs discs = body.discs().get();
      roller.setDiscThickness(Values.millimetres(discs.thickness()));
      roller.setDiscGap(Values.millimetres(discs.gap()));
      roller.setHubDiameter(Values.millimetres(discs.hubDiameter()));
    } else if (pinion instanceof InvolutePinion gear) {
      body.helix().ifPresent(winding -> gear.setHand(Hand.get(Values.word(winding))));
    }
  }

  static InvolutePinion involute(Toothing.Involute teeth) {
    InvolutePinion pinion = FACTORY.createInvolutePinion();
    pinion.setTeeth(teeth.teeth());
    pinion.setPitchDiameter(Values.millimetres(teeth.referenceDiameter()));
    pinion.setOuterDiameter(Values.millimetres(teeth.outerDiameter()));
    pinion.setNormalModule(Values.millimetres(teeth.normalModule()));
    pinion.setHelixAngle(Values.degrees(teeth.helix()));
    pinion.setPressureAngle(Values.degrees(teeth.pressureAngle()));
    pinion.setShift(Values.clean(teeth.shift()));
    return pinion;
  }

  private static Pinion toothed(Toothing toothing) {
    if (!(toothing instanceof Toothing.Roller pins)) {
      return involute((Toothing.Involute) toothing);
    }
    RollerPinion pinion = FACTORY.createRollerPinion();
    pinion.setTeeth(pins.teeth());
    pinion.setPinCircleDiameter(Values.millimetres(2 * pins.pinCircleRadius()));
    pinion.setPinDiameter(Values.millimetres(pins.pinDiameter()));
    return pinion;
  }
}
