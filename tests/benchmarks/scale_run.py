"""One run of the scale benchmark: solves the edges in a file, then asks for steps and certificate. Linux only."""

import gc
import json
import marshal
import re
import sys
import time
from pathlib import Path

import branchocracy


def peak_megabytes() -> float:
    # getrusage would also count the parent's memory from before the exec.
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024 / 1e6


def main(path: str, options: str) -> None:
    idle = peak_megabytes()
    edges = marshal.loads(Path(path).read_bytes())
    gc.collect()
    start = time.process_time()

    def measured() -> dict[str, float]:
        gc.collect(0)  # The solver puts this collection off, so it belongs on the solver's bill.
        return {"seconds": time.process_time() - start, "peak": peak_megabytes(), "added": peak_megabytes() - idle}

    answer = branchocracy.solve(edges, **json.loads(options))
    solved = measured()
    if not (answer.steps and answer.certificate):
        sys.exit(f"There is no solution to measure. {answer.reason}")
    print(json.dumps({"solved": solved, "explained": measured()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
