"""An hour of beam crossings toward Cygnus A with SOPP, timed once its satellites are loaded."""

import json
import os
import sys
import time

from sopp.config.builder import ConfigurationBuilder
from sopp.models.ground.receiver import Receiver
from sopp.sopp import Sopp
from skyfield_data import get_skyfield_data_path

job = json.load(sys.stdin)
job["file"] = os.path.abspath(job["file"])
# SOPP downloads the planets unless it finds them in the working directory.
os.chdir(get_skyfield_data_path())
site = job["site"]
builder = ConfigurationBuilder()
builder.set_facility(
    site["latitudeDeg"], site["longitudeDeg"], site["heightM"], "site", Receiver(beamwidth=3)
)
builder.set_time_window(job["startUtc"], job["endUtc"])
builder.set_frequency_range(bandwidth=10, frequency=1420)
builder.set_observation_target(declination="40d44m02.1s", right_ascension="19h59m28.36s")
builder.set_runtime_settings(concurrency_level=1)
builder.load_satellites(job["file"])
engine = Sopp(builder.build())

started = time.process_time()
crossings = engine.get_satellites_crossing_main_beam()
print(json.dumps({"cpuS": time.process_time() - started, "crossingCount": len(crossings)}))
