# Current-setting and truth tables. Headers are phrases as in parameters.yaml; a column takes the first kind that fits
# its header and its cells.

headers:
  unrelated: [duty, frequency, efficiency, quiescent|supply|input|leakage current, voltage, vf, error, tolerance,
              capacit*, induct*, time, address, dcr, esr, saturation, isat, rated, peak, discharge, kv,
              total]
  address: [address]
  register: [register*, function, description]
  set_voltage: [rset|iset|set|fb|cs|feedback|sense|regulation voltage, feedback ... voltage, vset|viset|vrset|vfb|vcs, v set|fb|cs]
  pulses: [pulse*, edge*, count*, clock*, 脉冲, 上升沿]
  resistance: [rset*, riset*, rext, rprog, rsense, rfb, rcs, rs, resistor*, resistance, r set|iset|ext, 电阻]
  fraction: [brightness, share, ratio, percent*, scale, dimming, intensity, fraction, relative, 亮度]
  current: [current*, iled*, iout*, idx*, iset, ibat, ichg, i led|out, led*, output, 电流]
  code: [code, data, value, step, level, setting, binary, hex, state, ^number$, ^no$, ^n$, 序号]
  typical: [typ, typical, nominal, nom, actual, standard]
  extreme: [min, minimum, calculated, exact]

before_any_pulse: [startup, start up, power up|on, initial*, default, high$, ^none$, "no pulse*", ^enable*$]

levels:
  "0": ["0", l, lo, low, gnd, 0v, logic low, logic 0, 低]
  "1": ["1", h, hi, high, in, vin, vdd, vcc, logic high, logic 1, 高]
  X: [x, don't care, dont care, any, either]

lit: ["on", "1", "yes", enabled, enable, active, lit, ✓, √, ●]
dark: ["off", "0", "no", disabled, disable, dark, "-", "--", —, ""]
