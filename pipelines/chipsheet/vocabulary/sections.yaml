# Headings, in the phrase language of parameters.yaml. The first entry that fits decides.

sections:
  absolute_maximum: [absolute|abs|absolut ... max*|rating*|ragings, maximum|max|limiting|stress rating*, limiting values, grenzwerte,
                     absolutemaximum*, maximumratings, ^maximum limits, 极限, 最大额定, 绝对最大, 最大绝对, 最大額定, 極限, 最大定格]
  esd: [esd|handling|electrostatic ... rating*|protection|characteristics|performance, ^esd$]
  operating: [recommend* ... operat*|conditions|ratings, ^operating|operation|operational|working conditions|condition|rating*|range*|limits,
              normal|allowable|specified|guaranteed ... operating range*|conditions, ^temperature ranges|specifications$, 推荐工作, 工作条件, 工作范围, 建议工作, 推荐使用]
  thermal: [thermal information|resistance*|characteristic*|data|metric*|properties|specifications|ratings|impedance,
            dissipation rating*, 热阻, 热特性]
  timing: [timing*, transition items, transfer time, switching|ac|dynamic ... characteristic*|spec*|parameters, 时序, 开关特性, 交流特性]
  electrical: [electrical*|electric|eletrical, characteristic|characteristics|specifications|specification,
               quick reference, hfe|gain ... classification|rank*, kennwerte, sensor performance, 电气, 电特性, 电参数, 电学, 直流特性, 电性能, 技术参数, 電氣, 電気的]

# Headings under which a table of figures is not the chip's own specification.
other: [design requirement*|parameter*|example|procedure|specification*, application*, typical performance|operating|characteristics,
        component*|inductor*|capacitor*|crystal*|diode*|mosfet* ... select*|list|recommend*|suggest*|vendor*|supplier*,
        bill of material*, related parts|products, revision history, contents, ordering|order information|guide,
        tape|reel|reflow|soldering|packing|packaging|outline|mechanical, package dimension*|drawing*|option*|materials,
        pin description*|function*|configuration*|assignment*, feature|features, detailed|general|functional description,
        theory of operation, evaluation, performance summary, 应用, 封装, 订购]

# Of those, the ones that only end the section before; a table with Min and Max under them is still a specification.
neutral: [application*, typical performance|operating|characteristics, ordering|order information|guide,
          pin description*|function*|configuration*|assignment*, feature|features, detailed|general|functional description,
          theory of operation, 应用]

# Rows that belong to another section than their table's.
esd_rows: [esd|vesd|electrostatic|hbm|cdm, human body, machine model, charge* device model, 静电]

# Rows inside a table that start a new section, rather than a group within one.
titles_in_tables: [recommend*, operating conditions|ratings, electrical characteristics, 推荐]

# Rows that are characteristics, in a table titled as both maximum ratings and characteristics.
measured_rows: [typical, forward voltage, reverse|leakage ... current, capacitance, recovery time]
