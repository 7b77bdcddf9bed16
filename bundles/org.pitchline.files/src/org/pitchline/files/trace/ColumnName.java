package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.ColumnHeading;

/**
 * What the name of a column says about it. Drives wrap the telling word in paths, prefixes and axis
 * numbers, as in "MAIN.Axis[2].NcToPlc.ActPos", so a name is taken apart into words.
 *
 * @param axis the number or letter of the axis that it names; empty if it names none
 * @param other whether it is an error, a limit or the like, and not the signal itself
 */
record ColumnName(
    ColumnHeading heading,
    Optional<TraceSignal> signal,
    Certainty certainty,
    boolean commanded,
    boolean atMotor,
    String axis,
    boolean other,
    boolean soundsLikeLoad) {
  /** How surely a name means its signal, from the surest. */
  enum Certainty {
    /** The name is the one in IDTA 02021. */
    STANDARD,
    /** A word in the name says so. */
    NAMED,
    /** Only the unit does. */
    UNIT
  }

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?[\\p{Ll}]+|\\p{Lu}+(?!\\p{Ll})|\\p{N}+|\\p{Lo}+");
  private static final String ROLES =
      "actual|act|ist|feedback|fb|setpoint|set|soll|command|cmd|ref|target|motor|linear|angular";
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(" + ROLES + "|[xyz](?=pos|vel|acc))(.{3,})|(.{3,}?)(" + ROLES + ")(?:value|wert)?");
  private static final Pattern AXIS =
      Pattern.compile(
          "\\b(?:axis|axes|ax|achse|joint|j|drive|motor|轴|軸) (\\d+|[a-cu-z])\\b|\\b([xyz])\\b");

  private static final Map<TraceSignal, Set<String>> WORDS =
      Map.of(
          TraceSignal.TIME, words("time timestamp zeit zeitstempel temps tiempo"),
          TraceSignal.POSITION,
              words("position pos posn displacement disp distance travel angle weg winkel lage"),
          TraceSignal.VELOCITY, words("velocity vel velo speed spd geschwindigkeit drehzahl"),
          TraceSignal.ACCELERATION, words("acceleration accel acc beschleunigung"));

  /** Chinese and Japanese put no space between words, so these are looked for inside a name. */
  private static final List<Map.Entry<String, TraceSignal>> PARTS =
      List.of(
          Map.entry("加速度", TraceSignal.ACCELERATION),
          Map.entry("速度", TraceSignal.VELOCITY),
          Map.entry("位置", TraceSignal.POSITION),
          Map.entry("角度", TraceSignal.POSITION),
          Map.entry("时间", TraceSignal.TIME),
          Map.entry("時間", TraceSignal.TIME));

  /** The letters of formulas, which count where they are the whole name and their unit fits. */
  private static final Map<TraceSignal, Set<String>> SYMBOLS =
      Map.of(
          TraceSignal.TIME, words("t"),
          TraceSignal.POSITION, words("s x φ θ phi theta"),
          TraceSignal.VELOCITY, words("v n ω omega"),
          TraceSignal.ACCELERATION, words("a α alpha"));

  private static final Set<String> COMMANDED =
      words("set setpoint soll sollwert command commanded cmd ref reference demand target desired");
  private static final Set<String> OTHER =
      words(
          "error err ferror diff difference deviation lag following limit max min offset override"
              + " window tolerance feedforward ff abweichung schleppfehler schleppabstand cycle");
  private static final Set<String> LOADS =
      words("force torque trq load thrust friction mass payload inertia kraft moment drehmoment");

  static ColumnName of(ColumnHeading heading) {
    String name = heading.name().replace('İ', 'I').replace('ı', 'i');
    List<String> words = split(name);
    // The words of a path may name anything, as in "PositioningAxis.Speed.Torque".
    List<String> last = split(name.substring(name.replaceFirst("\\.$", "").lastIndexOf('.') + 1));
    Optional<TraceSignal> standard = standard(String.join("", words));
    Optional<TraceSignal> named =
        standard.or(() -> load(String.join("", words))).or(() -> named(heading, name, words));
    Matcher axis = AXIS.matcher(String.join(" ", words));
    return new ColumnName(
        heading,
        named.or(() -> byUnit(heading)),
        standard.isPresent()
            ? Certainty.STANDARD
            : named.isPresent() ? Certainty.NAMED : Certainty.UNIT,
        words.stream().anyMatch(COMMANDED::contains) || name.matches(".*(指令|命令|给定|目[标標]).*"),
        words.contains("motor"),
        axis.find() ? Optional.ofNullable(axis.group(1)).orElse(axis.group(2)) : "",
        last.stream().anyMatch(OTHER::contains) || name.matches(".*(误差|誤差|偏差).*"),
        last.stream().anyMatch(LOADS::contains) || name.matches(".*(力|[转轉扭]矩|トルク).*"));
  }

  boolean is(TraceSignal wanted) {
    return !other && signal.orElse(null) == wanted;
  }

  /** Whether it has a unit that its signal can have on this kind of axis. */
  boolean fits(boolean rotary) {
    // A bare "Position" is the standard's linear name, but is as often an angle.
    boolean nameFits =
        certainty != Certainty.STANDARD || is(TraceSignal.POSITION) && rotary || isNamedFor(rotary);
    return nameFits
        && signal.isPresent()
        && heading
            .unitValue()
            .filter(one -> signal.get().fits(one.dimension(), rotary))
            .isPresent();
  }

  /** Whether it has the standard's name for this kind of axis. */
  boolean isNamedFor(boolean rotary) {
    String key = String.join("", split(heading.name().replace('İ', 'I').replace('ı', 'i')));
    return signal
        .flatMap(each -> each.form(rotary))
        .filter(form -> form.name().equalsIgnoreCase(key))
        .isPresent();
  }

  private static Optional<TraceSignal> standard(String key) {
    return Arrays.stream(TraceSignal.values())
        .filter(signal -> names(signal).contains(key))
        .findFirst();
  }

  /** A load is read only by a name that says it acts from outside: a drive's own force does not. */
  private static Optional<TraceSignal> load(String key) {
    String bare = key.replaceAll("(actual|feedback)(value)?$", "");
    if (bare.endsWith("loadforce") || bare.endsWith("loadsidetorque")) {
      return Optional.of(TraceSignal.LOAD);
    }
    if (bare.endsWith("friction")) {
      return Optional.of(TraceSignal.FRICTION);
    }
    return Arrays.stream(TraceSignal.values())
        .filter(signal -> signal != TraceSignal.TIME && !signal.isMotion())
        .filter(signal -> names(signal).stream().anyMatch(bare::endsWith))
        .reduce((shorter, longer) -> longer);
  }

  /** Of several telling words, as in "Speed at position", the unit picks one; else the last. */
  private static Optional<TraceSignal> named(
      ColumnHeading heading, String name, List<String> words) {
    List<TraceSignal> found = new ArrayList<>();
    for (String word : words) {
      WORDS.keySet().stream().filter(each -> WORDS.get(each).contains(word)).forEach(found::add);
    }
    PARTS.stream()
        .filter(part -> name.contains(part.getKey()))
        .findFirst()
        .ifPresent(part -> found.add(part.getValue()));
    Optional<TraceSignal> byUnit = byUnit(heading);
    if (byUnit
        .filter(each -> found.contains(each) || SYMBOLS.get(each).contains(String.join("", words)))
        .isPresent()) {
      return byUnit;
    }
    return "t".equalsIgnoreCase(name) && heading.unit().isEmpty()
        ? Optional.of(TraceSignal.TIME)
        : found.stream().reduce((earlier, later) -> later);
  }

  private static Optional<TraceSignal> byUnit(ColumnHeading heading) {
    return heading
        .unitValue()
        .map(Quantity::dimension)
        .flatMap(
            dimension ->
                WORDS.keySet().stream()
                    .filter(each -> each.fits(dimension, false) || each.fits(dimension, true))
                    .findAny());
  }

  private static List<String> names(TraceSignal signal) {
    return List.of(false, true).stream()
        .flatMap(rotary -> signal.form(rotary).stream())
        .map(form -> form.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Splits at punctuation, digits and capitals, and takes "actpos" or "Lageistwert" apart. */
  private static List<String> split(String name) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(name); word.find(); ) {
      String lower = word.group().toLowerCase(Locale.ROOT);
      Matcher compound = COMPOUND.matcher(lower);
      int first = compound.matches() && compound.group(1) == null ? 3 : 1;
      if (compound.matches()
          && (tells(compound.group(first)) || tells(compound.group(first + 1)))) {
        words.addAll(List.of(compound.group(first), compound.group(first + 1)));
      } else {
        words.add(lower);
      }
    }
    return words;
  }

  private static boolean tells(String word) {
    return LOADS.contains(word) || WORDS.values().stream().anyMatch(each -> each.contains(word));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
