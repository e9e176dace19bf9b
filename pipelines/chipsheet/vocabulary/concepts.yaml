# The words in which LED drivers' behaviour is described, by concept. statements.yaml builds its patterns on them, so a
# synonym added here reaches every pattern. A final * ends a single word freely; "a|b" means either word. A word may
# have several concepts. A phrase is read as one word, and the longest phrase wins.

words:
  # Left out before patterns are matched
  FILLER: [the, a, an, its, their, this, that, about, approximately, approx, roughly, around, nominally, typically,
           typ, simply, automatically, then, also, only, just, respectively, respective, corresponding, associated,
           will, be, been, being, s, logic, logical, pin, pins, terminal, 的, 来, 一个, 引脚]

  # Pulses
  PULSE: [puls*, edge, edges, transition, transitions, toggl*, strob*, clock, clocks, clocked, clocking, 脉冲, 沿]
  EDGE: [edge, edges, transition, transitions, 沿]
  RISING: [rising, rise, positive, positive going, low to high, 上升]
  FALLING: [falling, fall, negative, negative going, high to low, 下降]
  EACH: [each, every, consecutive*, successive, subsequent, further, additional, per, any, later, each|every following|next,
         each|every new, each of the following|next, 每]
  NEXT: [next, following, another, one more|additional|further|extra]
  COUNT: [count*, record*, accumulat*, tallies, tally, number of, 计数, 个数]
  ONE_WIRE: [1wire, singlewire, onewire, one|single|1 wire|line, one|single pin, serial pulse, serialpulse, pulse count|counting,
             pulse dimming, s2cwire, as2cwire, scwire, ascwire, s 2 cwire, as 2 cwire, ezdim, expresswire, easyscale, 一线, 单线]
  LATCH: [latch, latches, latched, latching, tlat, thold, takes|take effect, commits, committed]
  WRAP: [wrap*, rollover, roll|rolls|rolled over, restart*, recycl*, cycles, repeat*, start|starts over|again, 循环]
  BACK: [back, reset*, return*, restor*, again, revert*, wrap*, restart*, roll|rolls|rolled over, start|starts over]
  STAY: [stay*, remain*, keeps, maintain*, saturat*, stops, holds]
  MODULO: [mod, modulo, modulus]
  IGNORED: [ignored, no effect, no further effect|change]

  # Levels and their changes
  CURRENT: [current, currents, brightness, intensity, iled, iledx, full scale current, full current|brightness,
            constant current, 电流, 亮度]
  DIMMING: [dim, dims, dimming, dimmed, brightness, intensity, 调光, 亮度]
  DECREASE: [decreas*, reduc*, decrement*, lower, lowers, lowered, dims, dimmed, drop*, falls, subtract*, removes, cut, cuts,
             trims, step|steps|stepped|count|counts|goes|go down, down, less, next lower|dimmer, 减小, 降低, 递减]
  INCREASE: [increas*, increment*, rais*, rises, adds, brightens, higher, step|steps|stepped|count|counts|goes|go up,
             next higher|brighter, 增加, 递增]
  HALVE: [halve*, halving]
  DOUBLE: [doubles, doubled]
  DIVIDE: [divid*]
  FULL: [full, fully, fullscale, full scale|brightness|current, full scale current|value|level, maximum, max, highest,
         maximum of, brightest, 最大, 满量程]
  ZERO: [zero, "off", dark, unlit, no current, extinguish*, turn|turns|turned|switch|switches|switched off]
  HALF: [half, one half]
  LOWEST: [lowest, minimum, dimmest, smallest]
  STEP: [step, steps, increments, decrements]
  LEVELS: [steps, step, levels, level, settings, states, ratios, positions, values, codes, grades, gears, 级]
  LINEAR: [linear, linearly, equal, evenly, uniform]
  LOGARITHMIC: [logarithmic*, exponential*, log]
  PSEUDO: [pseudo*]
  SET: [set, sets, setting, program*, control*, adjust*, select*, determin*, establish*, defin*, configur*, govern*,
        fixes, 设置, 设定, 调节]
  REGULATED: [regulated, regulates, biased, servo*, held, sits, fixed]
  TIMES: [times, 倍]
  RATIO: [ratio, gain, factor, multipli*]

  # On and off
  HIGH: [high, h, hi, 高电平]
  LOW: [low, l, lo, ground, grounded, gnd, 低电平]
  HOLD: [hold*, held, keep*, kept, stay*, remain*, drive, driven, driving, pull*, taken, take, taking, bring*, brought,
         left, leave, forc*]
  ENABLE: [enabl*, activat*, turn|turns|turned|switch|switches|switched|turning on, on off, wakes, 使能]
  START: [enabled, enabling, startup, powerup, start|starts|started|starting up, power|powers|powered|powering up|on,
          starts, wakes, waking, initially, out of shutdown, from shutdown, default, defaults, turn on]
  SHUTDOWN: [shut*, powerdown, shut|shuts|shutting down|off, power|powers|powered down, standby, sleep,
             disabl*, zero current mode|shutdown, 关断, 关闭]
  ACTIVE_LOW: [active low, low active|effective, low level active|effective, low level is active|effective, 低电平有效]
  PWM: [pwm, pulse width modulation|modulated, duty cycle]
  FILTERED: [filter*, averaged, converted, converts]
  FREQUENCY: [frequenc*, rate, rates, 频率]

  # Bounds, before a figure and after it
  AT_LEAST: [at least, no less|shorter than, more|longer|greater|wider|larger|higher than, minimum, min, minimum of,
             over, above, exceed*, beyond, in excess of, 大于, 超过]
  AT_MOST: [at most, no more|longer than, not exceed, less|shorter|lower|narrower|smaller|slower than, up to, maximum, max,
            maximum of, under, below, within, 小于]
  OR_MORE: [or more|longer|greater|above, min, minimum]
  OR_LESS: [or less|shorter|below, max, maximum]
  WAIT: [wait*, delay*, paus*, allow, idle, gap]
  WIDTH: [width, widths, duration, wide, long, lasts, last, lasting, time, times]
  NOT: ["no", not, never, without, cannot, eliminat*, unlike, instead, neither, nor]

  # Things
  LED: [led, leds, wled, wleds, ledx, ledxx, each|every|per|any led|channel, 发光二极管]
  PER_LED: [each|every|per led|channel]
  CHANNEL: [channel, channels, string, strings, sinks, outputs, 通道, 路]
  GROUP: [main, sub, flash, camera, cam, aux, auxiliary, keypad, primary, secondary, rgb, torch]
  BANK: [bank, banks, group, groups]
  ALL: [all, global, every, common]
  CATHODE: [cathode*, 阴极, 负极]
  ANODE: [anode*, 阳极, 正极]
  SINK: [sink, sinks, sinking, current source|sources|regulator|regulators|output|outputs, constant current, 恒流]
  RESISTOR: [resistor*, resistance, rset, riset, rext, rsense, 电阻]
  CAPACITOR: [capacitor*, 电容]
  SUPPLY: [supply, battery, input voltage, power input, vin, vbat, vdd, vcc, 电源]
  SET_CURRENT: [iset, irset, iref, i set|rset]
  SET_VOLTAGE: [vset, vrset, viset, vrext, v set|rset|iset, vr ext]
  CONTROL_VOLTAGE: [vctrl, vcontrol, control|external voltage]
  FEEDBACK: [feedback, current sense|sensing, 反馈]
  SENSING: [current sense|sensing]
  INDUCTIVE: [inductor*, inductive, buck, 电感]
  BUS: [i2c, smbus, spi, sda, scl, sdi, sdin, sclk, serial data|clock, shift register, uart]
  OTHER_OUTPUT: [ldo*, regulator output, linear regulator]
  STATUS: [fault, flag, status, interrupt, open drain, test]
  UNUSED: [unused, unpopulated, spare, not used|needed|populated|fitted, not in use]
  CONNECT: [connect*, tie, tied, tying, wire, wired, short, shorted, strap*]
  REGISTER_WORD: [register, registers]
  ADDRESS: [address*]
  LOCKOUT: [lockout, lock out]

  # Pumps
  PUMP: [pump, pumps, chargepump, switched capacitor, 电荷泵]
  MODE: [mode, modes, gain, gains, 模式]
  BYPASS: [bypass mode, load switch, loadswitch, pass mode, pass through, direct mode, unity gain,
           ldo|linear mode, step down mode]
  DOUBLER: [doubler, doubling]
  INVERTING: [inverting, negative]
  SWITCH: [switch, switches, switched, switching, switchover, transition*, chang*, moves, move, enters, goes, go, shifts,
           steps, step|steps up]
  OTHERS: [traditional, conventional, compared, competing, competitive, ordinary, versus, vs, other]

  # Protections
  THERMAL: [thermal*, overtemperature, over temperature, otp, 过温, 过热]
  SHORT_CIRCUIT: [short circuit|circuits|circuited, shortcircuit, 短路]
  OVERVOLTAGE: [overvoltage, over voltage, ovp, 过压]
  UNDERVOLTAGE: [undervoltage, under voltage, uvlo, 欠压]
  OVERCURRENT: [overcurrent, over current, current limit|limiting, ocp, 过流, 限流]
  OPEN_LED: [open led|circuit|circuited|load|string|lamp, led open, disconnected, 开路]
  SOFT_START: [softstart, soft start, 软启动]
  PROTECTION: [protect*, shutdown, lockout, detect*, limit*, 保护]

# The share of full scale that a word stands for
values: {FULL: 1.0, ZERO: 0.0, HALF: 0.5, HALVE: 0.5, DOUBLE: 2.0, DOUBLER: 2.0, BYPASS: 1.0}

numbers: {one: 1, single: 1, two: 2, dual: 2, three: 3, triple: 3, four: 4, quad: 4, five: 5, six: 6, seven: 7, eight: 8,
          nine: 9, ten: 10, eleven: 11, twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, twenty: 20}
ordinals: {first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7, eighth: 8, ninth: 9, tenth: 10,
           eleventh: 11, twelfth: 12, thirteenth: 13, fourteenth: 14, fifteenth: 15, sixteenth: 16, seventeenth: 17,
           eighteenth: 18, nineteenth: 19, twentieth: 20}

# What texts call the LED pins of a numbered series, whatever the pin table calls them
channel_stems: [D, LED, WLED, CH, ILED]
