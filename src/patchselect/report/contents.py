"""A paper's audit, arranged for reading: each figure with its claims, findings and parameters."""

import re
from pathlib import Path
from typing import Any

from patchselect.audit._recorded import recorded_outcomes
from patchselect.files._documents import flow
from patchselect.papers.catalogue import Folder
from patchselect.report.tally import Row, tally


def arranged(audit: dict[str, Any], about: dict[str, Any], figures: Path) -> dict[str, Any]:
    """Join a paper's audit to its `Paper.describe()`. `figures` is the folder of all figures."""
    name = audit["paper"]
    parameters = {
        section: _parameters(name, section, own) for section, own in audit["edits"].items()
    }
    claims = [row | {"choices": _in_words(row["rests_on"], parameters)} for row in audit["claims"]]
    counted = tally(claims, audit["conclusions"])
    findings = [row for rows in counted.findings.values() for row in rows]
    parts = [
        part
        | {
            "anchor": f"{name}-{part['name']}",
            "image": figures / name / f"{part['name']}.png",
            "data": figures / name / f"{part['name']}.csv",
            "claims": _about(part, claims),
            "tally": tally(_about(part, claims), []),
            "findings": _about(part, findings),
            "parameters": parameters[part["section"]],
            "edits": [each for each in parameters[part["section"]] if each["edited"]],
        }
        for part in about["parts"]
    ]
    before = recorded_outcomes()
    return about | {
        "name": name,
        "parts": parts,
        "claims": claims,
        "changed": [
            row | {"outcome_before": before[row["id"]]}
            for row in claims
            if row["edited"] and before.get(row["id"], row["outcome"]) != row["outcome"]
        ],
        "conclusions": audit["conclusions"],
        "coverage": audit["coverage"],
        "tally": counted,
        "prose": _sections(about["readme"]),
    }


def _about(part: dict[str, Any], rows: list[Row]) -> list[Row]:
    return [row for row in rows if (row["figure"] or row["section"]) == part["name"]]


def _parameters(paper: str, section: str, edits: dict[str, Any]) -> list[dict[str, str]]:
    return [
        {
            "name": name,
            "meaning": parameter.meaning,
            "origin": parameter.origin,
            "default": _brief(flow(parameter.value)),
            "edited": _brief(flow(edits[name])) if name in edits else "",
        }
        for name, parameter in Folder(paper, section).parameters.declared().items()
    ]


def _brief(text: str) -> str:
    return text if len(text) < 240 else f"{text[:120]} ... {text[-80:]}"


def _in_words(rests_on: str, parameters: dict[str, list[dict[str, str]]]) -> str:
    """Return a claim's choices, with each parameter's meaning in place of its name."""
    meanings = {
        f"{section}.{each['name']}": each["meaning"][:1].lower() + each["meaning"][1:].rstrip(".")
        for section, own in parameters.items()
        for each in own
    }
    return "; ".join(dict.fromkeys(meanings.get(each, each) for each in rests_on.split("; ")))


def _sections(readme: str) -> dict[str, str]:
    """Return the text under each second-level heading of a paper's README, if it has one."""
    text = Path(readme).read_text("utf-8", errors="replace") if readme else ""
    found = re.findall(r"^## +(.*?) *\n(.*?)(?=^## |\Z)", text, re.M | re.S)
    return {heading: body.strip() for heading, body in found}
