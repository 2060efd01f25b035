"""How long things take. Arguments: groups of Timings.cpp (extract, streets, tables, files, window, memory); default: all."""
import sys
import subprocess
import time

from common import BIN, header, row, run

if __name__ == "__main__":
    header("What", "Measured", "Target")
    began = time.perf_counter()
    run(BIN / "tandem-timings", "first-window")
    row("From the start of the process to its first window, and out again", f"{time.perf_counter() - began:.2f} s", "1.5 s")
    groups = sys.argv[1:] or ["extract", "streets", "tables", "files", "window", "memory"]
    subprocess.run([BIN / "tandem-timings", *groups], check=True)
