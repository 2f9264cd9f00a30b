import json
from argparse import Namespace
from dataclasses import asdict
from typing import Any

from calcs.examples.verification import Verification, verify_all


def run(options: Namespace) -> int:
    verifications = verify_all()
    agrees = all(each.agrees for each in verifications)
    if options.json:
        print(json.dumps({"agrees": agrees, "examples": list(map(_as_json, verifications))}, indent=2))
    else:
        print("\n\n".join(map(_as_text, verifications)))
    return 0 if agrees else 1


def _as_json(verification: Verification) -> dict[str, Any]:
    example = verification.example
    values = [
        {**asdict(finding), "difference_percent": finding.difference, "agrees": finding.agrees}
        for finding in verification.findings
    ]
    return {
        "key": example.key,
        "title": example.title,
        "source": example.source,
        "agrees": verification.agrees,
        "values": values,
    }


def _as_text(verification: Verification) -> str:
    findings = verification.findings
    rows = [["Quantity", "Unit", "Published", "Recomputed", "Ours", "Difference", ""]]
    rows += [[each.quantity, each.unit, *each.cells, "" if each.agrees else "OFF"] for each in findings]
    width = max(len(row[0]) for row in rows)
    table = [f"{row[0]:<{width}} {row[1]:<5}{''.join(f'{c:>12}' for c in row[2:])}".rstrip() for row in rows]
    verdict = f"{verification.agreeing} of {len(findings)} values match the recomputed ones."
    return "\n".join([verification.example.title, "", *table, "", verdict])
