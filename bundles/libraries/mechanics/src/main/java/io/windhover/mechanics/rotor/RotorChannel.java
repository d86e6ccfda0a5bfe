package io.windhover.mechanics.rotor;

import io.windhover.api.turbine.Channel;
import io.windhover.api.turbine.Quantity;
import io.windhover.api.turbine.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a channel on the rotor senses, as its name tells: {@code rotorSpeed}, {@code flap2}, {@code
 * gx1_40} or {@code azHub}.
 *
 * @param blade from 1, or one of {@link #ROTOR}, {@link #HUB} and {@link #NACELLE}
 * @param span metres from the blade's root
 */
public record RotorChannel(Role role, int blade, double span) {

  public static final int ROTOR = 0;
  public static final int HUB = -1;
  public static final int NACELLE = -2;

  /** For messages. */
  public static final String EXAMPLES =
      "rotorSpeed, pitch, torque, flap1, edge1, outOfPlane1, inPlane1_40, ax1 or gzHub";

  private static final Pattern NAME =
      Pattern.compile("([a-z]+?)(?:(hub)|(nacelle)|([1-3])(?:_(\\d{1,3}))?)?");

  /** The kinds of channel, each with the unit that it has if none is stated. */
  public enum Role {
    ROTOR_SPEED("rotorSpeed", "rpm"),
    PITCH("pitch", "deg"),
    TORQUE("torque", "kNm"),
    FLAP("flap", "m"),
    EDGE("edge", "m"),
    OUT_OF_PLANE("outOfPlane", "m"),
    IN_PLANE("inPlane", "m"),
    AX("ax", "m/s2"),
    AY("ay", "m/s2"),
    AZ("az", "m/s2"),
    GX("gx", "deg/s"),
    GY("gy", "deg/s"),
    GZ("gz", "deg/s");

    /** The axes of an inertial unit: specific forces, then rates. */
    public static final List<Role> INERTIAL = List.of(AX, AY, AZ, GX, GY, GZ);

    private final String key;
    private final String symbol;

    Role(String key, String symbol) {
      this.key = key;
      this.symbol = symbol;
    }

    public Unit usualUnit() {
      return Unit.parse(symbol).orElseThrow();
    }

    private boolean fits(int blade) {
      return switch (this) {
        case ROTOR_SPEED, TORQUE -> blade == ROTOR;
        case PITCH -> blade >= ROTOR;
        case FLAP, EDGE, OUT_OF_PLANE, IN_PLANE -> blade > ROTOR;
        case AX, AY, AZ, GX, GY, GZ -> blade != ROTOR;
      };
    }
  }

  /**
   * Empty if the name, in any case, tells nothing. A blade's channel with no span is at the tip.
   */
  public static Optional<RotorChannel> named(String name, RotorDesign design) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int unbladed = parts.group(2) != null ? HUB : parts.group(3) != null ? NACELLE : ROTOR;
    int blade = parts.group(4) == null ? unbladed : Integer.parseInt(parts.group(4));
    double span = parts.group(5) == null ? design.bladeLength() : Integer.parseInt(parts.group(5));
    return Stream.of(Role.values())
        .filter(role -> role.key.equalsIgnoreCase(parts.group(1)))
        .filter(role -> role.fits(blade))
        .findFirst()
        .map(role -> new RotorChannel(role, blade, blade > ROTOR ? span : 0));
  }

  /** Like {@link #named}, but a {@code SettingsException} if its span or unit cannot be. */
  public static Optional<RotorChannel> of(Channel channel, RotorDesign design) {
    Optional<RotorChannel> meaning = named(channel.name(), design);
    Optional<String> problem =
        meaning.flatMap(
            each ->
                each.problem(
                    channel.unit().map(Unit::quantity).orElse(Quantity.UNSPECIFIED), design));
    if (problem.isPresent()) {
      throw channel.settings().error(channel.name() + " " + problem.get());
    }
    return meaning;
  }

  /** A name that means this channel. */
  public String name(RotorDesign design) {
    return role.key
        + switch (blade) {
          case ROTOR -> "";
          case HUB -> "Hub";
          case NACELLE -> "Nacelle";
          default -> blade + (span == design.bladeLength() ? "" : "_" + Math.round(span));
        };
  }

  /** Whether it senses how a blade moves. */
  public boolean sensesBlade() {
    return blade > ROTOR && role != Role.PITCH;
  }

  /** Why a channel of that quantity cannot be this one, in words that follow its name. */
  public Optional<String> problem(Quantity quantity, RotorDesign design) {
    if (quantity != Quantity.UNSPECIFIED && quantity != role.usualUnit().quantity()) {
      return Optional.of("needs a unit like " + role.symbol);
    }
    if (blade > ROTOR && (span < 1 || span > design.bladeLength())) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "must lie 1 to %.1f m from the root; rename it, or set rotor.radius",
              design.bladeLength()));
    }
    return Optional.empty();
  }
}
