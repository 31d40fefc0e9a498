"""Fails if real patients' skewed answers get a suspect-code finding, or if their true missing codes get none.

Usage: suspects.py FOLDER COMMAND...
"""
import csv
import json
import subprocess
import sys
from pathlib import Path

# The NHS files are the only ones that keep their codes for no answer.
CODES = {"oxford-hip.csv": "9,999", "oxford-knee-sample.csv": "9,999"}


def is_number(cell):
    return cell in ("", "NA") or cell.lstrip("-").replace(".", "", 1).isdigit()


def suspects(path, *options):
    with open(path, encoding="utf-8", newline="") as file:
        columns = [column[0] for column in zip(*csv.reader(file)) if all(map(is_number, column[1:]))]
    command = [*sys.argv[2:], "describe", path, "--items", ",".join(columns), "--json", *options]
    findings = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["findings"]
    return [finding["message"] for finding in findings if finding["code"] == "suspect-code"]


files = sorted(Path(sys.argv[1]).glob("*.csv"))
faults = [] if files else ["there are no files"]
for path in files:
    codes = CODES.get(path.name)
    faults += [f"{path.name}: {message}" for message in suspects(path, *(["--missing-codes", codes] if codes else []))]
    if codes and not suspects(path):
        faults.append(f"{path.name}: its missing codes were not noticed")
print(f"{len(files)} files of patients' answers were screened.")
sys.exit("\n".join(faults) or None)
