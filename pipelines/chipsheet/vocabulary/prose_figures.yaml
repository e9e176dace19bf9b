# How prose states a chip's figures. Phrases are written as in parameters.yaml.
# The datasheet's own part numbers read as "device", < as "under", > as "over" and @ as "at".

# Headings over a chip's headline figures. A PDF's first page and the opening of a text count too.
headline_headings: [^features, ^key|general|product features, ^benefits, ^description$, ^general|product description,
                    ^overview$, ^introduction$, highlights, ^key specifications, 特性, 特点, 概述, ^描述, ^说明]

# Headings over text that is not about the chip's own figures.
skipped_headings: [example*, design requirements|procedure|parameters|steps, selection|selecting|choosing|select, revision*,
                   history, changes, related|companion|similar parts|products|devices, ordering, absolute, maximum ratings,
                   typical ... characteristic*, curves, waveform*, vs, versus, evaluation, kit, bill of materials,
                   inductor*, capacitor*, compensation, calculat*, layout, dissipation, 极限, 最大额定, 选择, 修订]

# Headings under which only whole sentences are read: the rest may be lines of a table.
table_headings: [characteristic*, specifications, ratings, conditions, 电气特性]

# The rest of a paragraph that holds one of these is a worked example or a caption.
examples: [example|examples, for instance, e g, assume|assumes|assuming|assumed, suppose, consider, let, 例如, ^figure|fig *$]

# Sentences that hold one of these are captions, test conditions, advice or comparisons.
skipped_sentences: [vs, versus, ^for|in figure, r1|r2, ^figure|fig|table|changed|updated|added|deleted, unless otherwise, calculat*, ^where ... is the,
                    choose|chosen|choosing, ^select|use|using|given, competing|competitor*|conventional|traditional|unlike,
                    compared to|with, would|adds|resulting|possible, to select, absolute maximum]

# Words that may stand between a name and the figure after it.
links: [is, are, be, of, at, to, the, a, an, its, it, device, set, fixed, internally, factory, preset, trimmed, typically,
        typical, typ, nominally, nominal, normally, about, approximately, around, roughly, only, just, range, ranges, ranging, from,
        between, up, as, low, high, little, much, less, more, lower, higher, greater, better, than, under, over, below, above, within,
        down, max, maximum, min, minimum, guaranteed, extremely, very, ultra, equal, equals, has, with, value, level, drops, falls,
        reduced, reduces, decreases, can, will, reach, reaches, "no", least, most, mere, 为, 高, 达, 可, 约, 是, 低, 至, 仅, 范, 围, 小, 于,
        典, 型, 值, 最, 大]

# Words that may stand between a figure and the name after it.
modifiers: [typ, typical, max, maximum, min, minimum, of, fixed, constant, low, ultralow, ultra, high, wide, internal, nominal,
            continuous, guaranteed, dc, adjustable, programmable, precision, accurate, regulated, single, preset, total, operating,
            switch, average, peak, current, mode, 的, 固, 定]

# Words beside a lone figure that make it a limit.
bounds:
  typ: [typ|typical|typically|nominal|nominally, 典型]
  max: [up to, as high|much as, less|lower|better than, no more|greater|higher than, at most, under|below|within|max|maximum, 高达, 小于, 最大]
  min: [down to, as low|little as, more|greater|higher than, no less|lower than, at least, over|above|min|minimum, 低至]

# Words before its name that make a lone figure a maximum.
maximum_before_name: [up to a|an, maximum|max]

# Words after a figure that open its conditions.
condition_openers: [at, with, when, for]

# A figure takes the first reading that fits it and its unit.
#
#   names     phrases that stand directly before or after the figure, links and modifiers apart
#   before    phrases that stand directly before it
#   after     phrases that stand directly after it
#   near      phrases in the few words around it; tried only where no reading names the figure directly
#   says      the sentence must also hold one of these
#   about     the title, heading, pin name or paragraph must also hold one of these
#   unless    phrases in the few words around the figure that rule the reading out
#   not_about phrases in the sentence that rule it out
#   not_under phrases in the heading or the sentence before that rule it out
#   not_before  phrases directly before the figure that rule it out
#   headline  only among the headline figures
#   shape     single (the default), range, limits (a range, or a figure that words make a limit) or any
#   bound     what a lone figure is, whatever the words beside it say
#   not_bound what it never is: "as low as 1 µA" is a boast, not a floor
#   default   what a lone figure is where they say nothing; typ if not given
#   within    narrower limits than the parameter's plausible range
#   then      the parameter of the second figure in "A and B" or "by A to B"
readings:
  # Temperatures. Where the subject is thermal shutdown, a figure's size says much about what it is.
  - parameter: thermal_hysteresis
    names: [hysteresis, 迟滞]
    near: [hysteresis|cool*|drop*|fall*|fell|decreas*|lower*|below|less, reduc* by, 下降, 降低]
    not_before: [at|to|below|under, from]
    unless: &not_a_trip_point [ambient|ta|room|rating*|rated|specified|range|every|per, maximum operating|junction, operating junction]
    about: &thermal_shutdown [overtemperature|otp|tsd|overheat*, over temperature, 过温, 过热, 热关断, 结温 ... 关,
                              thermal*|temperature*|die|junction|tj ... shut*|protect*|overload|disabl*|resum*|off|stop*|halt*|suspend*|cutoff]
    not_about: &not_thermal_shutdown [eeprom|nvm|ntc|thermistor|derat*|warning*|alert|alarm|foldback|prewarning|fan|comparator, fold* back,
                                      thermal regulation, not shut*, reduc* ... charg* current, battery temperature,
                                      programm*|default|register|command*|accura*|error]
    bound: typ
    within: [4, 60]
    then: thermal_recovery
  - parameter: thermal_recovery
    before: [drop*|fall*|fell|cool*|decreas*|return*|lower*|reduc* below|under|to, drop*|fall*|cool* back|down below|to,
             until ... is below|under, recovery|release|restart temperature|threshold|point, resum*|recover*|restart*|releas* at|below,
             again|back|on below|under, back on at, again at, temperature|tj is lower|less than, tj under|below, 降至, 降到]
    unless: *not_a_trip_point
    about: *thermal_shutdown
    not_about: *not_thermal_shutdown
    bound: typ
    within: [80, 175]
  - parameter: thermal_shutdown
    names: [thermal|overtemperature|temperature shutdown|protection|cutoff, thermal shut down, thermal cut off, otp|tsd,
            shutdown|protection|trip|otp|tsd|overtemperature temperature|threshold|point|limit, 过温保护, 热关断]
    not_about: *not_thermal_shutdown
    unless: [falls|drops|cools]
    bound: typ
    within: [110, 200]
  - parameter: thermal_shutdown
    near: [limit|threshold is, exceed*|reach*|hits|surpass*|passes|crosses|above|over|beyond|past|at|higher|greater|hotter, rise*|rising|climbs to, 超过, 达到]
    says: [shut*|disabl*|stop*|halt*|off|otp|protect*|suspend*|trip*, power* down, 关断, 关闭, 保护]
    about: *thermal_shutdown
    unless: [*not_a_trip_point, below|under|cool*|falls|drops|resum*|recover*|restart*|again]
    not_about: [*not_thermal_shutdown, not|never|will|may exceed*|rise*|reach*|allow*|occur, not|never be, lifetime|reliability|degrad*|keep|kept|ensure*,
                should not, must|avoid|solder*|reflow|storage|leakage]
    bound: typ
    within: [130, 200]
  - parameter: ambient_temperature
    names: [operating|ambient|extended|industrial|automotive|commercial temperature, temperature range]
    not_about: [junction|tj|storage|die|accura*|measur*|sens*|error|drift|grade*|version*]
    shape: range
    within: [-65, 175]
    headline: true
  - parameter: thermal_resistance_junction_ambient
    names: [θja|rθja, junction to ambient, junction to ambient thermal resistance|impedance]
    not_about: [can|copper|heat*|if|airflow|required|must|need*]

  # Thresholds
  - parameter: uvlo_hysteresis
    names: [hysteresis]
    says: &undervoltage [uvlo|undervoltage, under voltage, 欠压]
    not_about: &not_supply_lockout [en|enable|run|shdn|pin|divider|resistor*|programm*|adjust*|external*|output|bootstrap|boot|bst|gate|intvcc,
                                    overvoltage|ovlo|pgood, over voltage, power good]
    bound: typ
  - parameter: uvlo_threshold
    names: [uvlo|lockout|undervoltage, lock out, uvlo|lockout|undervoltage|out|voltage|rising|falling threshold|level|voltage, 欠压锁定, 欠压保护]
    says: *undervoltage
    not_about: *not_supply_lockout
    unless: [hyst*]
    bound: typ
    within: [1, 60]
  - parameter: uvlo_threshold
    before: [input|supply|vin|vcc|vdd|battery ... fall*|drop*|dips|sags|goes|is below|under, input|supply|vin|vcc|vdd|battery ... is lower|less than,
             input|supply voltage|voltages below|under]
    near: [trips|engages|activates|triggers at|below, below ... supply|input of]
    says: [*undervoltage, lock* out]
    not_about: *not_supply_lockout
    bound: typ
    within: [1, 60]
  - parameter: logic_high
    before: [high and low, high and logic low, high and low levels|thresholds]
    says: [logic|input|threshold*]
    bound: min
    then: logic_low
  - parameter: logic_high
    names: [logic high|1, logic high level|voltage|threshold, vih, input high voltage|level|threshold]
    before: [pin|pins|input|inputs|voltage is|are high, reads|counts|seen|taken as high, logic level ... above|greater|higher]
    after: [to|for ... logic high, is a logic high]
    not_about: &not_an_input [output*|clock|sync*|typical*|divider]
    bound: min
    within: [0.5, 6]
  - parameter: logic_low
    names: [logic low|0, logic low level|voltage|threshold, vil, input low voltage|level|threshold]
    before: [pin|pins|input|inputs|voltage is|are low, reads|counts|seen|taken|and as low, logic level ... below|less|lower]
    after: [to|for ... logic low, is a logic low]
    not_about: *not_an_input
    bound: max
    within: [0.1, 2]
  - parameter: logic_high
    before: [drive|driving|pull|pulling|force|forcing|tie|take|taking ... en|enable|ce|shdn|pin ... above]
    after: [on|at en|enable|ce|shdn ... enables|on]
    says: [enable*|on|start*]
    about: &enable_pin [en|enable|ce|shdn]
    not_about: [uvlo|sync|ss|comp|fb]
    bound: min
    within: [0.5, 6]
  - parameter: logic_low
    before: [drive|driving|pull|pulling|force|forcing|tie|take|taking ... en|enable|ce|shdn|pin ... below]
    after: [on|at en|enable|ce|shdn ... disables|off|shuts, disables]
    says: [disabl*|off|shut*]
    about: *enable_pin
    not_about: [uvlo|sync|ss|comp|fb]
    bound: max
    within: [0.1, 2]
  - parameter: overvoltage_threshold
    names: [overvoltage|ovp protection|threshold, over voltage protection|threshold, open led protection, ovp, 开路 led 保护]
    headline: true

  # Voltages
  - parameter: set_voltage
    before: [vset|vrset|viset|vrext|vseti, v set|rset|iset, iset|rset|rext|set pin voltage, iset|rset|rext pin s voltage,
             iset|rset|rext voltage, set voltage threshold, voltage of|at|on|across ... iset|rset|rext|set pin,
             voltage of|at|on|across iset|rset|rext, iset|rset|rext|set ... regulat*|held|biased|servoed to|at,
             iset|rset|rext pin sits|stays|rests, iset|rset|rext pin has ... voltage]
    near: [keeps|holds|regulates|biases|forces|sets|maintains ... iset|rset|rext ... at|to]
    unless: [under|over|below|above]
    not_about: [dac|apply*|applied|if|when, external voltage]
    bound: typ
    within: [0.1, 2.6]
  - parameter: feedback_voltage
    names: [feedback|fb voltage|reference|threshold, feedback|fb reference|regulation|threshold voltage, 反馈电压]
    not_about: [if|when|once|until|while|whenever]
    unless: [hyst*|ripple|below|above]
    bound: typ
  - parameter: reference_voltage
    names: [reference voltage, 基准电压]
    after: [reference]
    unless: [input]
    not_about: [external*]
    headline: true
  - parameter: charge_voltage
    names: [charge|float|charging voltage, charge termination voltage, 充电电压]
    headline: true
  - parameter: charge_voltage
    before: [constant|regulation voltage]
    about: [charger]
    headline: true
  - parameter: dropout_voltage
    names: [dropout|headroom, drop out, dropout|headroom voltage, drop out voltage, 压差]
    before: [dropout current source|sink|sources|sinks, current source*|sink*|regulator* need*|require*]
    unless: [regulator*|ldo|ldos|linear, led with]
    not_about: [^if|when|once, until|defined]
    not_bound: min
    within: [0.005, 2.5]
  - parameter: input_offset_voltage
    names: [offset voltage, input offset, 失调电压]
    after: [offset]
    unless: [drift|output|coefficient, t c]
    headline: true
  - parameter: output_voltage
    names: [output voltage|voltages|range, output voltage range, output voltage options, 输出电压]
    before: [output|outputs|voltage adjustable|programmable, adjustable|programmable output]
    after: [output]
    shape: limits
    headline: true
  - parameter: supply_voltage
    names: [input|supply|operating|operation|working voltage|voltages|range, supply|supplies, input voltage|supply range,
            supply operation, vin|vdd|vcc range, 输入电压, 工作电压, 电源电压]
    before: [operat*|works|work|runs|run|powered from|off|over|with|on|between, ^input, ion|battery input]
    after: [input|operation|vin]
    unless: &not_the_supply [common|analog|logic|output|differential|sense*|bus|dimming|control|reference|adc|interface|io|bias|signal,
                             transient*|withstand*|protect*|gate|led|leds|load|external|programm*|full, i o]
    shape: range
    headline: true
  - parameter: supply_voltage
    before: [device operates|works|runs from|off|over|on, operating input|supply voltage, input|supply voltage range, input|supply operating range|voltage]
    not_about: [if|when|application*|design|circuit]
    unless: *not_the_supply
    shape: range
  - parameter: supply_voltage
    before: [supply|power input|voltage|pin, input supply|voltage, connect ... to]
    after: [supply|source, power|input supply|source]
    about: [^pin vin|vdd|vcc|in]
    unless: *not_the_supply
    shape: range

  # Currents
  - parameter: shutdown_current
    names: [shutdown|standby current, shutdown|standby supply|quiescent|mode current, shut|power down current, shutdown iq, 关断电流, 待机电流]
    before: [shutdown mode, ^shutdown, current in|during shutdown, shut* ... current|iq, en|enable low ... supply|quiescent current,
             shut* ... draws|consumes|drains|consumption]
    after: [in|during shutdown, shutdown, power shutdown, current in|during shutdown, supply|quiescent current in|during shutdown,
            when disabled|shut]
    unless: [pull*|sink*|source*|output|leakage|pin|thermal|bias|reverse]
    not_about: [burst*|sleep|other]
    not_bound: min
    within: [1.0e-10, 0.002]
  - parameter: quiescent_current
    not_bound: min
    names: [quiescent current, quiescent supply|operating current, iq, no load supply|input|quiescent current, 静态电流]
    not_about: &idle [shut*|standby|sleep|disabl*|off|backup, power down]
    not_under: *idle
  - parameter: quiescent_current
    names: [supply|operating current, current consumption, 工作电流]
    not_about: [*idle, led|leds]
    not_under: *idle
    headline: true
    within: [1.0e-9, 0.05]
  - parameter: quiescent_current
    after: [quiescent current]
    unless: *idle
    headline: true
  - parameter: input_bias_current
    names: [input bias current]
    headline: true
  - parameter: current_limit
    names: [current limit, 电流限制]
    unless: [accuracy|short|input]
    headline: true
  - parameter: charge_current
    names: [charge|charging current, 充电电流]
    after: [charger, standalone|linear|li ... charger]
    unless: [trickle|pre*|terminat*]
    default: max
    headline: true
  - parameter: led_current
    before: [current per led|channel|string|output, each ... channel*|led|string*|output*|sink* ... provide*|sink*|deliver*|drive*|source*|suppl*]
    after: [each, per led|channel|string|output|sink, through|for|to|in|on|into each, channel$, led$,
            current|capacity|capability per|each, driver|drive|output|sink|led current|capacity|capability per|each]
    about: &leds [led|leds|wled|wleds|backlight*]
    unless: &not_full_current [step*|total|accura*|dropout, parallel operation|devices, resolution|increment*|average|quiescent, supply current]
    shape: any
    default: max
    headline: true
  - parameter: led_current
    names: [led current|currents]
    after: [current sink|sinks|source|sources, full scale current, full scale led current]
    about: *leds
    unless: *not_full_current
    shape: any
    default: max
    headline: true
  - parameter: output_current
    names: [output|load current|currents, 输出电流]
    after: [load, output, ldo|ldos, step down, buck, synchronous, linear regulator*, dropout ... regulator*, cmos ldo]
    unless: [quiescent|psrr|noise|ground|limit|short|peak|switch|boost|minimum, step up]
    not_before: [at|with|for, at|with|for a|an]
    within: [0.002, 200]
    default: max
    headline: true

  # Ratios
  - parameter: current_matching
    names: [matching, current matching|match|mismatch, matching accuracy, 匹配]
    before: [matched to, matching between channels|leds|outputs]
    after: [led|channel ... matching]
    about: [*leds, current*|channel*]
    unless: [resistor*|gain|voltage]
  - parameter: current_accuracy
    names: [current accuracy|tolerance|precision, 电流精度]
    after: [led|output|sink|absolute current accuracy, accurate led|output current, accurate current]
    unless: [limit|charge|sense|monitor*]
  - parameter: output_voltage_accuracy
    names: [output|voltage accuracy|tolerance, output voltage accuracy|tolerance, 输出电压精度]
    before: [accurate output voltage]
    unless: [reference|feedback|current|threshold|charge|sense]
    headline: true
  - parameter: efficiency
    names: [efficiency|efficiencies, 效率]
    after: [efficient, peak|power|conversion|converter efficiency]
    unless: [improve*|increas*|gain|boosts|by, more efficient, higher efficiency]
    within: [50, 100]
    headline: true
  - parameter: max_duty_cycle
    names: [max|maximum duty cycle]
    bound: typ
    headline: true
  - parameter: psrr
    names: [psrr, supply|ripple rejection, rejection ratio]
    unless: [common]
    headline: true
  - parameter: cmrr
    names: [cmrr, common mode rejection, common mode rejection ratio]
    headline: true
  - parameter: open_loop_gain
    names: [open loop gain, open loop voltage gain, large signal voltage gain, dc voltage gain]
    headline: true
  - parameter: slew_rate
    names: [slew rate]
    headline: true
  - parameter: rise_time
    names: [rise time, output rise time]
    not_about: [fall|programm*|adjust*|external*|load]
    headline: true
  - parameter: input_noise_density
    names: [noise, noise density|voltage, voltage noise]
    unless: [output]
    headline: true

  # Resistances
  - parameter: output_resistance
    names: [output resistance|impedance]
    not_about: [if|external|amplifier|gate|reference]
    within: [0.01, 200]
  - parameter: switch_resistance
    names: [on resistance, rdson, rds on, 导通电阻]
    after: [switch|switches|mosfet|mosfets, power switch|switches|mosfet|mosfets]
    unless: [external|flatness|match*]
    headline: true

  # Frequencies
  - parameter: gain_bandwidth
    names: [gain bandwidth, gain bandwidth product, unity gain bandwidth|frequency, gbw|gbwp|gbp, 增益带宽]
    not_about: [current gain, ft]
    headline: true
  - parameter: switching_frequency
    names: [switching|oscillator|oscillation|pump frequency, fixed|constant frequency, 开关频率, 振荡频率]
    before: [switches|switching at, switches|switching internally at, switch*|pump ... high frequency, fixed|constant high frequency]
    not_about: &not_free_running [if|dimming|foldback|short|shorted|rt|connect*|tie|tying|ground*, external clock, fold* back]
    unless: [reduc*|drops|crystal|spread|sync|synchroniz*, pwm signal|input]
    shape: any
    within: [2.0e+4, 1.0e+8]
    headline: true
  - parameter: switching_frequency
    before: [fixed|constant frequency, fixed|constant|internal switching|oscillator frequency, switches at, switches internally at,
             oscillator|pump|converter runs|operates at, oscillator|pump|converter|device runs|operates at a frequency]
    after: [fixed|constant frequency, fixed|constant switching frequency]
    not_about: *not_free_running
    within: [2.0e+4, 1.0e+8]
  - parameter: switching_frequency
    names: [operating|operation frequency, frequency operation, frequency of operation, 工作频率]
    after: [frequency, switching, operation, pwm, step down|up, synchronous, buck|boost, charge pump]
    about: [converter*|pump|buck|boost|switching|regulator*, step up|down, 升压, 降压]
    unless: [dimming|sync|synchroniz*|i2c|clock|serial|bus|psrr|rejection|brightness, pwm signal|input]
    within: [2.0e+4, 1.0e+8]
    headline: true
  - parameter: switching_frequency  # a title's list of figures
    near: [^$, efficiency$]
    says: [buck|boost|converter|converters|pump, step up|down]
    not_about: [spi|i2c|serial|bit|interface]
    within: [2.0e+4, 1.0e+7]
    headline: true

# A stated package height: phrases directly before or after a length in millimetres.
package_height:
  names: [height|thickness, package height|thickness]
  after: [high|tall|thick, profile]
  unless: [inductor*|capacitor*|component*|solution|board|pcb|copper|stencil|circuit|application*|led|leds]
