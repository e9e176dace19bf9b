# How units are printed. Spellings are matched with their case first, then without it.

# ASCII unit: spellings that take a prefix.
prefixed:
  V: [V, Volt, Volts, Vdc, VDC, Vac, Vrms, VRMS, Vpp, Vp-p, VP-P, Vppd, Vpkpk, Vpk-pk, Vpk, Vpeak, Vp, 伏]
  A: [A, Amp, Amps, Ampere, Amperes, Adc, ADC, Arms, App, Ap-p, Apk, 安]
  ohm: [Ω, ohm, ohms, 欧, 欧姆]
  Hz: [Hz, Hertz, 赫兹]
  s: [s, sec, secs, second, seconds, srms, 秒]
  W: [W, Watt, Watts, 瓦]
  F: [F]
  H: [H]
  S: [mho, mhos, Siemens, ℧]
  J: [J]
  coulomb: [coulomb]
  bit: [bit, bits]
  bps: [bps, baud]
  sps: [sps]
  sqrtHz: [√Hz, rtHz, sqrtHz, rHz]
  T: [Tesla]
  gauss: [gauss]
  metre: [metre, meter]

# ASCII unit: spellings that take none.
plain:
  degC: [°C, oC, 0C, degC, degreesC, degreesCelsius, °Celsius, deg.C, _C, NC, ºC, 度]
  "%": ["%", percent]
  dB: [dB]
  dBm: [dBm]
  dBc: [dBc]
  dBV: [dBV]
  UI: [UI]
  count: [count, counts, steps, writes, conversions, conversion]
  dBFS: [dBFS]
  ppm: [ppm]
  LSB: [LSB, LSBs, LSBp-p]
  deg: [°, deg, degree, degrees]
  "%RH": ["%RH"]
  "%FS": ["%FS", "%FSR", "%ofFSR", "%ofFS"]
  ppmFS: [ppmFSR, ppmofFSR, ppmFS]
  lx: [lx, lux]
  cycle: [cycle, cycles, clocks, clockcycles]
  year: [year, years, yr]
  hour: [hour, hours, hr, hrs, h]
  minute: [minute, minutes, mins]

# Words for a plain ratio. In running text they count events, and are no unit.
ratios: [times, ratio, 倍]

prefixes: {f: -15, p: -12, n: -9, u: -6, µ: -6, m: -3, k: 3, K: 3, M: 6, G: 9, T: 12, micro: -6, milli: -3, kilo: 3,
           Meg: 6, 毫: -3, 微: -6, 千: 3, 兆: 6}

# Whole spellings that the rules above would misread or miss. F stands for µ where a symbol font was lost.
irregular:
  FA: µA
  FV: µV
  Fs: µs
  FF: µF
  FH: µH
  FW: µW
  kI: kΩ
  mI: mΩ
  MI: MΩ
  Ns: ns
  NS: ns
  UA: µA
  US: µs
  Us: µs
  PF: pF
  Pf: pF
  mhz: MHz
  mHZ: MHz
  nC: ncoulomb
  pC: pcoulomb
  µC: µcoulomb
  nm: nmetre
  µm: µmetre
  mm: mmetre
  C/W: °C/W
  K/W: °C/W
  °CW: °C/W
  °/W: °C/W
  mA(%): mA
  "%W": "%/W"
  "%V": "%/V"
  # A noise density's root sign is often drawn, not set.
  nV/Hz: nV/√Hz
  µV/Hz: µV/√Hz
  pA/Hz: pA/√Hz
  fA/Hz: fA/√Hz
  ∞C: °C
  ˚C: °C

# Capitals hide whether these are milli or mega, so they are not read.
ambiguous: [MA, MV, Ma, Mv, MW, MS, Ms, MF, MH, MOHM, MOHMS]
