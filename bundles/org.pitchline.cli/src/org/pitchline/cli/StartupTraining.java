package org.pitchline.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.GrammarLoader;

/**
 * Runs the usual commands once and throws their output away. The launcher notes which classes that
 * loads, and puts them in the class-data archive from which every later run starts.
 */
public final class StartupTraining {
  private static final String SPEC =
      """
      machine "Training"
      let payload = 2 * 20 kg
      duty transfer {
        move 2 m { speed 1 m/s  accel 3 m/s^2  payload payload }
        dwell 0.5 s
        move -2 m { time 3 s  law modified_sine }
      }
      linear axis x {
        mass 200 kg  friction 0.01  duty transfer  drives 2  carries z  emergency_stop 0.2 s
        rack Kamo.CRA2510A { grade premium }
        pinion { lubricator }
        gearbox Kamo.PSR135 { ratio 19  efficiency 85 % }
        motor { rated_torque 5 Nm }
        require life >= 20000 h
      }
      linear axis z { mass 40 kg  incline 90 deg  duty transfer  rack auto  gearbox auto  motor auto }
      linear axis heavy { mass 900 kg  duty transfer  rack Kamo.CRA1610A }
      rotary axis c {
        disc { diameter 1 m  thickness 20 mm  density 7800 kg/m^3 }
        duty { move 90 deg { speed 5 rpm  accel 0.5 s } }
        ring Kamo.RGD2510A-C125
      }
      indexer dial { stations 6  cycle_time 1 s  index_angle 120 deg  inertia 2 kg*m^2 }
      mesh pair { normal_module 3 mm  teeth 18  rack_height 30 mm }
      """;

  private StartupTraining() {}

  /** Takes a folder that it may write in. */
  public static void main(String[] arguments) throws IOException {
    train(Path.of(arguments[0]));
  }

  /** Returns the exit status of each command. */
  static List<Integer> train(Path folder) throws IOException {
    String spec = Files.writeString(folder.resolve("training.axis"), SPEC).toString();
    // As Main does, so that the classes of its thread are noted too.
    GrammarLoader.preload();
    var nowhere = new ByteArrayOutputStream();
    var streams = new Streams(new ByteArrayInputStream(new byte[0]), nowhere, nowhere);
    return List.of(
        Pitchline.run(streams, "check", spec),
        Pitchline.run(streams, "check", "--format", "json", spec),
        Pitchline.run(streams, "bom", spec),
        Pitchline.run(streams, "format", "--check", spec));
  }
}
