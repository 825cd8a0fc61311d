"""Reads Quiet Sky's exports of a scenario with one source, using other people's software."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import xarray
from astropy.coordinates import SkyCoord
from astropy.io import fits
from astropy.time import Time
from astropy.wcs import WCS
from casacore import measures, quanta, tables
from numpy.testing import assert_allclose, assert_array_equal

LIGHT_M_S = 299_792_458
PIXEL_ARCSEC = 2
FLUX_TOLERANCE = 0.02

scenario = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
folder = Path(sys.argv[2])
observation = scenario["observation"]
(source,) = scenario["sources"]
place = SkyCoord(source["raDeg"], source["decDeg"], unit="deg")
start_mjd = Time(observation["startUtc"].rstrip("Z")).mjd


def check_scenario(text):
    inside = json.loads(text)
    assert inside["title"] == scenario["title"], inside["title"]
    assert inside["observation"].items() >= observation.items()


def check_source(label, found, flux_jy):
    offset_arcsec = found.separation(place).arcsec
    print(f"{label}: {flux_jy:.4f} Jy, {offset_arcsec:.2f} arcsec from the source")
    assert offset_arcsec < PIXEL_ARCSEC, f"{label}: the source is not at its position"
    assert abs(flux_jy / source["fluxJy"] - 1) < FLUX_TOLERANCE, f"{label}: wrong flux"


def check_by_fourier_sum(label, uvw, values, centre_deg):
    """Sums the fringes on a grid about the source. `uvw` is in wavelengths, with its axis last."""
    wcs = WCS(naxis=2)
    wcs.wcs.ctype = ["RA---SIN", "DEC--SIN"]
    wcs.wcs.crval = centre_deg
    wcs.wcs.crpix = [1, 1]
    wcs.wcs.cdelt = [np.degrees(1)] * 2  # A pixel coordinate is then a direction cosine.
    steps = np.radians(np.arange(-2, 3) * 2 * PIXEL_ARCSEC / 3600)
    l, m = np.meshgrid(*(cosine + steps for cosine in wcs.world_to_pixel(place)))
    directions = np.stack([l, m, np.sqrt(1 - l**2 - m**2) - 1], axis=-1).reshape(-1, 3)
    image = [np.mean(values * np.exp(-2j * np.pi * uvw @ one)).real for one in directions]
    peak = np.argmax(image)
    check_source(label, wcs.pixel_to_world(*directions[peak, :2]), image[peak])


def check_by_wsclean(label, path, column):
    name = str(folder / "image")
    options = f"-quiet -j 1 -size 512 512 -scale {PIXEL_ARCSEC}asec -weight natural -data-column"
    subprocess.run(["wsclean", *options.split(), column, "-name", name, str(path)], check=True)
    with fits.open(f"{name}-dirty.fits") as units:
        image = units[0].data[0, 0]
        y, x = np.unravel_index(np.argmax(image), image.shape)
        found = WCS(units[0].header, fix=False).celestial.pixel_to_world(x, y)
        check_source(label, SkyCoord(found.ra, found.dec), image[y, x])


def check_zarr():
    data = xarray.open_zarr(folder / "run.zarr", chunks=None).load()
    check_scenario(data.attrs["quietsky_scenario"])
    assert data.vis_obs.dims == ("time", "bl", "freq") and data.flags.dtype == bool
    assert 0.1 < data.flags.mean() < 0.6, "the interference must matter, but leave data"
    assert_allclose(data.time_mjd[0], start_mjd, rtol=0, atol=1e-9)
    assert_allclose(data.time_fine[data.time_idx], data.time, atol=1e-9)

    gains = data.gains_ants.values
    pair_gains = gains[:, data.antenna1] * gains[:, data.antenna2].conj()
    expected = pair_gains * (data.vis_ast + data.vis_rfi) + data.noise_data
    assert_allclose(data.vis_obs, expected, atol=1e-4)
    assert_allclose(data.vis_calibrated * pair_gains, data.vis_obs, atol=1e-4)
    assert_allclose(data.noise_data.real.std(), data.noise_std[0], rtol=0.01)
    assert_allclose(data.ast_p_I, source["fluxJy"])

    for prefix in ["rfi_tle_sat", "rfi_sat", "rfi_stat"]:
        distance_m = np.sqrt(((data[f"{prefix}_xyz"] - data.ants_xyz) ** 2).sum("xyz"))
        eirp = (data[f"{prefix}_A"].isel(freq=1) * distance_m) ** 2 * 4 * np.pi * 1e-26
        group = scenario["emitters"][["rfi_tle_sat", "rfi_sat", "rfi_stat"].index(prefix)]
        wanted = group["spectrum"].get("eirpWPerHz") or group["spectrum"]["lines"][0]["peakWPerHz"]
        assert_allclose(eirp, wanted, rtol=1e-6)

    uvw = data.bl_uvw.values[data.time_idx][:, :, None] * data.freq.values[:, None] / LIGHT_M_S
    good = ~data.flags.values
    centre_deg = [data.attrs["target_ra"], data.attrs["target_dec"]]
    check_by_fourier_sum("Zarr, xarray", uvw[good], data.vis_calibrated.values[good], centre_deg)
    return data


def check_uvw_by_casacore(path, main):
    """UVW must be what casacore makes of the antennas: the second less the first."""
    positions_m = tables.table(f"{path}/ANTENNA", ack=False).getcol("POSITION")
    ra, dec = tables.table(f"{path}/FIELD", ack=False).getcol("PHASE_DIR")[0, 0]
    row = main[main.nrows() - 5]
    baseline_m = positions_m[row["ANTENNA2"]] - positions_m[row["ANTENNA1"]]
    frames = measures.measures()
    frames.do_frame(frames.epoch("UTC", quanta.quantity(row["TIME"], "s")))
    frames.do_frame(frames.position("ITRF", *(quanta.quantity(x, "m") for x in positions_m[0])))
    frames.do_frame(frames.direction("J2000", f"{ra}rad", f"{dec}rad"))
    baseline = frames.baseline("ITRF", *(quanta.quantity(x, "m") for x in baseline_m))
    # casacore includes aberration, which is up to 1e-4.
    tolerance_m = 2e-4 * np.linalg.norm(baseline_m)
    assert_allclose(row["UVW"], frames.to_uvw(baseline)["xyz"].get_value(), atol=tolerance_m)


def check_measurement_set(data):
    path = folder / "run.ms"
    check_scenario(tables.table(f"{path}/HISTORY", ack=False).getcell("APP_PARAMS", 0)[0])
    with tables.table(str(path), ack=False) as main:
        assert_allclose(np.unique(main.getcol("TIME")) / 86400, data.time_mjd, rtol=0, atol=1e-9)
        columns = {
            "DATA": data.vis_obs,
            "CAL_DATA": data.vis_calibrated,
            "AST_MODEL_DATA": data.vis_ast,
            "RFI_MODEL_DATA": data.vis_rfi,
            "NOISE_DATA": data.noise_data,
            "AST_DATA": data.vis_ast + data.noise_data,
            "RFI_DATA": data.vis_rfi + data.noise_data,
            "FLAG": data.flags * 1,
            "3S_FLAGS": data.flags * 1,
        }
        for name, values in columns.items():
            for correlation in np.moveaxis(main.getcol(name) * 1, -1, 0):
                assert_allclose(correlation.reshape(values.shape), values.conj(), atol=1e-4)
        assert_allclose(main.getcol("WEIGHT"), float(data.noise_std[0]) ** -2, rtol=1e-6)
        check_uvw_by_casacore(path, main)
    check_by_wsclean("Measurement Set, WSClean", path, "CAL_DATA")


def check_uvfits(data):
    with fits.open(folder / "run.uvfits") as units:
        units.verify("exception")
        header, groups = units[0].header, units[0].data
        check_scenario("".join(header["HISTORY"]))
        assert_array_equal(units["AIPS AN"].data["STABXYZ"], data.ants_itrf)
        pairs = 256 * (data.antenna1 + 1) + data.antenna2 + 1
        assert_array_equal(groups.par("BASELINE"), np.tile(pairs, data.sizes["time"]))
        mjds = groups.par("DATE")[:: data.sizes["bl"]] - 2400000.5
        assert_allclose(mjds, data.time_mjd, rtol=0, atol=1e-8)

        frequencies_hz = header["CRVAL4"] + header["CDELT4"] * np.arange(header["NAXIS4"])
        uvw_s = np.stack([groups.par(name) for name in ["UU", "VV", "WW"]], axis=-1)
        uvw = uvw_s[:, None] * frequencies_hz[:, None]
        re, im, weight = np.moveaxis(groups.data[:, 0, 0, 0, :, 1], -1, 0)
        good = weight > 0
        assert_array_equal(~good.reshape(data.flags.shape), data.flags)
        centre_deg = [header["CRVAL6"], header["CRVAL7"]]
        check_by_fourier_sum("UVFITS, astropy", uvw[good], (re + 1j * im)[good], centre_deg)


zarr_data = check_zarr()
check_measurement_set(zarr_data)
check_uvfits(zarr_data)
print("The exports are sound.")
