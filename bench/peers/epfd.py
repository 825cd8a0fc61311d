"""One iteration of an EPFD study with cysgp4 and pycraf, for satellites above the horizon only."""

import json
import sys
import time

import cysgp4
import numpy as np
from astropy import units as u
from pycraf import antenna, conversions, geometry

job = json.load(sys.stdin)
site = job["site"]
cysgp4.set_num_threads(1)

started = time.process_time()
satellites = np.array(cysgp4.tles_from_text(job["tle"]))
observer = cysgp4.PyObserver(site["longitudeDeg"], site["latitudeDeg"], site["heightM"] / 1000)
mjds = job["startMjd"] + np.arange(job["stepCount"]) / 86400
topocentric = cysgp4.propagate_many(
    mjds[:, np.newaxis],
    satellites[np.newaxis, :],
    observer,
    do_eci_pos=False,
    do_eci_vel=False,
    do_geo=False,
)["topo"]
is_up = topocentric[..., 1] > 0
azimuth = topocentric[..., 0][is_up] * u.deg
elevation = topocentric[..., 1][is_up] * u.deg
flux_per_watt = 1 / (4 * np.pi * (1000 * topocentric[..., 2][is_up]) ** 2)

diameter = job["diameterM"] * u.m
wavelength = (job["frequencyMHz"] * u.MHz).to(u.m, equivalencies=u.spectral())
per_watt = []
for pointing in job["pointings"]:
    off_axis = geometry.true_angular_distance(
        pointing["azimuthDeg"] * u.deg, pointing["elevationDeg"] * u.deg, azimuth, elevation
    )
    gain = antenna.ras_pattern(off_axis, diameter, wavelength).to_value(conversions.dimless)
    per_watt.append(float(np.dot(flux_per_watt, gain)) / job["stepCount"])

print(json.dumps({"cpuS": time.process_time() - started, "perWatt": per_watt}))
