# The figures of the comparison matrix. docs/choosing.md explains each field.

# The load and the cell that the models are all run with.
load: {leds: 4, current: 0.02, forward_voltage: 3.2}
# A Li-ion cell under a light load, at the middle of each twentieth of its charge.
discharge: [4.14, 4.08, 4.03, 3.99, 3.95, 3.91, 3.88, 3.85, 3.82, 3.80,
            3.78, 3.76, 3.75, 3.73, 3.71, 3.69, 3.66, 3.62, 3.53, 3.28]

figures:
  # LED drivers
  channels: {label: Channels, kind: rating, unit: "", derived: channels, aliases: [leds], meaning: LED channels.}
  led_current:
    label: Current per channel
    kind: rating
    aliases: [current_per_channel, iled]
    derived: led_current
    from:
      - {parameter: led_current, sections: [operating, electrical], shape: limits}
      - {parameter: led_current, sections: [operating, electrical], names: [max|maximum]}
    meaning: Greatest rated current of one LED channel.
  total_led_current:
    label: Total current
    kind: rating
    from:
      - {parameter: total_led_current, sections: [operating, electrical, absolute_maximum]}
      - {parameter: output_current, sections: [operating, absolute_maximum], names: [load current], unless: [reference], families: [led_driver]}
    meaning: Greatest current of all LED channels together.
  gains: {label: Pump gains, kind: list, derived: gains, meaning: Gains of the charge pump.}
  control: {label: Control, kind: list, derived: control, meaning: How the LED current is set.}
  dimming_steps:
    label: Dimming steps
    kind: rating
    unit: ""
    derived: dimming_steps
    meaning: Distinct currents that can be programmed, with zero if it is one of them.

  # Most chips
  type: {label: Type, kind: list, derived: type, must_match: true, aliases: [topology, polarity], meaning: "What kind of part it is, such as buck or NPN."}
  supply_voltage:
    label: Supply
    kind: range
    aliases: [supply, vin, vdd, vcc, input_voltage]
    ceiling: supply_voltage_limit
    meaning: Operating supply voltage.
  supply_voltage_limit:
    label: Supply, abs. max
    kind: rating
    unit: V
    from: [{parameter: supply_voltage, sections: [absolute_maximum]}]
    meaning: Absolute maximum supply voltage.
  quiescent_current:
    label: Quiescent current
    aliases: [iq]
    from: [quiescent_current, ground_current]
    prefer: {MODE: 1}
    prefer_words: [no load, leds off, not|non|no switching]
    meaning: Supply current while enabled; in 1x mode and without load, where there is a choice.
  quiescent_current_pumping:
    label: Quiescent, pumping
    unit: A
    from: [quiescent_current]
    require: {MODE: [1.01, 10]}
    prefer: {MODE: 1.5}
    prefer_words: [no load, leds off]
    meaning: Supply current while a charge pump runs; in 1.5x mode, where there is a choice.
  shutdown_current: {label: Shutdown current, meaning: Supply current in shutdown.}
  switching_frequency:
    label: Frequency
    show: both
    aliases: [frequency, fsw]
    prefer: {MODE: 1.5}
    depends_on: [MODE]
    meaning: Switching or oscillator frequency.
  output_resistance:
    label: Output resistance
    prefer: {MODE: 1.5}
    meaning: Open-loop output resistance; of a charge pump in 1.5x mode, where there is a choice.
  output_resistance_1x:
    label: Output resist., 1x
    unit: ohm
    from: [output_resistance]
    require: {MODE: [1, 1]}
    meaning: Output resistance of a charge pump in 1x mode.
  current_accuracy: {label: Current accuracy, tolerance: true, aliases: [accuracy], meaning: Error of the LED current.}
  current_matching: {label: Current matching, tolerance: true, aliases: [matching], meaning: Mismatch between channels.}
  logic_high: {label: Logic high, kind: level, show: min, depends_on: [VIN], aliases: [vih], meaning: Least voltage that an input reads as high.}
  logic_low: {label: Logic low, kind: level, show: max, depends_on: [VIN], aliases: [vil], meaning: Greatest voltage that an input reads as low.}
  uvlo_threshold: {label: Undervoltage lockout, show: both, depends_on: [], aliases: [uvlo], meaning: Undervoltage lockout threshold.}
  thermal_shutdown: {label: Thermal shutdown, show: both, depends_on: [], meaning: Die temperature that shuts the chip down.}
  ambient_temperature: {label: Ambient, kind: range, sections: [operating, electrical, absolute_maximum, thermal], aliases: [temperature], meaning: Operating ambient temperature.}
  protections: {label: Protections, kind: list, derived: protections, meaning: Protections that the datasheet names.}
  package: {label: Package, kind: list, derived: package, meaning: Packages on offer.}
  body: {label: Body, kind: list, derived: body, meaning: Length and width of the smallest package.}
  area_mm2: {label: Area, kind: exact, unit: mm2, derived: area, aliases: [area], meaning: Body area of the smallest package.}
  height_mm: {label: Height, kind: exact, unit: mm, derived: height, aliases: [height], meaning: Greatest height of the smallest package.}
  battery_efficiency:
    label: Li-ion efficiency
    unit: "%"
    derived: battery_efficiency
    meaning: LED energy over battery energy through a Li-ion discharge, from the model at the common load.
  lowest_supply:
    label: Regulates down to
    unit: V
    derived: lowest_supply
    meaning: Lowest rated supply that still regulates the common load, from the model.

  # Regulators, converters and chargers
  output_voltage: {label: Output voltage, kind: choice, aliases: [vout], meaning: "Output voltage, over the fixed options and the adjustable range."}
  output_current:
    label: Output current
    kind: rating
    aliases: [iout]
    from: [{parameter: output_current, sections: [operating, electrical], unless: [min|minimum|peak|sink|source|level]}]
    meaning: Rated output current.
  dropout_voltage: {label: Dropout, aliases: [dropout], prefer: {IOUT: highest}, depends_on: [IOUT, VOUT, TA], meaning: Dropout voltage at the greatest printed load.}
  output_voltage_accuracy: {label: Output accuracy, tolerance: true, meaning: Error of the output voltage.}
  line_regulation: {label: Line regulation, tolerance: true, depends_on: [TA], meaning: Change of output with supply.}
  load_regulation: {label: Load regulation, tolerance: true, depends_on: [TA], meaning: Change of output with load.}
  psrr: {label: Supply rejection, better: higher, magnitude: true, prefer: {F: 1000}, depends_on: [F], meaning: "Supply or ripple rejection; at 1 kHz, where there is a choice."}
  feedback_voltage: {label: Feedback voltage, show: both, must_match: true, from: [feedback_voltage, reference_voltage], depends_on: [TA], meaning: Feedback or reference voltage.}
  current_limit: {label: Current limit, show: both, meaning: Switch or output current limit.}
  switch_resistance: {label: On-resistance, depends_on: [VIN, VGS, TA], aliases: [rds_on], meaning: On-resistance of the first switch printed.}
  max_duty_cycle: {label: Maximum duty, better: higher, depends_on: [], meaning: Greatest duty cycle.}
  charge_voltage: {label: Charge voltage, show: both, must_match: true, depends_on: [TA], meaning: Regulated battery voltage.}
  charge_current: {label: Charge current, show: both, pick: greatest, depends_on: [], meaning: Greatest printed fast-charge current.}

  # Op-amps
  input_offset_voltage: {label: Offset voltage, tolerance: true, aliases: [offset, vos], meaning: Input offset voltage.}
  input_bias_current: {label: Bias current, magnitude: true, meaning: Input bias current.}
  gain_bandwidth: {label: Gain-bandwidth, better: higher, aliases: [gbw], meaning: Gain-bandwidth product.}
  slew_rate: {label: Slew rate, better: higher, meaning: Slew rate.}
  open_loop_gain: {label: Open-loop gain, better: higher, meaning: Open-loop voltage gain.}
  cmrr: {label: CMRR, better: higher, magnitude: true, meaning: Common-mode rejection.}
  input_noise_density: {label: Voltage noise, prefer: {F: 1000}, depends_on: [F], aliases: [noise], meaning: Input voltage noise density.}

  # Transistors and diodes. Figures are magnitudes, so that PNP and NPN parts sort together.
  collector_emitter_voltage:
    label: VCEO
    kind: rating
    magnitude: true
    aliases: [vceo]
    from: [{parameter: collector_emitter_voltage, sections: [absolute_maximum]}, collector_emitter_breakdown]
    meaning: Rated collector-emitter voltage.
  collector_base_voltage:
    label: VCBO
    kind: rating
    magnitude: true
    aliases: [vcbo]
    from: [{parameter: collector_base_voltage, sections: [absolute_maximum]}, collector_base_breakdown]
    meaning: Rated collector-base voltage.
  collector_current: {label: Collector current, kind: rating, magnitude: true, sections: &rated [absolute_maximum, operating, electrical, thermal], aliases: [ic], meaning: Rated continuous collector current.}
  dc_current_gain: {label: Current gain, show: both, better: higher, pick: bounded, depends_on: [IC], aliases: [hfe], meaning: "DC current gain, at the first printed current with both limits."}
  collector_emitter_saturation: {label: VCE(sat), magnitude: true, depends_on: [IC], meaning: Collector-emitter saturation voltage.}
  transition_frequency: {label: Transition frequency, better: higher, depends_on: [IC], aliases: [ft], meaning: Transition frequency.}
  drain_source_voltage: {label: VDS, kind: rating, magnitude: true, sections: *rated, aliases: [vds], meaning: Rated drain-source voltage.}
  drain_current: {label: Drain current, kind: rating, magnitude: true, sections: *rated, meaning: Rated continuous drain current.}
  gate_threshold_voltage: {label: Gate threshold, show: both, magnitude: true, meaning: Gate threshold voltage.}
  reverse_voltage: {label: Reverse voltage, kind: rating, magnitude: true, sections: *rated, meaning: Rated reverse voltage.}
  forward_current: {label: Forward current, kind: rating, sections: *rated, meaning: Rated average forward current.}
  forward_voltage: {label: Forward voltage, prefer: {IF: highest}, depends_on: [IF, TA], meaning: Forward voltage at the greatest printed current.}
  reverse_current: {label: Reverse current, magnitude: true, depends_on: [VR, TA], meaning: Reverse leakage current.}
  reverse_recovery_time: {label: Recovery time, meaning: Reverse recovery time.}
  power_dissipation: {label: Dissipation, kind: rating, sections: *rated, depends_on: [TA, TC], meaning: Rated power dissipation.}
  junction_temperature: {label: "Junction, max", kind: rating, sections: [absolute_maximum, thermal, operating], meaning: Greatest junction temperature.}

# The figures that are shown for each family, in order. A family that is not listed takes `other`.
families:
  led_driver: [type, channels, led_current, total_led_current, gains, control, dimming_steps, supply_voltage, quiescent_current,
               quiescent_current_pumping, shutdown_current, switching_frequency, output_resistance, output_resistance_1x,
               feedback_voltage, current_limit, current_accuracy, current_matching, logic_high, logic_low, uvlo_threshold,
               thermal_shutdown, ambient_temperature, protections, package, body, height_mm, battery_efficiency,
               lowest_supply]
  regulator: [supply_voltage, supply_voltage_limit, output_voltage, output_current, dropout_voltage, quiescent_current,
              shutdown_current, output_voltage_accuracy, line_regulation, load_regulation, psrr, current_limit, logic_high,
              logic_low, thermal_shutdown, ambient_temperature, protections, package, body, height_mm]
  converter: &converter [type, supply_voltage, supply_voltage_limit, output_voltage, output_current, feedback_voltage, switching_frequency,
              current_limit, switch_resistance, output_resistance, max_duty_cycle, quiescent_current, shutdown_current,
              logic_high, logic_low, uvlo_threshold, thermal_shutdown, ambient_temperature, protections, package, body,
              height_mm]
  charger: [type, supply_voltage, supply_voltage_limit, charge_voltage, charge_current, quiescent_current, shutdown_current,
            switching_frequency, uvlo_threshold, thermal_shutdown, ambient_temperature, protections, package, body,
            height_mm]
  op_amp: [supply_voltage, supply_voltage_limit, quiescent_current, input_offset_voltage, input_bias_current,
           gain_bandwidth, slew_rate, open_loop_gain, cmrr, psrr, input_noise_density, ambient_temperature, package, body,
           height_mm]
  transistor: [type, collector_emitter_voltage, collector_base_voltage, collector_current, dc_current_gain,
               collector_emitter_saturation, transition_frequency, drain_source_voltage, drain_current, switch_resistance,
               gate_threshold_voltage, power_dissipation, junction_temperature, package]
  diode: [type, reverse_voltage, forward_current, forward_voltage, reverse_current, reverse_recovery_time, power_dissipation,
          junction_temperature, package]
  power_management: *converter
  motor_driver: [supply_voltage, supply_voltage_limit, output_current, switch_resistance, current_limit, quiescent_current,
                 shutdown_current, logic_high, logic_low, thermal_shutdown, ambient_temperature, protections, package, body]
  other: [supply_voltage, supply_voltage_limit, quiescent_current, shutdown_current, logic_high, logic_low,
          uvlo_threshold, thermal_shutdown, ambient_temperature, package, body, height_mm]

# Other symbols for the test conditions that decide whether two figures compare.
conditions:
  VIN: [VDD, VCC, VS, VBAT, VI, VSUPPLY, PVIN]
  TA: [TJ, T, TEMP]
  IOUT: [IO, IL, ILOAD]
  VOUT: [VO]
  F: [FREQ]

# A figure that is printed for one of these keys shows that the chip has the protection.
protections:
  thermal_shutdown: thermal
  uvlo_threshold: undervoltage
  overvoltage_threshold: overvoltage
  short_circuit_current: short circuit
  current_limit: current limit
  input_current_limit: current limit

# Rows that give one end of a range, whichever column their figures stand in.
lower_end: [min|minimum|lowest]
upper_end: [max|maximum|highest]

# What a title says about the type of part.
types:
  NPN: [npn]
  PNP: [pnp]
  N-channel: [n channel, nmos]
  P-channel: [p channel, pmos]
  buck: [buck, step down, stepdown, 降压]
  boost: [boost, step up, stepup, 升压]
  inverting: [inverting, inverter]
  charge pump: [charge pump, switched capacitor, 电荷泵]
  linear: [linear, ldo, low dropout, 线性]
  Schottky: [schottky]
  Zener: [zener]
# A "step-up charge pump" is not what is meant by a boost converter.
outranked_types:
  charge pump: [buck, boost, linear]

# Second sources. Styles that share a land pattern, given the same pin count, body and pitch.
footprints:
  QFN: [TQFN, UTQFN, VQFN, WQFN, UQFN, XQFN, X2QFN, LQFN, HVQFN, HWQFN, MLF, LFCSP]
  DFN: [TDFN, UDFN, WDFN, VDFN, XDFN, SON, WSON, VSON, USON, XSON, HVSON]
  SOT-23: [TSOT-23]
  MSOP: [VSSOP]
  DIP: [CERDIP]
# Footprints whose name and pin count fix their size. Any other needs a body size to match.
standard_footprints: [SOT, SC, SOD, DO, TO, SOIC, ESOP, MSOP, TSSOP, DIP]
# Pin names that mean one thing. LED channels are known from the model.
pin_roles:
  ground: [GND, AGND, PGND, DGND, SGND, GROUND, VSS, VEE, V-, VCC-]
  supply: [VIN, IN, VDD, VCC, V+, VCC+, PVIN, VS, INPUT]
  output: [VOUT, OUT, POUT, VO, OUTPUT]
  not connected: [NC, N.C., N/C]
  enable: [EN, CE, SHDN, ENABLE, RUN]
  switch: [SW, LX]
  feedback: [FB, VFB, ADJ]
  bootstrap: [BS, BST, BOOT]
  set resistor: [RSET, ISET, REXT]
  C1+: [C1+, C1P]
  C1-: [C1-, C1N]
  C2+: [C2+, C2P]
  C2-: [C2-, C2N]
  base: [B, BASE]
  collector: [C, COLLECTOR]
  emitter: [E, EMITTER]
  gate: [G, GATE]
  drain: [D, DRAIN]
  source: [S, SOURCE]
  anode: [A, ANODE]
  cathode: [K, CATHODE]
