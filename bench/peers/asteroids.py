"""Times rubin_sim's DirectObs or ChebyFits on OpenOrb. Objects are known by their row numbers."""

import io
import json
import os
import sqlite3
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
from openorb_data import write_openorb_data

job = json.load(sys.stdin)
data = Path(job["dataFolder"]).resolve()

scratch = tempfile.TemporaryDirectory()
folder = Path(scratch.name)
write_openorb_data(folder, data / "ObsCodes.txt")
(folder / "movingObjects").symlink_to(data / "sed")
os.environ["OORB_DATA"] = os.environ["RUBIN_SIM_DATA_DIR"] = scratch.name

from rubin_sim.moving_objects import ChebyFits, DirectObs, Orbits

table = pd.read_csv(io.StringIO(job["orbitsCsv"]))
orbits = Orbits()
orbits.set_orbits(table.assign(obj_id=range(len(table))))


def survey():
    visits = pd.read_sql("select * from observations", sqlite3.connect(job["visitsFile"]))
    visits["night"] = visits["observationStartMJD"].astype(int)
    # Its default rough pass is two-body, and loses some rows.
    finder = DirectObs(
        footprint="circle",
        r_fov=job["radiusDeg"],
        prelim_eph_mode="nbody",
        eph_file=str(folder / "de405.dat"),
        filter_col="filter",
    )
    finder.read_filters(filter_dir=data / "bandpass", v_dir=data / "bandpass")
    started = time.process_time()
    rows = finder.run(orbits, visits.to_records(index=False))
    cpu_s = time.process_time() - started
    return {"cpuS": cpu_s, "rows": rows[["obj_id", "observationId", "ra", "dec"]].tolist()}


def fit():
    fitter = ChebyFits(orbits, job["startMjd"], job["spanDays"])
    started = time.process_time()
    fitter.calc_segment_length()
    fitter.calc_segments()
    return {"cpuS": time.process_time() - started, "segmentCount": len(fitter.coeffs["obj_id"])}


print(json.dumps(survey() if "visitsFile" in job else fit()))
