# Mend or add a value that was read wrongly. `was` ties a correction to what the datasheet prints now:
# when a new revision prints something else, the correction is not applied and becomes a finding.
format: 1
corrections:
#  - part: XY1234
#    row: {parameter: shutdown_current}
#    was: {max: 1 mA}
#    set: {max: 1 uA}
#    reason: The vendor's errata sheet gives microamperes.
#  - part: XY1234
#    add: {section: electrical, name: Switching frequency, typ: 1.2 MHz, page: 6}
#    reason: Printed only in a graph.
