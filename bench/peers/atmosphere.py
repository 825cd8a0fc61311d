"""Attenuation of slant paths with pycraf, without the sky brightness, which would double its time."""

import json
import sys
import time

import numpy as np
from astropy import units as u
from pycraf import atm

job = json.load(sys.stdin)
frequencies = np.array(job["frequenciesGHz"]) * u.GHz

started = time.process_time()
layers = atm.atm_layers(frequencies, atm.profile_standard)
attenuations = []
for elevation in job["elevationsDeg"]:
    attenuation, _, _ = atm.atten_slant_annex1(elevation * u.deg, 0 * u.m, layers, do_tebb=False)
    attenuations.append(attenuation.value)
cpu_s = time.process_time() - started

print(json.dumps({"cpuS": cpu_s, "zenithDb": attenuations[-1].tolist()}))
