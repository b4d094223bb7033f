"""One run of the scale benchmark: solves the edges in a file, then asks for steps and certificate. Linux only."""

import gc
import json
import marshal
import re
import sys
import time
import tracemalloc
from pathlib import Path

import branchocracy


def peak_megabytes() -> float:
    # getrusage would also count the parent's memory from before the exec.
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024 / 1e6


def main(path: str, options: str, *flags: str) -> None:
    edges = []
    with open(path, "rb") as file:
        while file.peek(1):
            edges += marshal.loads(marshal.load(file))
    gc.collect()
    if "--trace" in flags:
        tracemalloc.start()
    loaded, start = peak_megabytes(), time.process_time()

    def measured() -> dict[str, float]:
        gc.collect(0)  # The solver puts this collection off, so it belongs on the solver's bill.
        seconds, peak = time.process_time() - start, peak_megabytes()
        return {"seconds": seconds, "peak": peak, "added": peak - loaded, "traced": tracemalloc.get_traced_memory()[1]}

    answer = branchocracy.solve(edges, **json.loads(options))
    solved = measured()
    if not (answer.steps and answer.certificate):
        sys.exit(f"There is no solution to measure. {answer.reason}")
    print(json.dumps({"solved": solved, "explained": measured()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
