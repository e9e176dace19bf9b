# What tells a datasheet from other documents, and its part numbers from other codes.
# Lists of phrases are written as parameters.yaml describes.

# Documents that are not datasheets, by what their title or first sentence calls them.
other_kinds:
  an evaluation-kit manual:
    - evaluation|eval|ev|demo|demonstration|development|design|starter kit*|board*|system*|module*|platform*|circuit|manual
    - evaluation ev kit*
    - evkit*|evsys*|evm
    - ^evaluates|evaluate
    - peripheral module
    - 评估板|评估模块|开发板
  an application note: [application|app|design|technical note|report|brief, reference design, white paper, 应用笔记|应用指南]
  a manual: [user|users|reference|firmware|hardware|programming|instruction ... manual|guide, 用户指南]
  an errata sheet: [errata, 勘误]
  a change notice: [product|process change notice|notification]
# A line with one of these points to such a document, rather than being its title.
pointers: [available|request|see|refer|order|ordering|click|download|support|tools|related|includes|included|contents]

# Headings that only a datasheet has. They outweigh a title like those above.
ratings_headings: [absolute max*|rating*, maximum rating*, limiting values, 极限参数|最大额定|绝对最大]
# Headings that most datasheets have.
usual_headings:
  - features|特性|特点|特征
  - description|descriptions|overview|概述|描述|简介
  - characteristics|specifications|电气
  - pin|pins|pinout|pinning|引脚|管脚
  - operating conditions|rating*
  - ordering|order information|guide
  - package|packaging|outline|封装
  - register|registers|寄存器
# Words over the number columns of a table of ratings or characteristics.
value_columns: [min|max|typ|minimum|maximum|typical|value|values|rating|ratings|unit|units|limit|limits|symbol, 单位|最大|符号]
type_columns: [^type number, ^型号]
history_columns: [rev|revision|version|issue|版本]
# Words over a table of order codes, components, related parts or revisions.
order_columns: [order*|marking|mark|reel|shipping|packing|manufacturer|supplier|vendor|comments|designation|qty|date]
marking_labels: [marking*|partmarking|mark, 丝印]
# Words that make a table of markings a table of order codes.
packing_columns: [order*|package|packages|packing|packaging|reel|shipping|delivery|qty|quantity|status|temp*, 封装|包装]
# The first cell of a table that sorts a transistor's gain into classes.
class_labels: [classification|rank|ranks, ^class|group|grade$, 档位|分档]
order_captions: [ordering information|options|guide, 订购信息]
# Lines near the top that are not the title.
not_titles:
  - ^data sheet$
  - ^datasheet$
  - ^preliminary|advance|product|technical|objective ... sheet|datasheet|specification*|information|data|preview|folder$
  - not recommended
  - click|visit|contact|copyright|www|tel|fax|phone|rev|page|figure|table|trademark*|warranty|notice
  - block|functional|application|operating|simplified|marking diagram*|circuit*|schematic*
  - ^typical|pin|ordering|package|absolute|maximum|electrical|mechanical|thermal|marking ... application*|configuration*|assignment*|information|rating*|characteristics|data
  - switching|amplifier applications$
  - inc|ltd|corp|corporation|incorporated|co|gmbh|semiconductor|semiconductors|request|ver|version|issue|有限公司
  - ^特性|特点|概述|描述|应用|功能特点
  - ^detailed|application|applications description|information
  - ^applications|application|features|description|descriptions|benefits|contents$
  - general|product description*|profile|overview
  - key|benefits ... features
  - features and benefits
  - ^halogen|lead|rohs|pb

# A part under or after one of these labels is another part; so is one that follows a cue in its sentence.
other_part_labels: [complement*|compatible|replace*|equivalent|alternative|similar|successor|upgrade*|companion, 互补|兼容|替代]
other_part_cues: [see|refer|use|used|consider|recommended|instead|than|unlike|like|with|drives]

# Letters that start a code which is no part number: packages, standards, signals.
not_part_prefixes: [
  SOT, SOD, TSOT, TO, DO, SC, SO, SOP, SOIC, SSOP, TSSOP, HTSSOP, MSOP, ESOP, HSOP, QSOP, TSOP, VSSOP, DIP, PDIP, SIP,
  CERDIP, QFN, TQFN, WQFN, VQFN, UQFN, DFN, TDFN, UDFN, WDFN, SON, WSON, HVSON, QFP, LQFP, TQFP, BGA, LGA, CSP, WLP,
  WLCSP, LFCSP, PLCC, MO, MS, CASE, JESD, JEDEC, MIL, STD, J-STD, MIL-STD, IEC, IEEE, EIA, TIA, EN, UL, AEC, AEC-Q, Q, RS,
  CISPR, IPC, ISO, VDE, FR, SHA, AES, CRC, USB, DDR, REV, VER, NOTE, PIN, FIG, TABLE, PAGE, BIT, REG, LED, GPIO, SEG, GRID,
  OUT, VOUT, VIN, VDD, VCC, GND, CH, BASE, LEAD]
# These prefixes start part numbers too, when this many digits or more follow.
part_prefix_digits: {SC: 4, SO: 4, MS: 4, EN: 4, RS: 4, ISO: 4, CH: 3, USB: 4, LED: 4, REG: 3, Q: 4, SIP: 4, FR: 3, UL: 5}
