"""A noisy observation of point sources and satellites with tab-sim, on one core."""

import json
import os
import sys
import tempfile
import time

# JAX and Dask size their thread pools by the cores that the process may use.
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

import dask
import jax
import numpy as np

jax.config.update("jax_enable_x64", True)
from tabsim.dask.observation import Observation

dask.config.set(scheduler="synchronous")
job = json.load(sys.stdin)
centre = job["centre"]
sources = job["sources"]

# tab-sim 0.0.13 takes positions only from a file.
folder = tempfile.TemporaryDirectory()
table = os.path.join(folder.name, "array.itrf.txt")
np.savetxt(table, job["antennasM"])

started = time.process_time()
observation = Observation(
    latitude=centre["latitudeDeg"],
    longitude=centre["longitudeDeg"],
    elevation=centre["heightM"],
    ra=job["raDeg"],
    dec=job["decDeg"],
    freqs=np.array([job["frequencyHz"]]),
    SEFD=np.array([job["sefdJy"]]),
    times_mjd=job["startMjd"] + np.arange(job["integrationCount"]) * job["integrationS"] / 86400,
    int_time=job["integrationS"],
    ITRF_path=table,
    dish_d=job["dishDiameterM"],
    n_int_samples=job["sampleCount"],
)
observation.addAstro(
    I=np.array([source["fluxJy"] for source in sources]).reshape(-1, 1, 1),
    ra=np.array([source["raDeg"] for source in sources]),
    dec=np.array([source["decDeg"] for source in sources]),
)
observation.addTLESatelliteRFI(
    Pv=np.full((len(job["tles"]), 1, 1), job["eirpWPerHz"]),
    norad_ids=job["ids"],
    tles=np.array(job["tles"]),
)
observation.calculate_vis()
observed, interference = dask.compute(observation.vis_obs, observation.vis_rfi)
cpu_s = time.process_time() - started

print(json.dumps({"cpuS": cpu_s, "meanInterferenceJy": float(np.abs(interference).mean())}))
