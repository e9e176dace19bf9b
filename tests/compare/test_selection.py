import pytest

from chipsheet.compare.figures import catalogue
from chipsheet.compare.selection.requirements import parse_requirements
from chipsheet.compare.selection.verdicts import judge
from chipsheet.errors import ChipsheetError
from chipsheet.sim.behaviour import Behaviour, ResistorLaw, ResistorPoint
from compared_chips import VOCABULARY, package, pump_driver, sheet, spec, warehouse


@pytest.fixture(scope="module")
def db():
    resistor = ResistorLaw(pin="RSET", table=(ResistorPoint(resistance=5e3, current=0.02),))
    return warehouse(
        sheet(
            "SURE",
            spec("quiescent_current", None, 0.001, 0.002),
            spec("supply_voltage", 2.7, None, 5.5),
            spec("switching_frequency", 8e5, 1e6, 1.3e6),
            spec("total_led_current", 0, None, 0.1, section="operating"),
            spec("ambient_temperature", -40, None, 85, section="operating"),
            spec("thermal_hysteresis", typ=20),
            spec("logic_high", 1.3),
            spec("supply_voltage", 3.1, None, 3.6, name="Logic supply"),
            package(),
        ),
        sheet(
            "TYP",
            spec("quiescent_current", typ=0.001, at="1x mode"),
            spec("quiescent_current", typ=0.004, at="2x mode"),
            spec("supply_voltage", high=6, section="absolute_maximum"),
            spec("switching_frequency", high=2e6),
        ),
        sheet(
            "LDO",
            spec("output_voltage", 3.2, 3.3, 3.4),
            spec("output_voltage", 1.75, 1.8, 1.85),
            spec("output_voltage", 3.1, None, 3.5, "-40°C ≤ TA ≤ 85°C"),
            package("DIP-8", 8.0),
            package("DFN-8", None),
            spec("output_current", 0.3, 0.45),
            spec("supply_voltage", 4, None, 40),
            family="regulator",
        ),
        models=[pump_driver("SURE"), Behaviour(part="TYP", channels=("D1", "D2"), full_scale=(resistor,))],
    )


def result(db, part, *texts, vf=None):
    results = judge(db, parse_requirements(texts, VOCABULARY), catalogue(VOCABULARY), vf)
    return next(each for each in results if each.part == part)


@pytest.mark.parametrize(
    ("part", "requirements", "verdict", "reason"),
    [
        ("SURE", "quiescent_current<=2mA", "pass", "2 mA max"),
        ("SURE", "quiescent_current<2mA", "fail", "2 mA max"),
        ("SURE", "iq ≤ 1500 µA", "fail", "2 mA max"),
        ("TYP", "quiescent_current<=1.5mA", "pass", "typical, not guaranteed"),
        ("TYP", "quiescent_current<=1.5mA", "pass", "not met at 2x mode: 4 mA"),
        ("TYP", "quiescent_current<=1.5mA @ 2x mode", "fail", "4 mA"),
        ("SURE", "quiescent_current<=9mA @ 2x mode", "unknown", "for these conditions"),
        ("LDO", "quiescent_current<=1A", "unknown", "not found"),
        ("SURE", "supply_voltage=3V..4.2V", "pass", "2.7 to 5.5 V"),
        ("SURE", "supply_voltage=3V..4.2V", "pass", "not met at Logic supply: 3.1 to 3.6 V"),
        ("SURE", "logic_high<=1.8V", "pass", "logic_high 1.3 V"),
        ("SURE", "logic_high<=1.2V", "fail", "needs ≤1.2 V"),
        ("SURE", "works from 2.5 V to 4.2 V", "fail", "2.7 to 5.5 V"),
        ("SURE", "3 <= vin <= 6", "fail", "2.7 to 5.5 V"),
        ("SURE", "works from -40 to 85 °C", "pass", "ambient_temperature"),
        ("SURE", "temperature = -40C..105C", "fail", "-40 to 85 °C"),
        ("SURE", "supply_voltage_min<=2.7V", "pass", "supply_voltage_min 2.7 V"),
        ("LDO", "supply>=3V; supply<=4.2V", "fail", "4 to 40 V"),
        ("TYP", "supply_voltage=5V", "unknown", "not found"),
        ("TYP", "supply_voltage=12V", "fail", "6 V abs. max"),
        ("SURE", "frequency=0.7MHz to 1.4MHz", "pass", "switching_frequency"),
        ("SURE", "frequency=0.9..1.4MHz", "fail", "800 kHz min"),
        ("TYP", "frequency>=1MHz", "unknown", "no min or typical"),
        ("TYP", "frequency>=3MHz", "fail", "2 MHz max"),
        ("LDO", "output_voltage=3.3V", "pass", "3.3 V"),
        ("LDO", "output_voltage=2.5V", "fail", "1.8 V, 3.3 V"),
        ("LDO", "output_voltage=3.45V", "fail", "1.8 V, 3.3 V"),
        ("LDO", "area<=9mm2", "unknown", "no size was read for DFN-8"),
        ("SURE", "area<9mm2", "fail", "9 mm²"),
        ("LDO", "output_current>=400mA", "fail", "300 mA"),
        ("SURE", "thermal_hysteresis>=10", "pass", "typical"),
        ("SURE", "package=qfn|dfn; gains=2x; control=pulse; height<=1mm; family=led driver", "pass", "TQFN-16"),
        ("SURE", "package=QFN-1", "fail", "TQFN-16"),
        ("SURE", "control!=pulse", "fail", "pulse count"),
        ("SURE", "channels>=4; led_current>=25mA", "pass", "4 x 25 mA = 100 mA is right at the total limit"),
        ("SURE", "channels>=4; led_current>=30mA", "fail", "120 mA exceeds the total limit of 100 mA"),
        ("SURE", "channels>=2; led_current=30mA", "pass", "led_current 30 mA"),
        ("TYP", "led_current>=20mA", "pass", "20 mA"),
        ("TYP", "led_current>=25mA", "unknown", "no rating"),
        ("TYP", "led_current>=25mA; channels>2", "fail", "channels 2"),
        ("SURE", "lowest_supply<=2.6V", "pass", "4 LEDs at 20 mA"),
        ("SURE", "lowest_supply<=2.6V; channels=4; led_current=25mA", "fail", "4 LEDs at 25 mA"),
    ],
)
def test_verdicts(db, part, requirements, verdict, reason):
    found = result(db, part, *requirements.split("; "))
    assert found.verdict == verdict
    assert reason in found.reason


def test_guaranteed_passes_come_first(db):
    results = judge(db, parse_requirements(["iq<=3mA"], VOCABULARY), catalogue(VOCABULARY))
    assert [(r.part, r.verdict, r.typical) for r in results] == [
        ("SURE", "pass", False),
        ("TYP", "pass", True),
        ("LDO", "unknown", False),
    ]


def test_the_forward_voltage_reaches_the_model(db):
    assert result(db, "SURE", "lowest_supply<=2.6V", vf=3.6).verdict == "fail"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("led_curent>=25mA", "did you mean led_current"),
        ("led_current>=25", "give 25 a unit"),
        ("led_current>=25V", "is in A, not in V"),
        ("led_current>=25MA", "not a number"),
        ("channels>=6mA", "a plain number"),
        ("supply>=3V..4V", "does not go with a range"),
        ("package>=QFN", "use = or !="),
        ("iq<=1mA @ idle", "after @"),
        ("six LEDs please", "write it like"),
    ],
)
def test_a_wrong_requirement_says_what_to_write(text, message):
    with pytest.raises(ChipsheetError, match=message):
        parse_requirements([text], VOCABULARY)
