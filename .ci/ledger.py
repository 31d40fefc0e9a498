"""Prints the rows of docs/ledger.md's totals, and fails unless the ledger of a whole run is complete and the stand-ins
still come near their targets."""
import json
import sys
from collections import Counter

with open(sys.argv[1], encoding="utf-8") as file:
    ledger = json.load(file)
figures = ledger["figures"]


def count(figures):
    """How many figures have each basis, and how many of those agree."""
    agreeing = [figure for figure in figures if figure["verdict"] == "agrees"]
    return Counter(figure["basis"] for figure in figures), Counter(figure["basis"] for figure in agreeing)


def row(name, studies):
    own = [figure for figure in figures if figure["study"] in studies]
    bases, agreeing = count(own)
    judged = ("fitted", "held-out", "recomputed")
    shares = [f"{agreeing[basis]:,} of {bases[basis]:,}" if bases[basis] else "" for basis in judged]
    discrepancies = sum(each["study"] in studies for each in ledger["discrepancies"])
    contradicted = sum(figure["verdict"] == "source-inconsistent" for figure in own)
    print("|", " | ".join(map(str, [name, f"{len(own):,}", *shares, bases["unavailable"], discrepancies, contradicted])), "|")


names = sorted(study["name"] for study in ledger["studies"])
for name in names:
    row(f"`{name}`", [name])
row("All", names)

bases, agreeing = count(figures)
forgotten = [figure["id"] for figure in figures if (figure["reason"] or "").startswith("No notebook")]
unjudged = [each["id"] for each in ledger["discrepancies"] if each["changesConclusion"] is None]
unexplained = bases["held-out"] - sum(table["figures"] for table in ledger["heldOut"])
faults = {
    "fewer than 1,000 figures": len(figures) < 1000,
    "under 90% of the fitted figures agree": agreeing["fitted"] < 0.9 * bases["fitted"],
    "over 10% of the figures are unavailable": bases["unavailable"] > 0.1 * len(figures),
    f"no notebook computes {forgotten}": forgotten,
    f"no published.json says whether {unjudged} change a conclusion": unjudged,
    f"{unexplained} held-out figures have no note": unexplained,
}
sys.exit("; ".join(fault for fault, found in faults.items() if found) or None)
