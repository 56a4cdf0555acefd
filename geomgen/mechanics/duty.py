"""The duty group of a hoisting mechanism, and what it asks of a factor."""

from geomgen.calc import Calculation
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Text
from geomgen.standards.duty import RULE_BOOKS, Duty, Rules, duty_group

GROUP_HELP = "Duty group: M1 to M8 (ISO), 1Dm to 5m (FEM) or 1M to 6M (GOST)"
RULES_HELP = "Factors: iso (with FEM), gost (33710) or classic (Gosgortekhnadzor); auto follows the group's name"


class DutyKeys(Table):
    duty: Text = key(GROUP_HELP, "M5")
    rules: Rules = key(RULES_HELP, "auto")


def design_duty(written: str, rules: Rules, calc: Calculation) -> Duty:
    """Read a group's name, and say how it was read and which rules apply."""
    duty = duty_group(written, rules)
    calc.result("duty", duty.name)
    calc.result("rules", duty.rules)
    calc.say(
        f"Duty {written} is ISO 4301 group {duty.name}, FEM {duty.fem} and GOST 25835 {duty.gost} ({duty.severity}). "
        f"Rope factors and diameter ratios follow {RULE_BOOKS[duty.rules]}."
    )
    return duty


def state_amplifying_factor(duty: Duty, calc: Calculation) -> float:
    row = duty.amplifying_row
    if row.text("name") != duty.name:
        calc.warn(f"duty_amplifying_factors.csv has no row for {duty.name}. That of {row.text('name')} was taken.")
    return calc.state(f"Amplifying factor of {duty.name}", duty.amplifying_factor, symbol="gamma_m", source=row)


def hold_to_duty(keys: Table, name: str, given: float, demanded: float, duty: Duty, calc: Calculation) -> None:
    """A safety below the duty's contradicts a duty that the job states. Otherwise it may be from other rules."""
    if given >= demanded:
        return
    if "duty" in keys.model_fields_set:
        title = f"given {name.replace('_', ' ')}, against the duty"
        cure = f"leave out either {name} or duty, or give a lighter duty"
        calc.check(title, given, at_least=demanded, cure=cure, id=f"given_{name}")
    else:
        calc.warn(f"{name} = {given:g} is below the {demanded:g} that we would take in {duty.name}.")
