"""Records the designs of many jobs before a change that should alter none, and holds the changed code to them."""

import pickle
import sys
from argparse import ArgumentParser
from collections import Counter
from itertools import islice
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

import geomgen
from tests.support.records import WORDING, differences, jobs_of, record_of

parser = ArgumentParser(description=__doc__)
parser.add_argument("action", choices=("record", "compare"))
parser.add_argument("folder", type=Path)
parser.add_argument("kinds", nargs="*", default=list(geomgen.kinds()))
parser.add_argument("--seeds", type=int, default=40, help="how many random jobs of each kind to record")
parser.add_argument("--sheets", action="store_true", help="the starter and two random jobs, with their sheets")
parser.add_argument("--every", type=int, default=1, metavar="N", help="compare only each Nth job")
parser.add_argument("--words", action="store_true", help="list the changes of wording, and of the starter's report")
parser.add_argument("--most", type=int, default=6, help="how many differing jobs of each kind to show")
asked = parser.parse_intermixed_args()


def file_of(kind):
    return asked.folder / f"{kind}{'-sheets' if asked.sheets else ''}.pickle"


def record(kind):
    jobs = jobs_of(kind, asked.seeds)
    if asked.sheets:
        jobs = {label: jobs[label] for label in ("starter", "seed 0", "seed 1")}
    asked.folder.mkdir(parents=True, exist_ok=True)
    with file_of(kind).open("wb") as file:
        pickle.dump([(label, job, record_of(kind, job, asked.sheets)) for label, job in jobs.items()], file)
    print(f"{kind}: {len(jobs)} jobs", flush=True)


def compare(kind):
    """Gives the number of jobs that differ."""
    changed, reworded = Counter(), {}
    recorded = pickle.loads(file_of(kind).read_bytes())[:: asked.every]
    for label, job, old in recorded:
        new = record_of(kind, job, asked.sheets)
        designs = ({key: value for key, value in one.items() if key not in WORDING} for one in (old, new))
        if found := list(islice(differences(*designs, "", set()), 4)):
            changed[f"{old['verdict']} -> {new['verdict']}"] += 1
            if changed.total() <= asked.most:
                print(f"  {kind} {label} ({old['verdict']} -> {new['verdict']})", *found, sep="\n      ")
        else:
            reworded |= {
                line.partition(":")[0]: line for line in differences(old["wording"], new["wording"], "", set())
            }
        if asked.words and label == "starter":
            for sign, one, other in (("-", old, new), ("+", new, old)):
                print(*(f"  {sign} {line}" for line in Counter(one["report"]) - Counter(other["report"])), sep="\n")
    for line in reworded.values() if asked.words else ():
        print(f"  reworded {line}")
    print(
        f"{kind}: {changed.total()} of {len(recorded)} differ {dict(changed) or ''}; {len(reworded)} reworded",
        flush=True,
    )
    return changed.total()


action = record if asked.action == "record" else compare
sys.exit(sum(bool(action(kind)) for kind in asked.kinds))
