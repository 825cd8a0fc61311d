#!/usr/bin/env bash
# Exports one observation in each format, and reads it back with xarray, astropy, casacore and
# WSClean. It fails unless the source comes out at its position and flux. Needs `npm run build`.
set -euo pipefail
cd "$(dirname "$0")/../.."

packages=(python3-xarray python3-zarr python3-casacore python3-astropy casacore-data wsclean)
missing=()
for package in "${packages[@]}"; do
  status=$(dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null || true)
  [ "$status" = 'install ok installed' ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

scenario=test/exports/scenario.json
node lib/cli.js visibilities "$scenario" --quiet --out "$folder/run.zarr" --fine 3
node lib/cli.js visibilities "$scenario" --quiet --out "$folder/run.ms"
node lib/cli.js visibilities "$scenario" --quiet --out "$folder/run.uvfits" --product calibrated

# Debian's packages are for Debian's own Python.
OPENBLAS_NUM_THREADS=1 /usr/bin/python3 -B test/exports/check.py "$scenario" "$folder"
