"""Fails unless the ledger of a whole run is complete, and the stand-ins still come near their targets."""
import json
import sys
from collections import Counter

with open(sys.argv[1], encoding="utf-8") as file:
    ledger = json.load(file)
figures = ledger["figures"]

bases = Counter(figure["basis"] for figure in figures)
agreeing = Counter(figure["basis"] for figure in figures if figure["verdict"] == "agrees")
for basis, count in bases.most_common():
    print(f"{basis}: {agreeing[basis]} of {count} agree")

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
