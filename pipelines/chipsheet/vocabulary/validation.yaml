# Which figures are held against which. The lists hold keys of parameters.yaml.

# Rows that state a demand on the user, or a guaranteed reach: a typical part does better than the one limit, and so
# lies outside it. Set-up time, min 40 ns, typ 26 ns.
demands: [setup|hold|width|period|cycle|recovery|skew|swing|range, set up, low|high time|level|voltage, logic|input|threshold ... high|low,
          common mode, bus free, vih|vil|tsu|thd]

# Operating limits that must lie inside the absolute maximum of the same parameter.
rated: [supply_voltage, junction_temperature, ambient_temperature, output_current, led_current]

# Figures that have one nominal value, so that prose and table must agree: the relative difference that is only rounding.
nominal:
  thermal_shutdown: 0.005
  thermal_hysteresis: 0.02
  thermal_recovery: 0.005
  thermal_resistance_junction_ambient: 0.03
  uvlo_threshold: 0.12  # the text may mean the falling threshold, and the table the rising one
  uvlo_hysteresis: 0.1
  overvoltage_threshold: 0.03
  set_voltage: 0.03
  feedback_voltage: 0.02
  charge_voltage: 0.005
  switching_frequency: 0.05
  output_resistance: 0.1
  switch_resistance: 0.1
  quiescent_current: 0.1
  shutdown_current: 0.1
  gain_bandwidth: 0.1
  slew_rate: 0.1
  rise_time: 0.1

# Figures that change too much with their conditions to compare, unless the prose and a row state the same ones,
# or the prose calls its figure the typical one.
conditional: [dropout_voltage]

# Figures that differ between modes and blocks. They are compared only where the text states one, and qualifies it no further.
modal: [quiescent_current, shutdown_current, switching_frequency, switch_resistance, supply_voltage, ambient_temperature,
        feedback_voltage, uvlo_threshold, uvlo_hysteresis, overvoltage_threshold]
qualifiers: [per, each, mode, modes, when, with, regulating, only, version*, option*, grade*]

# Errors, which the prose must not claim to be smaller than the table does.
tolerances: [current_accuracy, current_matching, output_voltage_accuracy, input_offset_voltage]

# Ranges that the prose must not claim to be wider than the table does.
ranges: [supply_voltage, ambient_temperature]

# Figures that a chip has only one of, so that two rows with nothing to tell them apart must agree.
single: [thermal_resistance_junction_ambient, thermal_resistance_junction_case, storage_temperature, thermal_shutdown,
         thermal_hysteresis]

# Words of a row's name that do not tell it from another row of the same parameter.
generic_words: [thermal, resistance, impedance, junction, to, ambient, case, air, package, θja, rθja, storage,
                temperature, range, shutdown, threshold, hysteresis, operating, free, ta, tamb, topr, tstg, tsd, of, the,
                over, overtemperature, protection, otp, trip, point, die, chip, shut, down, rising, level, recovery]

# The operating limit that each test condition is held against.
conditions: {TA: ambient_temperature, VIN: supply_voltage, VDD: supply_voltage, VCC: supply_voltage}
