"""P.452-16 with pycraf over one SRTM tile: a loss map, or the loss along a path."""

import json
import os
import resource
import sys
import time

import numpy as np
from astropy import units as u
from pycraf import pathprof

job = json.load(sys.stdin)
pathprof.SrtmConf.set(srtm_dir=os.path.dirname(job["tile"]), download="never")
pathprof.set_num_threads(1)
site = (job["site"]["longitudeDeg"] * u.deg, job["site"]["latitudeDeg"] * u.deg)
radio = (
    job["frequencyMHz"] * u.MHz,
    288.15 * u.K,
    1013 * u.hPa,
    job["telescopeHeightM"] * u.m,
    job["transmitterHeightM"] * u.m,
    2 * u.percent,
)

started = time.process_time()
if "to" in job:
    end = (job["to"]["longitudeDeg"] * u.deg, job["to"]["latitudeDeg"] * u.deg)
    terrain = pathprof.height_path_data(*site, *end, job["stepM"] * u.m)
    surveyed = time.process_time()
    losses = pathprof.atten_path_fast(*radio, terrain, version=16)
else:
    terrain = pathprof.height_map_data(
        *site,
        1 * u.deg,
        1 * u.deg,
        map_resolution=job["resolutionArcsec"] * u.arcsec,
        do_cos_delta=False,
    )
    surveyed = time.process_time()
    losses = pathprof.atten_map_fast(*radio, terrain, version=16)
ended = time.process_time()

answer = {
    "cpuS": ended - started,
    "lossS": ended - surveyed,
    "memoryMb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6,
    "lossDb": np.nan_to_num(losses["L_b"].value).ravel().tolist(),
}
print(json.dumps(answer))
