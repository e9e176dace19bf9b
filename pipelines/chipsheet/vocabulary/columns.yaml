# Column headings of specification tables, in the phrase language of parameters.yaml. The first role that fits decides.
roles:
  unit: [^unit|units|uni|uom$, ^uni ts|t$, ^unit|units limit|limits$, 单位, 單位, 単位]
  condition: [condition*|conditon*|conditio*|testcondition*|comment*|remark*, ^test|testing$, ^mode|device|part|grade|version|pins|pin$,
              ^temp|temperature|ta|tj|vcc|vdd$, 条件, 备注, 條件, 備考]
  note: [^note|notes|footnote|footnotes|figure|fig|reference|circuit|circuits$, test circuit|level|fig*, 测试电路, 注释]
  index: [^param|parameter no|number$]
  symbol: [^symbol|symbols|symbal|simbol|sym|symb|syms|sign|abbreviation$, 符号, 符號, 記号]
  name: [parameter*|characteristic*|charateristic*|description|item|items|metric|paramter*|parametr*, ^name|function|test|specification$, ^esd model$,
         参数, 參數, 項目, 项目, 名称, 描述, 说明, 特性]
  package: [^package*, 封装]
  value: [^value|values|rating|ratings|limit|limits|range|ranges|spec|specification|specifications|standard|level$,
          ^rated|limit|limiting|standard|rating|parameter|absolute value|values|range$, ^maximum rating|ratings$, ^absolute maximum rating|ratings$,
          ^withstand threshold|voltage$,
          ^数值, ^范围, ^额定值, ^額定值, ^定格, ^值$, 极限值, 参数范围, 规格]

bounds:
  min: [min, vmin, minimum, mini, 最小, 最小值, 最小値, 下限]
  typ: [typ, typical, nom, nominal, tpy, 典型, 典型值, 标准值, 标准, 標準, 標準値]
  max: [max, vmax, maximum, maxi, 最大, 最大值, 最大値, 上限]

# Words that tell a row's dimension from its name, for a unit that is merged with a neighbour's or damaged.
dimensions:
  "": [ratio, gain, factor, coefficient, multiplier]
  S: [transconductance, conductance, admittance, gm, gfs]
  ohm: [resistance, resistor, impedance, ron, rdson, 电阻]
  degC: [temperature, temp, thermal shutdown|hysteresis|protection, 温度]
  s: [time, delay, period, width, duration, timer, timeout, 时间]
  Hz: [frequency, bandwidth, 频率]
  F: [capacitance, 电容]
  W: [dissipation, 功耗]
  A: [current, leakage, 电流]
  V: [voltage, voltages, threshold, 电压]
  "%": [duty, efficiency, accuracy]

# Names that say nothing without the heading above them.
dependent_names: [^threshold|hysteresis|rising|falling|high|low|accuracy|range|on|off|min|max|typ|tolerance$,
                  ^rising|falling|trip|high|low|upper|lower threshold|edge|level|point$]

# Names that take their key from the group heading above them.
vague_names: [threshold|hysteresis|rising|falling|trip|frequency, ^voltage|current|temperature|range$, level|voltage high|low,
              ^high|low level|voltage$]

# Headings that no table of specifications has.
foreign_columns: [^cmd|command code|name, ^register|hex address, ^address$, ^bit|bits$, ^r w$, package option|description|drawing,
                  ^ordering|order|orderable, ^manufacturer|supplier|vendor$]

# Headings of a row of ranks, each over its own range of one figure.
rank_columns: [^classification|rank|ranks|ranking$]

# Headings of the first column in ratings that have a column for each quantity.
transposed_columns: [^package*, ^range|grade$]
