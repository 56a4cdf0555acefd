"""The duty group of a hoisting mechanism, and what it asks of a factor."""

from geomgen.calc import Calculation, Message
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Text
from geomgen.messages import as_message
from geomgen.standards.duty import RULE_BOOKS, Duty, Rules, duty_group

GROUP_HELP = "Duty group: M1 to M8 (ISO), 1Dm to 5m (FEM) or 1M to 6M (GOST)"
RULES_HELP = "Factors: iso (with FEM), gost (33710) or classic (Gosgortekhnadzor); auto follows the group's name"
_AGAINST_THE_DUTY = {
    "safety": "given safety, against the duty",
    "rope_safety": "given rope safety, against the duty",
    "brake_reserve": "given brake reserve, against the duty",
}


class DutyKeys(Table):
    duty: Text = key(GROUP_HELP, "M5")
    rules: Rules = key(RULES_HELP, "auto")


def design_duty(written: str, rules: Rules, calc: Calculation) -> Duty:
    """Read a group's name, and say how it was read and which rules apply."""
    duty = duty_group(written, rules)
    calc.result("duty", duty.name)
    calc.result("rules", duty.rules)
    remark = (
        "Duty {written} is ISO 4301 group {name}, FEM {fem} and GOST 25835 {gost} ({severity}). "
        "Rope factors and diameter ratios follow {rule_books}."
    )
    calc.say(
        remark,
        written=written,
        name=duty.name,
        fem=duty.fem,
        gost=duty.gost,
        severity=as_message(duty.severity),
        rule_books=as_message(RULE_BOOKS[duty.rules]),
    )
    return duty


def state_amplifying_factor(duty: Duty, calc: Calculation) -> float:
    row = duty.amplifying_row
    if row.text("name") != duty.name:
        warning = "duty_amplifying_factors.csv has no row for {group}. That of {other} was taken."
        calc.warn(warning, group=duty.name, other=row.text("name"))
    label = Message("Amplifying factor of {name}", name=duty.name)
    return calc.state(label, duty.amplifying_factor, symbol="gamma_m", source=row)


def hold_to_duty(keys: Table, name: str, given: float, demanded: float, duty: Duty, calc: Calculation) -> None:
    """A safety below the duty's contradicts a duty that the job states. Otherwise it may be from other rules."""
    if given >= demanded:
        return
    if "duty" in keys.model_fields_set:
        cure = Message("leave out either {name} or duty, or give a lighter duty", name=name)
        calc.check(_AGAINST_THE_DUTY[name], given, at_least=demanded, cure=cure, id=f"given_{name}")
    else:
        warning = "{name} = {given:g} is below the {demanded:g} that we would take in {group}."
        calc.warn(warning, name=name, given=given, demanded=demanded, group=duty.name)
