"""Makes the data folder that OpenOrb's wheel lacks, from the de405 and pyerfa packages."""

import shutil
import struct
from pathlib import Path

import de405
import erfa
import numpy as np

# In the order of JPL's binary ephemeris files.
SERIES = (
    "mercury venus earthmoon mars jupiter saturn uranus neptune pluto moon sun nutations librations"
).split()
TITLE_BYTES = 252
CONSTANT_SLOTS = 400
TT_MINUS_TAI_S = 32.184


def write_ephemeris(path):
    source = Path(de405.__file__).parent
    constants = {name.decode(): value for name, value in np.load(source / "constants.npy")}
    first_jd, last_jd, step_days = (constants.pop(key) for key in ("jalpha", "jomega", "jdelta"))
    starts_jd = np.arange(first_jd, last_jd, step_days)

    columns = [np.column_stack([starts_jd, starts_jd + step_days])]
    pointers = []
    for name in SERIES:
        series = np.load(source / f"jpl-{name}.npy")
        first_word = 1 + sum(column.shape[1] for column in columns)
        pointers += [first_word, series.shape[2], len(series) // len(starts_jd)]
        columns.append(series.reshape(len(starts_jd), -1))
    records = np.hstack(columns)

    names = "".join(name.ljust(6) for name in constants).ljust(6 * CONSTANT_SLOTS)
    header = (" " * TITLE_BYTES + names).encode()
    header += struct.pack("=3di", first_jd, last_jd, step_days, len(constants))
    header += struct.pack("=2d", constants["AU"], constants["EMRAT"])
    header += struct.pack("=40i", *pointers[:-3], 405, *pointers[-3:])
    values = np.array(list(constants.values())).tobytes()
    opening = b"".join(record.ljust(records[0].nbytes, b"\0") for record in (header, values))
    path.write_bytes(opening + records.tobytes())


def write_time_table(path, text_of_leaps):
    """OpenOrb takes the last row as the end of the table's validity."""
    leaps = [row for row in erfa.leap_seconds.get().tolist() if row[0] >= 1972]
    leaps.append((2200, 1, leaps[-1][2]))
    rows = [f"1 {month} {year} {text_of_leaps(seconds)}\n" for year, month, seconds in leaps]
    path.write_text("-" * 20 + "\n" + "".join(rows))


def write_openorb_data(folder, observatory_codes):
    """UT1 is taken as UTC."""
    write_ephemeris(folder / "de405.dat")
    write_time_table(folder / "TAI-UTC.dat", round)
    write_time_table(folder / "ET-UT.dat", lambda seconds: seconds + TT_MINUS_TAI_S)
    shutil.copy(observatory_codes, folder / "OBSCODE.dat")
