"""Times rubin_sim's streak search. Reads the visits as JSON; prints CPU seconds and totals."""

import json
import os
import sys
import time

import numpy as np
from astropy.utils import iers
from rubin_sim.satellite_constellations import Constellation, starlink_tles_v2
from skyfield_data import get_skyfield_data_path

# It would download its ephemeris unless it finds one in the working folder.
os.chdir(get_skyfield_data_path())
iers.conf.auto_download = False

visits = {name: np.array(values) for name, values in json.load(sys.stdin).items()}

start = time.process_time()
constellation = Constellation(starlink_tles_v2())
lengths, counts = constellation.check_pointings(
    visits["raDeg"], visits["decDeg"], visits["startMjd"], visits["visitS"][0]
)
seconds = time.process_time() - start

print(json.dumps({"cpuS": seconds, "streaks": float(np.sum(counts)), "lengthDeg": float(np.sum(lengths))}))
