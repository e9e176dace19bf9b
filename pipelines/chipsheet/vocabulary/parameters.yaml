# Vendor-neutral keys. A row takes the first key that fits it, so narrow keys stand before broad ones.
#
#   unit       the ASCII unit that the row must have ("" for a plain number)
#   plausible  the least and greatest believable magnitude, zero apart
#   names      phrases, one of which stands in the row's name. "a ... b" means both, in any order; "a|b" means either
#              word; a final * ends a word freely; a leading ^ or a final $ ties the phrase to that end of the name
#   symbols    symbols that settle it, whatever the name
#   unless     phrases in the name that rule the key out
#   refine     other keys that the row takes instead, if its name, symbol or conditions hold one of their phrases
#   has_typical  datasheets never give this figure a minimum alone, so in converted text one is a misplaced typical
#   sections   where the key may stand; anywhere if not given

# Temperatures and ratings
thermal_hysteresis:
  has_typical: true
  unit: degC
  plausible: [1, 80]
  names: [hyst*, hsyst*, shutdown window, 迟滞, 回差, 滞回]
  symbols: [THYS, THYST, TSDHYS, TSD_HYS, ΔTSD, OTH]
thermal_recovery:
  unit: degC
  plausible: [60, 200]
  names: [thermal|temperature|tsd|otp|overtemperature ... recover*|release*|resume*|restart*|reset|clear*]
thermal_warning:
  unit: degC
  plausible: [50, 200]
  names: [warning|alert|flag|foldback|regulation|otw|prewarning, thermal limit*, constant temperature]
  unless: [shutdown]
thermal_shutdown:
  has_typical: true
  unit: degC
  plausible: [80, 220]
  names: [shutdown|shutoff|cutoff|tsd|otp|overtemperature|overtemp|overheat*, shut down|off, over temp*,
          thermal|temperature ... protect*|trip|overload, 过温, 过热, 热关断, 热保护, 温度保护, ^ot threshold]
  symbols: [TSD, TSHDN, TOTP, OTP, OTS, TOTSD]
  unless: [storage|variation|drift|accuracy|error]
  refine:
    thermal_hysteresis: [hyst*, 迟滞]
    thermal_recovery: [falling|decreasing|recover*|release*|cooling]
storage_temperature:
  unit: degC
  plausible: [10, 250]
  names: [storage|storing|stg|tstg, 储存, 存储, 贮存, 保存, 存贮, non operating, 贮藏, 储藏, 存放]
  symbols: [TSTG, TSTORE, TSTOR]
lead_temperature:
  unit: degC
  plausible: [200, 400]
  names: [lead|leads temp*, ^lead$, solder*|reflow, package body, 焊接, 引脚温度, 焊锡, vapor phase, infrared]
  unless: [operating|junction]
junction_temperature:
  unit: degC
  plausible: [10, 250]
  names: [junction|tj|tjmax, die|chip|channel temp*, 结温, 结点温度]
  symbols: [TJ, TJMAX, TJ-MAX]
  unless: [ambient temp*, accuracy|error|sensor]
ambient_temperature:
  unit: degC
  plausible: [5, 200]
  names: [ambient|operating|operation|operational|specified|working|industrial|extended|commercial, free air,
          ^temperature range$, 工作温度, 环境温度]
  symbols: [TA, TOPR, TAMB, TOP]
  unless: [accuracy|error]
thermal_resistance_junction_case:
  unit: degC/W
  plausible: [0.05, 500]
  names: [case|θjc|rθjc|rthjc]
  symbols: [θJC, RθJC, RTHJC, RTHJ-C, RJC]
  unless: [ambient]
thermal_resistance_junction_ambient:
  unit: degC/W
  plausible: [2, 1500]
  names: [ambient|air|θja|rθja|rthja|θa, 环境]
  symbols: [θJA, RθJA, RTHJA, RTHJ-A, RJA, φJA, RTHJ-AMB]
  unless: [case to, ψjt|ψjb|top|board]
esd_cdm:
  unit: V
  plausible: [50, 8000]
  names: [cdm|ficdm, charge* device]
esd_mm:
  unit: V
  plausible: [50, 4000]
  names: [machine model|mode, esd|electrostatic ... mm]
esd_hbm:
  unit: V
  plausible: [100, 40000]
  names: [hbm, human body, 人体]
  symbols: [ESDHBM, VHBM]
esd_voltage:
  unit: V
  plausible: [50, 40000]
  names: [esd|electrostatic, 静电]
  refine:
    esd_cdm: [cdm, charge* device]
    esd_hbm: [hbm, human]
    esd_mm: [mm, machine]
power_dissipation:
  unit: W
  plausible: [0.001, 2000]
  names: [dissipat*, total power, 耗散, 功耗]
  symbols: [PD, PTOT, PC]
  sections: [absolute_maximum, operating, thermal]

# Transistors and diodes
collector_emitter_saturation:
  unit: V
  plausible: [0.001, 10]
  names: [collector ... saturation]
  symbols: [VCESAT]
  unless: [base]
base_emitter_saturation:
  unit: V
  plausible: [0.1, 10]
  names: [base ... saturation]
  symbols: [VBESAT, VBE_SAT]
collector_emitter_breakdown:
  unit: V
  plausible: [3, 7000]
  names: [collector ... emitter ... breakdown|sustaining]
  symbols: [VBRCEO, BVCEO, BVCES, VBRCES]
collector_base_breakdown:
  unit: V
  plausible: [3, 7000]
  names: [collector ... base ... breakdown]
  symbols: [VBRCBO, BVCBO]
emitter_base_breakdown:
  unit: V
  plausible: [1, 100]
  names: [emitter ... base ... breakdown]
  symbols: [VBREBO, BVEBO]
collector_emitter_voltage_shorted_base:
  unit: V
  plausible: [3, 7000]
  symbols: [VCES, VCER, VCEX, VCEV]
collector_emitter_voltage:
  unit: V
  plausible: [3, 7000]
  names: [collector emitter, collector to emitter, 集电极 发射极]
  symbols: [VCEO]
  sections: [absolute_maximum, operating]
collector_base_voltage:
  unit: V
  plausible: [3, 7000]
  names: [collector base, collector to base, 集电极 基极]
  symbols: [VCBO]
emitter_base_voltage:
  unit: V
  plausible: [1, 100]
  names: [emitter base, emitter to base, 发射极 基极]
  symbols: [VEBO]
collector_cutoff_current:
  unit: A
  plausible: [1.0e-12, 0.1]
  names: [collector ... cutoff|cut|leakage]
  symbols: [ICBO, ICEO, ICES, ICEX, ICEV]
  unless: [output]
peak_collector_current:
  unit: A
  plausible: [0.001, 2000]
  names: [collector ... peak|pulse*]
  symbols: [ICM, ICP]
  sections: [absolute_maximum, operating]
collector_current:
  unit: A
  plausible: [0.001, 2000]
  names: [collector current, 集电极电流]
  sections: [absolute_maximum, operating]
small_signal_gain:
  unit: ""
  plausible: [1, 2000000]
  names: [small signal ... gain|ratio]
dc_current_gain:
  unit: ""
  plausible: [1, 2000000]
  names: [dc|static|forward ... current ... gain|ratio, ^hfe, ^hfe1|hfe2$]
  refine:
    small_signal_gain: [f]
transition_frequency:
  unit: Hz
  plausible: [1.0e+4, 5.0e+11]
  names: [transition frequency, current gain ... bandwidth]
  symbols: [FT]
drain_source_voltage:
  unit: V
  plausible: [3, 5000]
  names: [drain source, drain to source]
  symbols: [VDSS]
  unless: [protection|limit]
gate_threshold_voltage:
  unit: V
  plausible: [0.1, 10]
  names: [gate ... threshold]
  symbols: [VGSTH]
gate_source_voltage:
  unit: V
  plausible: [3, 50]
  names: [gate source, gate to source]
  symbols: [VGSS]
drain_current:
  unit: A
  plausible: [0.001, 2000]
  names: [drain current]
  unless: [zero, pulse*, peak, supply]
  sections: [absolute_maximum, operating]
reverse_voltage:
  unit: V
  plausible: [0.5, 20000]
  names: [reverse ... voltage, dc blocking]
  symbols: [VRRM, VRWM]
  unless: [rms|threshold|supply|output|input|tolerance]
forward_voltage:
  unit: V
  plausible: [0.05, 20]
  names: [forward voltage, forward drop]
forward_current:
  unit: A
  plausible: [0.001, 5000]
  names: [forward|rectified ... current]
  unless: [surge, peak]
reverse_current:
  unit: A
  plausible: [1.0e-12, 10]
  names: [reverse ... current|leakage]
reverse_recovery_time:
  unit: s
  plausible: [1.0e-10, 1.0e-4]
  names: [reverse recovery]

# Thresholds
uvlo_hysteresis:
  has_typical: true
  unit: V
  plausible: [0.002, 10]
  names: [uvlo|undervoltage|uv ... hyst*, under voltage ... hyst*, 欠压 ... 迟滞|回差]
  unless: [pgood|pg|good|output]
uvlo_threshold:
  unit: V
  plausible: [0.3, 100]
  names: [uvlo|vuvlo|undervoltage, under voltage, uv lockout, lockout threshold|voltage, low voltage detect*, 欠压,
          ^vin|vcc|vdd|input uv threshold]
  symbols: [UVLO, VUVLO, UVLD, UVLC]
  unless: [pgood|pg|good|overvoltage|reference|en|enable, over voltage, output undervoltage|under]
overvoltage_threshold:
  unit: V
  plausible: [0.1, 200]
  names: [overvoltage|ovp|ovlo, over voltage, open led|lamp ... threshold|protect*, 过压, output clamp voltage]
  unless: [hyst*, signal]
  sections: [electrical]
mode_hysteresis:
  unit: V
  plausible: [0.005, 2]
  names: [transition|mode|gain|switchover ... hyst*]
  unless: [sleep|shutdown|burst|pfm|common]
mode_threshold:
  unit: V
  plausible: [0.01, 6]
  unless: [precharge|charge|extvcc]
  names: [transition|switchover ... threshold*|voltage|point, mode switch*|change ... threshold*|voltage,
          gain ... threshold]
mode_delay:
  unit: s
  plausible: [1.0e-6, 1]
  names: [transition filter, mode|gain ... transition|switch*|change ... delay|filter|time]
logic_high:
  unit: V
  plausible: [0.1, 40]
  names: [logic|input|inputs|enable|en|ce|shdn|ctrl|pwm|control|sync|shutdown|sd ... high|hi|h, logic|logical 1,
          high level threshold, enable|en|ce|ctrl ... on|rising ... threshold|voltage|level, ^vih$, 高电平 ... 输入, 输入高,
          stby|standby|run|dim|mode|scl|sda ... high ... voltage|level|threshold, en|ce ... 高电平|开启电压, 使能 ... 高电平|开启]
  symbols: [VIH, VHI, VENH, VEN_H, VINH, VCEH, VEN_HI, VEN_ON, VENON]
  unless: &not_a_logic_level [output|outputs|differential|hyst*|voh|vol|side|clamp|common|range|uvlo|lockout|undervoltage|drop,
           输出, battery|supply|power]
  sections: &characteristics [operating, electrical, timing]
logic_low:
  unit: V
  plausible: [0.05, 20]
  names: [logic|input|inputs|enable|en|ce|shdn|ctrl|pwm|control|sync|shutdown|sd ... low|lo|l, logic|logical 0,
          low level threshold, enable|en|ce|ctrl ... off|falling ... threshold|voltage|level, ^vil$, 低电平 ... 输入, 输入低,
          stby|standby|run|dim|mode|scl|sda ... low ... voltage|level|threshold, en|ce ... 低电平|关断电压|关闭电压,
          使能 ... 低电平|关断|关闭]
  symbols: [VIL, VLO, VENL, VEN_L, VINL, VCEL, VEN_LO, VEN_OFF, VENOFF]
  unless: *not_a_logic_level
  sections: *characteristics
enable_threshold:
  unit: V
  plausible: [0.1, 20]
  names: [enable|en|ce|shdn|logic|ctrl|shutdown ... threshold|voltage|level, ^run threshold]
  unless: *not_a_logic_level
  sections: [electrical, timing]
  refine:
    logic_high: [high|on|rising|enabled|normal|active|h|vh|vih]
    logic_low: [low|off|falling|disabled|disable|l|vl|vil, shutdown mode, ^shutdown$]
output_high_voltage:
  unit: V
  plausible: [0.001, 100]
  names: [output ... high]
  symbols: [VOH]
output_low_voltage:
  unit: V
  plausible: [0.0001, 50]
  names: [output ... low]
  symbols: [VOL]

# Voltages
dropout_voltage:
  unit: V
  plausible: [1.0e-5, 5]
  names: [dropout|headroom, minimum compliance, drop out, head room, 压差]
set_voltage:
  unit: V
  plausible: [0.05, 5]
  names: [iset|rset|set|rext|isetx|vset|seta|setb|setm|setf|seti ... voltage|reference, ^set|iset regulation point,
          ^viset*|vrset*|vset*, ^v iset*|rset*|set*]
  symbols: [VSET, VRSET, VISET, VREXT]
  unless: [set point, termination|precharge, output voltage]
  sections: [electrical]
feedback_voltage:
  unit: V
  plausible: [0.02, 5]
  names: [feedback|fb|vfb ... voltage|threshold|reference|regulation, 反馈电压]
  symbols: [VFB]
  unless: [hyst*|line|load|accuracy]
  sections: [electrical]
sense_voltage:
  unit: V
  plausible: [0.02, 1.3]
  names: [cs|rsense|sense|sensing|vsense|sns|vcs ... regulat*, led|mean|average ... sense ... voltage|threshold,
          current sense voltage|reference|threshold, sense voltage threshold, ^sense voltage|threshold]
  unless: [hyst*|line|load|limit|peak|offset|overvoltage|overcurrent|common|range|short|ctrl|input|switch,
           maximum ... threshold]
  sections: [electrical]
reference_voltage:
  unit: V
  plausible: [0.02, 12]
  names: [reference voltage, ref|reference output voltage, 基准电压, 参考电压]
  unless: [change|regulation|deviation|noise]
  sections: [electrical]
charge_voltage:
  unit: V
  plausible: [1, 60]
  names: [float voltage, bat|batt|battery|charge ... regulation voltage, ^battery charge voltage$, ^regulation voltage$, regulated output float,
          浮充电压]
  symbols: [VFLOAT]
  sections: [electrical]
input_offset_voltage:
  unit: V
  plausible: [1.0e-8, 0.1]
  names: [offset voltage, input offset, 失调电压, offset error]
  symbols: [VOS, VIO]
  unless: [output|match*|supply]
common_mode_range:
  unit: V
  plausible: [0.01, 500]
  names: [common mode, common input mode]
  symbols: [VICR, VCMR]
line_regulation_voltage:
  unit: V
  plausible: [1.0e-6, 2]
  names: [line regulation]
load_regulation_voltage:
  unit: V
  plausible: [1.0e-6, 2]
  names: [load regulation]
input_hysteresis:
  unit: V
  plausible: [0.0005, 5]
  names: [input|logic|schmitt ... hyst*]
output_swing:
  unit: V
  plausible: [0.0005, 500]
  names: [output ... swing]
  symbols: [VOP-P, VOM]
output_noise:
  unit: V
  plausible: [1.0e-8, 0.1]
  names: [output ... noise]
output_voltage:
  unit: V
  plausible: [0.05, 1000]
  names: [^output voltage, ^regulated output voltage, ^adjustable|fixed|nominal output voltage, ^vout voltage, ^输出电压$,
          ^default output voltage, ^output regulation voltage]
  unless: [swing|noise|ripple|accuracy|tolerance|drop|change|drift|step|overshoot]
minimum_supply_voltage:
  unit: V
  plausible: [0.05, 100]
  names: [minimum|min input|operating|supply|vin voltage]
supply_voltage:
  unit: V
  plausible: [0.05, 1000]
  names: [supply|supplies voltage*|range|input, supply pin|operating|rail voltage,
          voltage ... ^supply|power|voltage ... supply|supplies, supply vs|vdd|vcc|vin, power pin, ^power|input supply$,
          ^supply$, ^in|vp$, ^in|vin ... en|sw|lx|fb ... voltages, ^input|operating|operation|working voltage,
          operating|operation ... input ... voltage|range,
          ^vin|vdd|vcc|vddh|avdd|dvdd|pvin|pvin1|vbat|vs|vdda|pvdd|pvdd1|avin|vbus|vsup|vcc1|vdd1|vin1|vm|pvcc|avcc,
          ^in|inp|dc|usb|dcin to gnd|agnd|pgnd, ^vdd*|vcc*|vin* to gnd|agnd|pgnd|vss, ^in ... to gnd|agnd|pgnd,
          ^in|usb operating|voltage|input, voltage|voltages ... on|at|from vin|vdd|vcc, ^voltage vin|vdd|vcc,
          vin|vdd|vcc|in input|operating|pin voltage, maximum|max input voltage, 电源电压, 工作电压, 输入电压, 供电电压,
          ^input|operating range$, ^operating vin|vdd|vcc, ^battery voltage range$, ^specified voltage, ^v to gnd|v$,
          ^dc input voltage$, ^input dc voltage, 输入耐压, ^dc voltage range$, ^operating voltages$,
          ^maximum operating voltage, 输入脚电压]
  unless: [threshold|hyst*|reset|por|common|compare|tolerance|reverse|regulator|regulation|ripple|rejection|noise|offset|differential|drop|sensitivity|clamp|swing|rising|falling|step|start*|rise|fall,
           logic input*, digital input*, any|all|other ... pin|pins|input|inputs,
           ^dc|usb|in|vin|vcc|vdd to bat|batt|sw|lx|out|vout, from vg, output voltage, full scale, turn on|off, valid,
           to dvdd|avdd|vdd|vcc, data retention, 逻辑输入, isolation, bootstrap|boot, gate drive*, high side, ^led,
           ^input voltage tmr|vref|en|fb|ts|ce|iset*]

# Currents
short_circuit_current:
  unit: A
  plausible: [1.0e-5, 200]
  names: [short, 短路]
input_current_limit:
  unit: A
  plausible: [0.001, 100]
  names: [input current limit]
current_limit:
  unit: A
  plausible: [0.001, 200]
  names: [current limit*, limit* current, overcurrent|ocp, over current, 限流]
  symbols: [ILIM, ILIMIT]
  unless: [tolerance]
input_offset_current:
  unit: A
  plausible: [1.0e-16, 1.0e-3]
  names: [offset current, 失调电流]
input_bias_current:
  unit: A
  plausible: [1.0e-16, 0.01]
  names: [input bias, 偏置电流]
leakage_current:
  unit: A
  plausible: [1.0e-15, 0.01]
  names: [leakage, 漏电]
  unless: [supply, ^shutdown leakage]
shutdown_current:
  has_typical: true
  unit: A
  plausible: [1.0e-10, 0.05]
  names: [shutdown|standby|powerdown|shutoff ... current|supply|iq|consumption, shut|power down|off ... current,
          stand by ... current, ^off|disable|disabled current, supply current off|disabled, 关断电流, 待机电流, 关机电流, 关闭电流,
          待机功耗, ^shutdown leakage, power down mode, ^shutdown|standby mode]
  symbols: [ISHDN, IQSHDN, ISTBY, IQSD]
  unless: [pin|threshold|pull*|bias|sink|source|output|logic|level, shutdown|shdn|standby input current]
  sections: *characteristics
sleep_current:
  unit: A
  plausible: [1.0e-10, 0.05]
  names: [sleep ... current, power save ... current, 休眠电流]
  sections: *characteristics
quiescent_current:
  has_typical: true
  unit: A
  plausible: [1.0e-9, 2]
  names: [quiescent, 电流损耗, 消耗电流, 功耗电流, supply|operating|operation|circuit|consumption|working current*,
          current consumption|drain, no load ... current, ^vin|vdd|vcc|in current$, 静态电流, 工作电流, 电源电流, 静态功耗,
          ^static current, ^input dc bias current, ^iq$, 无负载电流, 空载电流]
  symbols: [IQ, ICC, IDD]
  unless: [change|led|pull*, bias supply|pin, pin|input|fb bias, output current|supply]
  sections: *characteristics
  refine:
    quiescent_current: [shdn|vshdn high|vin|vdd|vcc|in|1*|2*|3*|5*]
    shutdown_current: [device|chip|ic|regulator|part disabled, ^disabled$,
                       shutdown|standby|powerdown|shdn|isd|ishdn|istb|istby|stb, shut|power down, stand by,
                       en|ven|ce|vce|enable|stby|vshdn 0|0v|gnd|low|off|agnd|vss, off mode, 关断, 待机, ^disable*|off,
                       current disabled, off state, 关闭, 关机]
    sleep_current: [sleep, suspend*]
ground_current:
  unit: A
  plausible: [1.0e-9, 2]
  names: [ground|gnd ... current]
  sections: *characteristics
  refine:
    shutdown_current: [shutdown, en|ven 0|0v|gnd|low]
    quiescent_current: [quiescent|iquiescent|iq, no load, iout|io|iload|il 0|0ma|0a|0µa]
charge_current:
  unit: A
  plausible: [0.001, 50]
  names: [charge|charging current, constant current mode, bat current, 充电电流]
  unless: [pre*|trickle|term*|soft|ss|timer|tmr|pump|oscillator|factor|capacitor|pin|delay]
timing_charge_current:
  unit: A
  plausible: [1.0e-9, 0.001]
  names: [^charge|charging current$]
total_led_current:
  unit: A
  plausible: [0.001, 50]
  names: [total ... output|led|load ... current]
led_current:
  unit: A
  plausible: [1.0e-6, 30]
  names: [iled|iledx|idx, led|leds|ledx|wled ... current, current per channel, output current regulation,
          channel|sink current ... range|maximum|max|full, constant current output, current source range,
          maximum source current, segment ... source current]
  symbols: [ILED, IDX, ILEDX]
  unless: [step|accuracy|match*|difference|error|setting|ripple|threshold|test|detect*, ^led current regulation$]
output_current:
  unit: A
  plausible: [1.0e-7, 200]
  names: [output|load|out current, output ... continuous|peak ... current, 输出电流]
  unless: [minimum load, level, 电平, reference|vref, input load]
  symbols: [IOUT]

# Ratios
current_matching:
  unit: "%"
  plausible: [0.01, 30]
  names: [match*|mismatch|skew, between channels|bits|outputs, channel to channel, 匹配]
  unless: [gain|resist*|voltage]
current_accuracy:
  unit: "%"
  plausible: [0.01, 50]
  names: [current|iled|led ... accuracy|error|tolerance, 电流精度]
  unless: [limit]
output_voltage_accuracy:
  unit: "%"
  plausible: [0.001, 20]
  names: [output|vout ... accuracy|tolerance, 输出电压精度]
line_regulation:
  unit: "%/V"
  plausible: [1.0e-5, 10]
  names: [line regulation]
load_regulation:
  unit: "%"
  plausible: [1.0e-4, 20]
  names: [load regulation]
efficiency:
  unit: "%"
  plausible: [10, 100]
  names: [efficiency, 效率]
max_duty_cycle:
  unit: "%"
  plausible: [20, 100]
  names: [max* ... duty, 最大占空比]
  symbols: [DMAX, MAXDTY]
current_ratio:
  unit: ""
  plausible: [1, 1000000]
  names: [current|iled ... ratio|multipl*, set|iset|rset ... gain]
  unless: [transfer]
psrr:
  unit: dB
  plausible: [3, 200]
  names: [psrr|svr|ksvr, supply|ripple ... rejection, 电源抑制, 纹波抑制]
  symbols: [PSRR]
cmrr:
  unit: dB
  plausible: [10, 200]
  names: [cmrr, common mode ... rejection, 共模抑制]
  symbols: [CMRR]
open_loop_gain:
  unit: dB
  plausible: [20, 200]
  names: [open loop ... gain, large signal ... gain, ^voltage gain, 开环增益]
noise_figure:
  unit: dB
  plausible: [0.05, 60]
  names: [noise figure]
  symbols: [NF]
signal_to_noise:
  unit: dB
  plausible: [10, 200]
  names: [snr, signal to noise]
  unless: [distortion]
resolution:
  unit: bit
  plausible: [1, 64]
  names: [resolution]
slew_rate:
  unit: V/s
  plausible: [1, 1.0e+12]
  names: [slew, 压摆率]
input_noise_density:
  unit: V/sqrtHz
  plausible: [1.0e-10, 1.0e-4]
  names: [noise]

# Resistances
output_resistance:
  unit: ohm
  plausible: [0.001, 1.0e+7]
  names: [output|out ... resistance|impedance, open loop ... resistance]
  symbols: [ROUT]
  unless: [discharge|pull*|shutdown|on|amplifier]
switch_resistance:
  unit: ohm
  plausible: [1.0e-4, 1.0e+4]
  names: [on resistance, on state resistance, ron|rdson|rds, switch resistance, 导通电阻]
  symbols: [RDSON, RON]
  unless: [discharge]
pull_resistance:
  unit: ohm
  plausible: [1, 1.0e+9]
  names: [pulldown|pullup, pull down|up]
input_resistance:
  unit: ohm
  plausible: [1, 1.0e+16]
  names: [input ... resistance|impedance]

# Capacitances
input_capacitance:
  unit: F
  plausible: [1.0e-14, 1.0e-7]
  names: [input|pin ... capacitance, 输入电容]
  unless: [minimum|external|effective]
  symbols: [CIN, CIB, CIBO, CISS]
output_capacitance:
  unit: F
  plausible: [1.0e-14, 1.0e-3]
  names: [output capacitance]
  unless: [minimum|external|effective|load, maximum]
  symbols: [COB, COBO, COSS]

# Frequencies
gain_bandwidth:
  unit: Hz
  plausible: [10, 1.0e+11]
  names: [gain bandwidth, gain band width, unity gain, 增益带宽]
  symbols: [GBW, GBWP, GBP]
pwm_frequency:
  unit: Hz
  plausible: [1, 1.0e+8]
  names: [dimming|dim, pwm ... input|signal|control, led switching|pwm]
  symbols: [FPWM, FDIM]
bus_frequency:
  unit: Hz
  plausible: [1, 1.0e+9]
  names: [scl|sclk|sck|i2c|spi|serial]
  symbols: [FSCL, FSCLK]
switching_frequency:
  has_typical: true
  unit: Hz
  plausible: [100, 2.0e+8]
  names: [switching|oscillator|oscillation|oscillating|osc|pump|operating|operation ... fre*, switch fre*, pwm fre*,
          ^frequency$, 开关频率, 振荡频率, 工作频率, 振荡器频率, ^internal oscillator$, free running fre*,
          ^boost|buck|converter|fixed|sw|lx fre*, 震荡频率]
  symbols: [FSW, FOSC]
  unless: [sync*|short|foldback|external|crystal|step|change|spread|dither*|input, fold back, scan|led, jitter]

# Times
reset_delay:
  unit: s
  plausible: [1.0e-6, 1]
  names: [delay ... to address, reset delay ... address]
  symbols: [TRESETDELAY]
data_delay:
  unit: s
  plausible: [1.0e-7, 0.1]
  names: [delay to data, address to data]
  symbols: [TDATADELAY]
  unless: [clock|clk|scl|sclk|valid|output|out]
latch_time:
  unit: s
  plausible: [1.0e-7, 0.1]
  names: [latch timeout, tlat, to latch ... count|pulse*|setting|current, en|enable|set|dim ... latch*, ^thold$, ^t hold$]
  symbols: [TLAT, TLATCH]
  unless: [clock|clk|scl|sclk|le|setup]
setup_time:
  unit: s
  plausible: [1.0e-8, 0.1]
  names: [setup|ready ... shutdown, tinit, t init, initial|first ... thi|hi|high|pulse, en|enable ... setup,
          initialization|initialisation]
  symbols: [TINIT, TSETP, TREADY]
  unless: [clock|clk|scl|sclk|data|start]
shutdown_delay:
  unit: s
  plausible: [1.0e-7, 1]
  names: [low ... shutdown|shut, shutdown|shut ... delay|timeout, off timeout, shutdown pulse width, tshdn, t shdn,
          en|enable|ctrl ... off time|timeout, low ... turn|power off|down, en|enable ... turn off delay,
          power down delay, shutdown time, pulse width to shutdown]
  symbols: [TSHDN, TPWRDWN, TSHD]
pulse_width:
  unit: s
  plausible: [1.0e-9, 0.1]
  names: [positive ... negative ... width, high ... low ... time|width, en|enable|dim|dimming pulse width]
  unless: [scl|sclk|clock|clk|le|oe|shutdown|propagation|transition|delay, access|bit]
pulse_low_time:
  unit: s
  plausible: [1.0e-9, 0.1]
  names: [low|lo time, pulse width low, tlo, t lo, low|lo pulse|level ... width|time|duration]
  symbols: [TLO]
  unless: [scl|sclk|clock|clk]
pulse_high_time:
  unit: s
  plausible: [1.0e-9, 0.1]
  names: [high|hi time, pulse width high, thi, t hi, high|hi pulse|level ... width|time|duration]
  symbols: [THI]
  unless: [scl|sclk|clock|clk]
startup_time:
  unit: s
  plausible: [1.0e-8, 10]
  names: [startup|softstart, start up, soft start, 启动时间, power on time]
  unless: [fault]
minimum_on_time:
  unit: s
  plausible: [1.0e-12, 1.0e-3]
  names: [min|minimum on time, min|minimum on pulse]
  unless: [sync]
minimum_off_time:
  unit: s
  plausible: [1.0e-12, 1.0e-3]
  names: [min|minimum off time]
data_setup_time:
  unit: s
  plausible: [1.0e-12, 1.0e-3]
  names: [data|sda|sdi|din ... setup, data set up, data|sda ... set up]
  unless: [start|stop]
data_hold_time:
  unit: s
  plausible: [1.0e-12, 1.0e-3]
  names: [data|sda|sdi|din ... hold]
  symbols: [THDDAT]
  unless: [start|stop]
propagation_delay:
  unit: s
  plausible: [1.0e-12, 0.1]
  names: [propagation delay, 传输延迟]
  unless: [match*]
turn_on_time:
  unit: s
  plausible: [1.0e-12, 10]
  names: [turn on time|delay, turnon time, ^ton$]
turn_off_time:
  unit: s
  plausible: [1.0e-12, 10]
  names: [turn off time|delay, turnoff time, ^toff$]
rise_time:
  unit: s
  plausible: [1.0e-12, 1]
  names: [rise time, 上升时间]
fall_time:
  unit: s
  plausible: [1.0e-12, 1]
  names: [fall time, 下降时间]
conversion_time:
  unit: s
  plausible: [1.0e-12, 10]
  names: [conversion time, measurement time]
