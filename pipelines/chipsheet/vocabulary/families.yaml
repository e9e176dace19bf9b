# Kinds of chip, with the phrases that name them (parameters.yaml describes phrases).
# The title is tried first, then the sentences that introduce the part. The first family that fits wins.
led_driver:
  - led|leds|wled|wleds|hbled|backlight* ... driv*|controller*|pump*|sink*|source*|boost|converter*|supply|regulator*
  - flash driver*
  - dot bar display
  - led ... 驱动
  - 恒流 驱动
charger: [charger*, charge management, battery charging, li ion charge, charge|charges ... lithium|li ... battery|batteries, 充电]
motor_driver: [motor*|stepper ... driv*|controller*, h bridge, 电机|马达]
gate_driver: [gate|mosfet|igbt|fet driver*, half bridge driver*, 栅极 驱动]
power_management: [pmic|pmics, power management ic|ics|unit, 电源管理]
transistor:
  - npn|pnp|darlington|bjt ... transistor*|amplifier*|silicon
  - ^transistor*
  - transistor|transistors|igbt|jfet$
  - digital|switching|signal|purpose|effect|power|encapsulate transistor*
  - n|p channel ... mosfet*|fet
  - ^n|p channel
  - 三极管|晶体管|场效应管
converter:
  - dc dc
  - dc to dc
  - step up|down
  - buck|boost|flyback|sepic|smps|switcher*
  - switching|inverting|switchmode regulator*|converter*|controller*
  - pwm|pfm controller*
  - charge pump*
  - switched capacitor ... inverter*|converter*|doubler*|regulator*
  - 升压|降压|电荷泵
reference: [voltage|shunt|bandgap|precision reference*, 基准源]
regulator: [ldo|ldos, linear|voltage|dropout|positive|negative regulator*, low dropout, 稳压器]
sensor:
  - sensor*|thermometer*|accelerometer*|gyroscope*|thermostat*
  - current|temperature|power|shunt ... monitor*
  - 传感器
audio_amplifier: [audio|speaker|headphone power amplifier*, audio|speaker|headphone amplifier*, class d amplifier*, 功放]
op_amp: [op amp|amps, opamp*, operational amplifier*, precision|instrumentation|rail ... amplifier*, 运算放大器|运放]
comparator: [comparator*, 比较器]
data_converter: [adc|adcs|dac|dacs|codec, a d converter*, analog to digital, digital to analog, 模数|数模]
clock: [rtcs, real time clock*, realtime clock*, rtc, clock generator*, oscillator*, 时钟]
potentiometer: [potentiometer*]
supervisor: [supervisor*, reset circuit*|ic, voltage detector*|monitor*, watchdog, 复位]
microcontroller: [microcontroller*|mcu|dsp, signal|embedded processor*, 单片机|微控制器]
memory: [eeprom|sram|dram|nvram, flash memory, 存储器]
interface: [transceiver*|serializer*|deserializer*|isolator*|uart, line driver*|receiver*, level translator*|shifter*, 收发器]
switch: [analog|load|power|spst|spdt|dpdt|limited switch*, multiplexer*|mux, 模拟开关]
amplifier: [amplifier*|lna|lnas, 放大器]
diode: [diode|diodes$, rectifier*|zener|tvs, switching|schottky|barrier|recovery|signal|protection diode*, transient voltage suppressor*, 二极管|整流]
logic: [shift register*, flip flop*, nand|nor|xor gate*, schmitt trigger*, 移位寄存器]
