# What sentences say about a chip's behaviour. Each topic has patterns over the concepts of concepts.yaml.
#
#   A b          a word of the concept A, then the word b; fillers such as "the" are gone
#   A|B  A?      either; optional
#   ~  ~~  ...   up to 3, 8 or 30 words between, but no ordinal, "next" or semicolon
#   x & y & !z   y stands anywhere in the sentence too, and z nowhere
#   value@A      stores the match as the statement's value; likewise count@, pins@, channels@ and subject@;
#                times@ multiplies the value
#
# Beside concepts there are figures (AMPS VOLTS TIME HERTZ OHMS DEGREES SHARE FRACTION GAIN NUMBER MULTIPLE ORDINAL
# RANGE), amounts by their role (CHANGE in "by 1 mA", else LEVEL), and the chip's own names (INPUT, SET_PIN, LEDS, RAIL,
# SUPPLY_PIN, REGISTER, FIELD, PART; OF_SET_PIN ends a sentence that follows a mention of one). A topic with a mapping stores the key as the statement's word. Within a topic, a figure goes
# to the first pattern that takes it.

# Tried on a pin's description, in order; the first role that fits is the pin's. `names` are regular expressions.
# An entry with a `role` is a further test for that role.
pin_roles:
  other:
    names: ['\w{0,3}GND\w*', '(PWM|DIM)_?OUT', '\w*MON', 'V?COMP', 'SDO', 'VSS\w*', 'N\.?C\.?', 'EP|TAB|PAD', 'C\d?[-+PN]\d?', 'NEG']
  rail:
    names: ['[VP]?_?OUT|CPO|VCP|OUTCP']
  switch:
    role: input
    described: ['input ~ HIGH level? ENABLE & !SUPPLY|CAPACITOR|OTHER_OUTPUT']
  supply:
    names: ['([AP]?V_?)?IN\d?', '[AP]?V_?(DD|CC|BATT?)\d?', 'V\+']
  bus:
    names: ['SDA|SCLK?|SDIN?|SIN|DIN|MOSI|CLK|SCK']
  led:
    names: ['(?!EN)[A-Z]{0,2}_?LED_?[A-Z]?\d{1,2}[A-C]?', 'D\d[A-C]', 'I?SINK\d{1,2}']
  cathode:
    role: led
    described: ['CATHODE connection|terminal & LED & !FEEDBACK input & !sense & !schottky']
  monitor:
    role: other
    described: ['buffered|gpio|regulator ~ output & !ENABLE ~ input & !LED|CATHODE|CURRENT', 'clock|sync|synchronization input & !DIMMING|ENABLE|ONE_WIRE']
  other_input:
    described: ['OTHER_OUTPUT & ENABLE|SET & !LED|DIMMING & !CAPACITOR']
  set:
    names: ['[RI]_?SET\w{0,2}', 'R_?-?EXT\w?']
  shunt:
    role: sense
    described: ['FEEDBACK input & RESISTOR & LED|CURRENT & !OVERCURRENT|OVERVOLTAGE|peak|INDUCTIVE',
                'SENSING input & !OVERCURRENT|OVERVOLTAGE|peak|INDUCTIVE|switch|mosfet|fet|SUPPLY']
  resistor:
    role: set
    described: ['current SET input & !FEEDBACK|ENABLE|PULSE|ONE_WIRE|PWM|OVERCURRENT|digital|table',
                'RESISTOR & SET ~~ CURRENT & !CATHODE|ENABLE|PULSE|FREQUENCY|OVERCURRENT|INDUCTIVE|peak',
                'CURRENT ~ SET & RESISTOR|reference|bias & !FEEDBACK|CATHODE|ENABLE|PULSE|FREQUENCY & !OVERCURRENT']
  sense:
    names: ['V?FB']
    described: ['FEEDBACK & RESISTOR & LED|CURRENT & !OVERCURRENT|OVERVOLTAGE',
                'CURRENT ~ SET & RESISTOR & sense|differential & !OVERCURRENT', 'FEEDBACK positive',
                'LED SENSING & !OVERCURRENT|output|SINK|CATHODE', 'SENSING negative input & !OVERCURRENT|INDUCTIVE|switch',
                'sampling RESISTOR & !OVERCURRENT|peak']
  input:
    names: ['N?(EN|CE|SHDN|SD|CTRL?|PWM|DIM)\w{0,4}(/\w+)?']
  pump_output:
    role: rail
    described: ['PUMP ~ output & !CATHODE|SINK|UNUSED|ENABLE']
  channel:
    role: led
    described: ['CATHODE & !diode|schottky|zener', 'CATHODE of ~ LED', 'SINK & !CAPACITOR|STATUS|ENABLE|PWM|DIMMING|ground|SUPPLY|RESISTOR|SET|PUMP',
                'LED ~ driver|drivers|drive|output|CHANNEL|connection & !CAPACITOR|STATUS|ENABLE|PWM|PUMP|SUPPLY|DIMMING|gate',
                'LED ~ ANODE & !CAPACITOR|PUMP|voltage|SUPPLY',
                'SINK ~ for|of ~ LED|CHANNEL & !CAPACITOR|ENABLE|PWM|DIMMING|RESISTOR']
  control:
    role: input
    described: ['ENABLE|SHUTDOWN|DIMMING|PWM|ONE_WIRE|control & !CAPACITOR|STATUS|INDUCTIVE|BUS|RESISTOR|compensation|gate|switch',
                'ENABLE|SHUTDOWN & HIGH|LOW & !STATUS|OVERVOLTAGE|compensation|CAPACITOR', 'selection|select|selects & !FREQUENCY|ADDRESS|RESISTOR|BUS',
                'input ~~ between ~~ MODE', 'device|chip on & input', 'CURRENT level|LEVELS ~ input & !analog|RESISTOR']
  usual_set:
    role: set
    names: ['SET[A-Z]?', 'IREF', '[RI](ADJ|PROG|BIAS)']
  usual_channel:
    role: led
    names: ['CH\d{1,2}', 'I?LED']
    described: ['output CURRENT & sourced|sunk & !SUPPLY|CAPACITOR|RESISTOR|STATUS']
  usual_input:
    role: input
    names: ['ON(/OFF)?', 'N?OE', 'STBY?', 'CNTL', 'BLANK']

# Where no pin table could be read, the text's words that are taken for pins
pins_in_prose:
  input: 'EN([A-Z\d]|/[A-Z]+)?|SHDN|CTRL?\d?'
  set: '[RI]SET'

# Tried on the description of an input
input_kinds:
  enable: ['ENABLE|SHUTDOWN|ZERO & !analog DIMMING ENABLE & !MODE ~ select|selection & !select|selects ~ MODE']
  enables_chip: ['ENABLE|SHUTDOWN|ZERO & !enables|disables & !analog DIMMING ENABLE & !MODE ~ select|selection & !select|selects ~ MODE',
                 'enables|disables ~ device|chip|ic|part|driver|converter|output|LED|LEDS|CHANNEL|GROUP|PUMP']
  selects: ['see|refer ~ table', 'control|select|selection ~ bit|input|line|NUMBER & !ENABLE|SHUTDOWN|MODE|FREQUENCY', 'CHANNEL|LED ~ selection']
  mode: ['SET ~~ MODE & !SHUTDOWN|PULSE|ONE_WIRE', 'MODE ~ select|selection & !SHUTDOWN|PULSE|ONE_WIRE']
  pwm: ['PWM control? signal & DIMMING & !NOT|FILTERED|rc|internal|internally']
  dimming: ['DIMMING|ONE_WIRE|PULSE', 'SET ~ CURRENT', 'CURRENT ~ SET']
  high_disables: ['HIGH ~ SHUTDOWN|ZERO & !LOW ~ SHUTDOWN|ZERO', 'SHUTDOWN|ZERO ~ when|if ~ HIGH & !LOW ~ SHUTDOWN|ZERO', 'LOW ~ ENABLE & !HIGH ~ ENABLE|on',
                  'HIGH =|:|for SHUTDOWN|ZERO', 'LOW for normal', 'SUPPLY|SUPPLY_PIN to|for SHUTDOWN',
                  'ENABLE ~ ACTIVE_LOW & !SHUTDOWN', 'chip|output disable & LOW ~ UNUSED']
  low_disables: ['LOW ~ SHUTDOWN|ZERO & !HIGH =|: SHUTDOWN|ZERO', 'SHUTDOWN ~ when|if ~ LOW', 'HIGH ~ ENABLE|on|normal & !HIGH =|: SHUTDOWN|ZERO',
                 'SHUTDOWN ~ ACTIVE_LOW & !ENABLE', 'ACTIVE_LOW SHUTDOWN & !ENABLE']

# Looked for in every datasheet
protections:
  thermal: ['THERMAL ~ PROTECTION|SHUTDOWN']
  short_circuit: ['SHORT_CIRCUIT ~ PROTECTION', 'PROTECTION ~ against|from ~ SHORT_CIRCUIT']
  overvoltage: ['OVERVOLTAGE ~ PROTECTION']
  undervoltage: ['UNDERVOLTAGE ~ PROTECTION|LOCKOUT|threshold']
  current_limit: ['OVERCURRENT & !RESISTOR']
  reverse: ['reverse ~ PROTECTION']
  open_led: ['OPEN_LED ~ PROTECTION', 'open ~ SHORT_CIRCUIT PROTECTION', 'LED ~ OPEN_LED ~~ PROTECTION']
  soft_start: ['SOFT_START']
protection_cues: [protect, lockout, limit, soft, thermal shut, 保护, 软启动]

# In the datasheet of a driver on a serial bus, only sentences with one of these are read
stage_cues: [pump, x mode, × mode, inductor, unused, i2c, 电荷泵]

# Looked for in the datasheets of LED drivers
topics:
  # Which pin does what
  pin_channels:
    - 'pins@INPUT|SET_PIN ~ SET|ENABLE|DIMMING|serves|drives ~~ channels@LEDS'
    - 'pins@INPUT|SET_PIN ~ SET|ENABLE|DIMMING|serves|drives|for ~ channels@GROUP|LEDS'
    - 'channels@LEDS|GROUP ~ SET|ENABLE|DIMMING by|with|through|via|from ~ pins@INPUT|SET_PIN'
  channel_count:
    - 'count@NUMBER CHANNEL & LED|SINK|PUMP & !UNUSED|example|AT_MOST NUMBER CHANNEL|fewer'
    - 'drive|drives|driving|supports|provides|has|powers|AT_MOST count@NUMBER ~ LED|SINK|CHANNEL & !UNUSED|example|fewer|series'
  active_low:
    - 'pins@INPUT ~ ACTIVE_LOW'
    - 'pins@INPUT LOW to ENABLE'
  pulse_dimming:
    counted: ['COUNT ~ PULSE & !PWM|cycles|BUS', 'PULSE COUNT & !PWM|BUS']
    mentioned:
      - 'PULSE ~~ DIMMING|CURRENT & SET|DIMMING|DECREASE|INCREASE & !PWM|OVERCURRENT|INDUCTIVE|SUPPLY|SOFT_START'
      - 'DIMMING|CURRENT ~~ by|with|through|via|using ~ PULSE & !PWM|OVERCURRENT|INDUCTIVE'
      - 'PULSE ~~ DECREASE|INCREASE ~~ COUNT|dac|dacs'
      - 'ONE_WIRE & DIMMING|CURRENT|SET|interface & !PWM'
  pwm_dimming:
    - 'PWM & DIMMING|CURRENT & !NOT ~ PWM & !avoid|avoids|avoiding ~ of ~ PWM & !traditional|conventional PWM
       & !internal|internally ~ PWM & !PWM controller|comparator|converter|switching|mode'
  pwm_filtered:
    - 'PWM ~~ FILTERED & internal|internally|reference|dc|analog & !external ~ FILTERED & !rc'
    - 'internal|internally ~~ FILTERED & PWM'
    - 'PWM ~ SET|scales|changes ~ reference|FEEDBACK ~ voltage & !external ~ FILTERED & !rc|RESISTOR'
    - 'PWM & chops|chopped|scales ~~ reference'
  pwm_frequency:
    - 'PWM|DIMMING ~~ value@HERTZ & PWM|DIMMING FREQUENCY|control|signal & !internal|internally|switching|oscillator'
    - 'value@HERTZ ~ PWM & !internal|internally|switching|oscillator'
  bus_control:
    - 'BUS ~ interface|compatible|bus|port|control|input & !NOT|OTHERS'

  # Pulse counters
  counted_edge:
    rising: ['EACH|COUNT|ORDINAL ~~ RISING EDGE', 'EACH|COUNT|ORDINAL ~ EDGE ~ RISING', 'RISING EDGE ~~ COUNT|DECREASE|INCREASE']
    falling: ['EACH|COUNT|ORDINAL ~~ FALLING EDGE', 'EACH|COUNT|ORDINAL ~ EDGE ~ FALLING',
              'FALLING EDGE ~~ COUNT|DECREASE|INCREASE', 'FALLING EDGE ~ ORDINAL PULSE']
  step:
    ratio:
      - 'EACH ~ PULSE ... value@HALVE|DOUBLE'
      - 'value@HALVE|DOUBLE ~~ EACH ~ PULSE'
      - 'EACH ~ PULSE ... DECREASE ~~ by|in|to value@HALF'
      - 'DECREASE ~~ by|in|to value@HALF ~ EACH ~~ PULSE'
    divisor:
      - 'EACH ~ PULSE ... DIVIDE|DECREASE ~ by factor? of? value@NUMBER & !NUMBER STEP|LEVELS|lsb|code'
    down:
      - 'EACH ~ PULSE ... DECREASE ~~ value@FRACTION & CHANGE'
      - 'EACH ~ PULSE ... DECREASE ~~ by 1|one STEP|LEVELS|lsb ~ value@SHARE|AMPS & !until|to'
      - 'EACH ~ PULSE ... DECREASE ~~ value@CHANGE'
      - 'EACH ~ PULSE ~~ value@CHANGE lower|less'
      - 'EACH ~ PULSE ~~ subtracts|removes|takes value@AMPS|SHARE'
      - 'DECREASE ~~ value@CHANGE ~~ EACH ~~ PULSE'
      - 'CURRENT ~~ DECREASE by? value@AMPS|SHARE ~ when|whenever|as ~ NEXT|EACH ~ PULSE'
      - 'value@AMPS|SHARE ~ is removed|subtracted|lost ~ EACH ~ PULSE'
      - 'DECREASE ~ value@AMPS|SHARE ~ EACH ~ PULSE'
      - 'PULSE ~ DECREASE LED? CURRENT by value@CHANGE & !ORDINAL|PWM'
      - 'from second ~ PULSE ~~ DECREASE ~~ value@CHANGE'
      - 'PULSE on|at INPUT DECREASE LED|CURRENT by value@CHANGE & !ORDINAL|PWM'
      - 'EACH ~ PULSE ~~ CURRENT DECREASE value@AMPS|SHARE'
      - 'one|1 ~ PULSE ~~ CURRENT ~ DECREASE by? value@AMPS|SHARE & !ORDINAL|PWM'
    up:
      - 'PULSE ~ INCREASE LED? CURRENT by value@CHANGE & !ORDINAL|PWM'
      - 'EACH ~ PULSE ... INCREASE ~~ value@CHANGE'
      - 'EACH ~ PULSE ~~ adds value@AMPS|SHARE'
      - 'INCREASE ~~ value@CHANGE ~~ EACH ~~ PULSE'
      - 'INCREASE ~ value@AMPS|SHARE ~ EACH ~ PULSE'
    either:
      - 'value@AMPS|SHARE STEP & CURRENT|DIMMING'
      - 'value@AMPS|SHARE resolution & PULSE & CURRENT|DIMMING'
      - 'STEP size? of value@AMPS|SHARE & CURRENT|DIMMING|PULSE'
      - 'value@AMPS|SHARE per STEP & CURRENT|DIMMING|PULSE'
      - 'STEP size? is value@AMPS & !load|SOFT_START'
  step_run:
    first: ['first count@NUMBER ~ PULSE ~ DECREASE|INCREASE ~~ value@CHANGE']
    next: ['NEXT|EACH|remaining|last count@NUMBER ~ PULSE ~ DECREASE|INCREASE ~~ value@CHANGE']
  direction:
    down: ['EACH ~ PULSE ~ STEP ~ CURRENT down', 'PULSE INCREASE ~~ CURRENT DECREASE & !PWM|WIDTH',
           'EACH ~ PULSE ... DECREASE', 'DECREASE ~~ EACH ~ PULSE', 'PULSE ~~ CURRENT|it ~ one STEP|LEVELS DECREASE',
           'PULSE ~~ to DECREASE|dim ~ CURRENT|LED & !PWM', 'CURRENT ~ DECREASE in NUMBER ~ LEVELS & !SOFT_START|PWM']
    up: ['EACH ~ PULSE ... INCREASE ~ CURRENT', 'EACH ~ PULSE ~ STEP ~ CURRENT up', 'EACH ~ PULSE ~~ CURRENT INCREASE',
         'CURRENT ~ INCREASE ~~ EACH ~ PULSE',
         'CURRENT INCREASE in NUMBER ~ LEVELS & PULSE & !SOFT_START|PWM']
  count_level:
    - 'value@LEVEL CURRENT? on|at|after|with count@ORDINAL ~ PULSE'
    - 'value@LEVEL of? FULL? is reached on|at|after|with count@ORDINAL ~ PULSE'
    - 'value@LEVEL CURRENT? after count@NUMBER ~ PULSE'
    - 'count@ORDINAL ~ PULSE ... value@LEVEL & !TIME'
    - 'after|with count@NUMBER ~ PULSE ~~ value@LEVEL'
    - 'count@NUMBER PULSE ~ SET|give|gives|yield|yields|bring|brings ~~ value@LEVEL & !TIME|EACH'
    - 'PULSE number? count@NUMBER ~~ value@LEVEL & !TIME'
  count_change:
    - 'count@ORDINAL ~ PULSE ~ DECREASE|INCREASE ~~ value@CHANGE & !EACH ~ PULSE & !first NUMBER'
  overflow:
    saturate:
      - 'EACH|more|extra|NEXT ~ PULSE ~~ IGNORED & !LOW|SHUTDOWN|TIME'
      - 'COUNT ~ STAY ~ LOWEST|FULL|ZERO|last & !NOT|HIGH'
      - 'PULSE beyond|after|past ORDINAL|last|LOWEST ~ IGNORED'
      - 'STAY ~ if|when|however ~ more|extra|EACH PULSE & LOWEST & !NOT'
      - 'COUNT stop|stops|saturates at & !NOT|HIGH'
      - 'NOT ~ WRAP & COUNT|PULSE|CURRENT'
      - 'CURRENT|COUNT ~ STAY ~~ EACH|more|extra ~ PULSE & !NOT'
      - 'EACH|more|extra ~ PULSE ~~ STAY|leave|leaves ~~ LOWEST|there & !NOT'
    wrap:
      - 'BACK ~~ on|at|with|after NEXT ~ PULSE & !NOT'
      - 'BACK ~~ on|at|with count@ORDINAL ~ PULSE & !NOT'
      - 'count@ORDINAL ~ PULSE ~~ BACK & !NOT & !TIME'
      - 'PULSE number? count@NUMBER ~~ BACK & !NOT & !TIME'
      - 'NEXT ~ PULSE ... BACK|FULL & !NOT & !TIME'
      - 'COUNT|sequence|CURRENT|cycle ~~ WRAP & PULSE|COUNT|STEP & !NOT|SHUTDOWN|START|SOFT_START'
  tied_pins:
    - 'CONNECT|pulse|drive pins@INPUT together & PULSE|ONE_WIRE'
    - 'pins@INPUT ~ CONNECT together & PULSE|ONE_WIRE'
  count_modulo:
    - 'MODULO ~ count@NUMBER'
  level_count:
    - 'count@NUMBER LINEAR|LOGARITHMIC|PSEUDO|different|discrete|programmable|distinct|individual? LOGARITHMIC|LINEAR|CURRENT|DIMMING? LEVELS & DIMMING|CURRENT|PULSE & !OTHER_OUTPUT ~ voltage'
    - 'there are count@NUMBER LEVELS'
  level_range:
    - 'CURRENT|DIMMING ~~ value@RANGE & STEP|LEVELS|DIMMING|PULSE|ONE_WIRE & AMPS|SHARE & !PWM'
    - 'LEVELS ~ value@RANGE & CURRENT|DIMMING & AMPS|SHARE & !PWM'
    - 'LEVELS ... from value@RANGE & PULSE & AMPS|SHARE & !PWM|TIME|HERTZ'
    - 'value@RANGE DIMMING & AMPS|SHARE & !PWM'
  last_count:
    - 'after|at|on|with count@NUMBER|ORDINAL ~ PULSE ~~ LOWEST & CURRENT|DIMMING|LED & !TIME'
  lowest_level:
    - 'DECREASE ~~ from ~~ to value@LEVEL & PULSE & CURRENT|DIMMING & !PWM|ORDINAL|SOFT_START'
    - 'CURRENT ~~ from value@ZERO to AMPS|FULL & STEP|LEVELS & !PWM'
    - 'until value@LEVEL ~ is reached & PULSE|STEP|DIMMING & !PWM|SOFT_START'
    - 'until|DECREASE reaches|reaching|it|to|goes|is ~ value@LEVEL & until|down & PULSE|STEP|DIMMING & !PWM|ORDINAL|SOFT_START'
    - 'when|after|once ~ reaches|is|hits value@LEVEL ~ NEXT ~ PULSE ~ BACK & !NUMBER PULSE'
    - 'LOWEST LEVELS|CURRENT ,|:? value@LEVEL & PULSE|STEP|DIMMING|LEVELS & !PWM|SOFT_START'
    - 'LOWEST ~ of|is value@LEVEL & PULSE|STEP|DIMMING|LEVELS & !PWM|SOFT_START'
  ends_at_one_step:
    - 'to|at 1|one lsb'
    - 'to|at 1lsb'
  spacing:
    irregular: ['PSEUDO ~ LOGARITHMIC']
    logarithmic: ['LOGARITHMIC & LEVELS|DIMMING|scale|dac']
    linear: ['LINEAR ~ LEVELS|scale & !PWM', 'LEVELS are LINEAR & !PWM', 'LINEAR|linearly DIMMING & LEVELS & !PWM']
  start_level:
    - 'START ~~ LED|CURRENT|CHANNEL ~~ value@LEVEL & !PULSE|SOFT_START|THERMAL|PWM|LOW|SHUTDOWN|UNUSED|SUPPLY|SHORT_CIRCUIT|NOT'
    - 'LED|CURRENT ~ START|begin|begins|start at|with|to value@LEVEL & !SOFT_START|THERMAL|PWM'
    - 'LED|CURRENT ~~ value@LEVEL ~ at|on|after|when|upon ~ START & !PULSE|SOFT_START|THERMAL|PWM|SHUTDOWN|NOT'
    - 'INPUT ~ HIGH ~~ LED|CURRENT ~~ value@LEVEL & !PULSE|SOFT_START|PWM|LOW|SHUTDOWN'
    - 'CURRENT ~ value@LEVEL by START & !PULSE|SOFT_START|THERMAL|PWM|OVERCURRENT'
    - 'INPUT HIGH ~ ENABLE ~~ at|to value@LEVEL & LED|LEDS|CURRENT & !PULSE|PWM|LOW'
    - 'start|starts|starting|begins|beginning from value@SHARE|AMPS|FULL & CURRENT|DIMMING & !SOFT_START|PWM'
    - 'chip|device|part|PART START at|with value@FULL STEP|LEVELS & !SOFT_START|PWM'
    - 'ORDINAL START ... value@LEVEL & CURRENT|LED & !PULSE|SOFT_START'
  starts_lowest:
    - 'START|begin|begins|start ~~ at|with|to|from LOWEST LEVELS|CURRENT|setting & !SOFT_START|THERMAL|PWM|SUPPLY|NOT'
  enabling_edge:
    ignored: ['first|initial|enabling ~ PULSE ~~ NOT ~ COUNT', 'NOT COUNT|include|including ~ first|initial|enabling ~ PULSE']
    counted: ['first|initial ~ PULSE ~~ ENABLE|START & RISING & !TIME', 'including|includes|counting first|initial|enabling ~ PULSE',
              'COUNT ~ RISING EDGE ~ from 1 to NUMBER',
              'COUNT ~ RISING EDGE & first one|of ~ ENABLE', 'enabling ~ PULSE ~ COUNT',
              'PULSE ~ ENABLE ~~ COUNT ~ first|one|1']
  latch:
    - 'HIGH ~~ value@TIME ~~ LATCH'
    - 'LATCH ... HIGH ~~ value@TIME'
    - 'HIGH ... value@TIME ~~ stop|stops|ends|end|closes ~ COUNT|burst|train'
    - 'HIGH ... LATCH & PULSE|COUNT|CURRENT|data & !THERMAL|STATUS|BUS|OVERVOLTAGE'
    - 'LATCH ... HIGH & PULSE|COUNT|CURRENT|data & !THERMAL|STATUS|BUS|OVERVOLTAGE'
    - 'EACH|new burst|train ~~ afresh|anew|ZERO|scratch'

  # Timing
  shutdown_delay:
    - 'LOW ~~ value@TIME ... SHUTDOWN|ZERO & !PULSE ~ LOW ~ TIME & !PWM|THERMAL'
    - 'SHUTDOWN ... LOW ~ value@TIME & !PWM|THERMAL'
    - 'SHUTDOWN ~~ value@TIME ~~ HOLD ~ LOW & !PWM|THERMAL'
  pulse_width:
    low:
      - 'PULSE ~ LOW ~ value@TIME & !SHUTDOWN'
      - 'LOW ~ WIDTH|PULSE ... value@TIME & PULSE & !SHUTDOWN|HIGH|PWM|WAIT'
    high:
      - 'PULSE ~ separated|spaced|apart ~ value@TIME'
      - 'HIGH WIDTH ~~ value@TIME & PULSE & !LOW|LATCH|first|initial|stop|PWM'
    both:
      - 'HIGH ~ LOW ~~ value@TIME & WIDTH|PULSE & !SHUTDOWN|LATCH'
      - 'LOW ~ HIGH ~~ value@TIME & WIDTH|PULSE & !SHUTDOWN|LATCH'
      - 'value@TIME PULSE width & RANGE'
      - 'tlo ~ thi ~~ value@TIME'
  setup_time:
    - 'START ~~ INPUT HIGH for? AT_LEAST? value@TIME & !SHUTDOWN|LATCH|SOFT_START'
    - 'value@TIME ~~ before first ~ PULSE & START|ENABLE|HIGH & !data'
  data_delay:
    - 'ADDRESS ... WAIT ~ value@TIME ~~ data'
    - 'data ~~ value@TIME after ~ ADDRESS'
  address_delay:
    - 'data ... WAIT ~ value@TIME ~~ NEXT|new ADDRESS'

  # Registers on a pulse interface
  addressing:
    - 'ADDRESS & data & PULSE|COUNT & !BUS'
  select_clears:
    - 'REGISTER_WORD|data ~ reset|cleared|zeroed ~ once|when|whenever|as ~ selected|addressed'
    - 'selecting|addressing ~ REGISTER_WORD ~ resets|clears|zeroes'
  pump_lockout:
    - 'subject@FIELD ... NOT|stops|prevents|blocks|keeps ... BACK ~ GAIN|MODE'
    - 'LOCKOUT ~ subject@FIELD & !UNDERVOLTAGE'
  pump_reset:
    - 'subject@REGISTER ~~ PUMP ~ reset|restart'
    - 'subject@REGISTER ~ resets|restarts ~ PUMP'
  range_divisor:
    - 'subject@FIELD ~~ CURRENT ~ DIVIDE by value@NUMBER'
    - 'subject@FIELD ~~ DIVIDE ~ CURRENT by value@NUMBER'

  # Full scale
  full_scale:
    - 'FULL LED|CHANNEL? CURRENT|LEVELS|value? of|is|:|,? AT_MOST? value@AMPS & !SUPPLY|total|OVERCURRENT|SHORT_CIRCUIT|RESISTOR|SET_PIN|example|OTHER_OUTPUT|load|switch'
    - 'value@AMPS FULL & !SUPPLY|total|OVERCURRENT|RESISTOR|SET_PIN|example|OTHER_OUTPUT|load|switch & !AMPS max|maximum'
    - 'value@AMPS at FULL & !SUPPLY|total|OVERCURRENT|RESISTOR|SET_PIN|example|OTHER_OUTPUT|load|switch'
    - 'CURRENT ~ fixed|preset|trimmed ~ at|to value@AMPS & LED|CHANNEL & !OVERCURRENT|UNUSED|RESISTOR|test'
    - 'fixed|preset|SINK CURRENT? of? value@AMPS & LED|CHANNEL & !OVERCURRENT|UNUSED|RESISTOR|test|total|example|SET_PIN'
    - 'fixed|preset|factory|internally ~ CURRENT|SET ~ of|at|to value@AMPS & LED|CHANNEL & !OVERCURRENT|UNUSED|RESISTOR|test'
  channel_current:
    - 'PER_LED ~ value@AMPS & !AMPS PER_LED & !total & !AT_MOST|AT_LEAST|example|if|when|with|RESISTOR|SET_PIN|test|UNUSED'
    - 'value@AMPS PER_LED & !AT_MOST|AT_LEAST|example|if|when|with|RESISTOR|SET_PIN|test|UNUSED'
    - 'typical LED CURRENT is value@AMPS & !example|if|when|with|RESISTOR|SET_PIN'
  default_scale:
    - 'default|defaults ~~ value@AMPS FULL? scale|range'
    - 'value@AMPS FULL? scale|range ~ default'
  current_ratio:
    - 'value@NUMBER TIMES ~~ SET_PIN|RESISTOR|reference|bias & CURRENT & !total ~~ NUMBER TIMES'
    - 'value@MULTIPLE ~~ SET_PIN|RESISTOR & CURRENT|sinks|sources & != & !total ~~ MULTIPLE'
    - 'value@NUMBER TIMES|x? SET_CURRENT & CURRENT & !NUMBER , NUMBER & !SHARE & !total ~~ NUMBER'
    - 'k =|is value@NUMBER & CURRENT|SET_VOLTAGE|RESISTOR|SET_PIN & !NUMBER ,|or NUMBER'
    - 'mirror RATIO value@NUMBER & SET_PIN|OF_SET_PIN'
    - 'gained|scaled up by value@NUMBER & CURRENT & SET_PIN|RESISTOR'
    - 'value@NUMBER : 1 RATIO|mirror & CURRENT & SET_PIN|RESISTOR|mirror & !DIMMING|PWM'
    - 'is|of value@NUMBER : 1 & RATIO|mirror & CURRENT & SET_PIN|RESISTOR|mirror & !DIMMING|PWM'
    - 'is|of 1 : value@NUMBER & RATIO|mirror & CURRENT & SET_PIN|RESISTOR|mirror & !DIMMING|PWM'
    - 'RATIO of value@NUMBER & CURRENT & SET_PIN|RESISTOR|mirror'
    - 'SET_PIN|RESISTOR ~~ multiplied|mirrored|amplified|scaled ~ by value@NUMBER & CURRENT'
  set_voltage:
    - 'SET_VOLTAGE =|is|of|equals value@VOLTS'
    - 'SET_PIN ~ REGULATED|voltage|reference ~ value@VOLTS & !AT_LEAST|AT_MOST|='
    - 'voltage at|on|of SET_PIN is|equals value@VOLTS & !AT_LEAST|AT_MOST'
    - 'SET_CURRENT CURRENT? =|is value@VOLTS DIVIDE? by? SET_PIN|RESISTOR'
    - 'REGULATED to|at value@VOLTS & OF_SET_PIN & !AT_LEAST|AT_MOST|LEDS|RAIL|PUMP'
  resistor_example:
    - 'value@OHMS ~~ gives|SET|yields|produces|corresponds|results|for ~~ times@AMPS & RESISTOR|SET_PIN & LED|CHANNEL & !total|series|ballast'
    - 'times@AMPS ~~ with|needs|requires|use|choose|select ~ value@OHMS & RESISTOR|SET_PIN & LED|CHANNEL & !total|series|ballast'
  resistor_source:
    VCTRL: ['RESISTOR ~~ between|from CONTROL_VOLTAGE and|to pins@SET_PIN', 'RESISTOR ~~ between|from pins@SET_PIN and|to CONTROL_VOLTAGE & !LOW']
    VIN: ['RESISTOR ~~ between|from SUPPLY|SUPPLY_PIN and|to pins@SET_PIN & !LOW', 'RESISTOR ~~ between|from pins@SET_PIN and|to SUPPLY|SUPPLY_PIN & !LOW']
  sense_voltage:
    - 'value@VOLTS LED SENSING'
    - 'value@VOLTS reference ~~ SENSING RESISTOR & !OVERVOLTAGE|OVERCURRENT'
    - 'LED CURRENT ~ value@VOLTS DIVIDE by ~ RESISTOR & sense|FEEDBACK|SENSE_PIN'
    - 'REGULATED ~~ or value@VOLTS ,? whichever is lower|less|smaller & FEEDBACK|SENSE_PIN'
    - 'FEEDBACK|SENSE_PIN ~~ regulated|regulates|regulation|reference|threshold ~ value@VOLTS & !OVERVOLTAGE|OVERCURRENT|PWM|SHUTDOWN & !VOLTS ,|or VOLTS'
    - 'value@VOLTS FEEDBACK|reference voltage|reference|threshold & FEEDBACK|SENSE_PIN & !OVERVOLTAGE|OVERCURRENT'

  # Power stage
  gain:
    inverting: ['INVERTING ~ value@GAIN & PUMP', 'value@GAIN INVERTING & PUMP']
    compared: ['OTHERS ~~ value@GAIN|DOUBLER', 'value@GAIN|DOUBLER ~ would', 'OTHERS ~~ GAIN value@GAIN']
    direct: ['value@GAIN|DOUBLER & PUMP|MODE', 'value@BYPASS & PUMP|GAIN', 'value@FRACTION charge? PUMP',
             'gain|gains of ~ value@FRACTION & PUMP', 'gains of value@1 and|, & PUMP', 'value@NUMBER TIMES MODE & PUMP',
             'value@GAIN & GAIN ,|and|or GAIN & boost|SWITCH|RATIO']
  pump_rests:
    - 'PUMP ~ inactive|bypassed & !SHUTDOWN'
    - 'PUMP ~ off until ~~ LED|dropout & !SHUTDOWN|ENABLE|INPUT'
  converter:
    inductive: ['INDUCTIVE & !NOT|OTHERS|PUMP|inductorless|free', 'boost|INCREASE converter|controller|regulator & !NOT|OTHERS|PUMP']
    pump: ['PUMP & !NOT|OTHERS|external', 'PUMP ~~ NOT ~ INDUCTIVE & !NOT ~ PUMP & !OTHERS']
  gain_threshold:
    - 'falls|drops|sinks|is|goes below|under ~~ value@VOLTS ... GAIN|PUMP & SWITCH|starts|activates & !UNDERVOLTAGE|SHORT_CIRCUIT'
    - 'SWITCH ~ GAIN ~ when|if|once ~~ AT_MOST value@VOLTS & !UNDERVOLTAGE|SHORT_CIRCUIT|BACK'
    - 'switchover|transition threshold ~ value@VOLTS'
    - 'SWITCH ~ GAIN ~~ falls|drops below|under value@VOLTS & !UNDERVOLTAGE|SHORT_CIRCUIT'
  gain_return:
    supply: ['BACK ~ GAIN ~~ SUPPLY ~ AT_LEAST value@VOLTS', 'SUPPLY ~ AT_LEAST value@VOLTS ~~ BACK ~ GAIN']
    never: ['sequence ~ repeated|repeats ... START', 'NOT ~ BACK ~ GAIN & until|unless|SHUTDOWN & !FIELD|REGISTER',
            'STAY ~ GAIN ~~ until NEXT? ~~ SHUTDOWN|START']
  gain_delay:
    - 'SWITCH ~ after ~ value@TIME ~~ GAIN'
    - 'SWITCH ~ GAIN ~ after ~ value@TIME'
    - 'value@TIME WAIT ~ between|before ~ MODE transfer|SWITCH'
    - 'after|for ~ value@TIME ~~ SWITCH ~ GAIN'
  output_limit:
    - 'output|RAIL ~~ limit|limits|limited|clamped|clamps ~ value@VOLTS & OPEN_LED|OVERVOLTAGE|open'

  # Protections
  unused_channels:
    - 'UNUSED ... CONNECT ~~ to pins@RAIL|SUPPLY_PIN & !NOT CONNECT'
    - 'CONNECT ~ UNUSED ~~ to pins@RAIL|SUPPLY_PIN'
    - 'CONNECT ~ to pins@RAIL|SUPPLY_PIN ~ UNUSED'
  test_current:
    - 'value@AMPS test|sense|sensing CURRENT & LED|CHANNEL'
  thermal_resets:
    - 'THERMAL ... resets|clears ~~ LED|CURRENT|REGISTER_WORD|default|settings & !NOT'
