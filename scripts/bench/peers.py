"""Times PySAM and pvlib on a PVGIS TMY csv, and prints the medians as JSON."""

import json
import statistics
import sys
import time
from collections.abc import Callable

import pvlib
import PySAM
import PySAM.Swh

ROUNDS = 9


def median_ms(job: Callable[[], object]) -> float:
    job()
    times = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        job()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def read(path: str) -> tuple:
    hours, about = pvlib.iotools.read_pvgis_tmy(path, pvgis_format="csv")
    return hours, about["inputs"]


def transpose(path: str) -> float:
    hours, place = read(path)
    sun = pvlib.solarposition.get_solarposition(hours.index, place["latitude"], place["longitude"])
    plane = pvlib.irradiance.get_total_irradiance(
        35,
        180,
        sun["apparent_zenith"],
        sun["azimuth"],
        hours["dni"],
        hours["ghi"],
        hours["dhi"],
        dni_extra=pvlib.irradiance.get_extra_radiation(hours.index),
        albedo=0.2,
        model="perez",
    )
    return plane["poa_global"].sum() / 1000


def solar_water_heater(path: str) -> PySAM.Swh.Swh:
    hours, place = read(path)
    model = PySAM.Swh.default("SolarWaterHeatingNone")
    model.SolarResource.solar_resource_data = {
        "lat": place["latitude"],
        "lon": place["longitude"],
        "elev": place["elevation"],
        "tz": 0,
        "year": [2022] * len(hours),
        "month": hours.index.month.tolist(),
        "day": hours.index.day.tolist(),
        "hour": hours.index.hour.tolist(),
        "minute": [10] * len(hours),
        "gh": hours["ghi"].tolist(),
        "dn": hours["dni"].abs().tolist(),
        "df": hours["dhi"].tolist(),
        "tdry": hours["temp_air"].tolist(),
        "wspd": hours["wind_speed"].tolist(),
    }
    return model


def main(path: str) -> None:
    heater = solar_water_heater(path)
    figures = {
        "pysam_ms": median_ms(heater.execute),
        "pvlib_ms": median_ms(lambda: transpose(path)),
        "versions": f"PySAM {PySAM.__version__}, pvlib {pvlib.__version__}",
    }
    if not heater.Outputs.annual_energy > 0:
        raise SystemExit("PySAM's year gave no heat, so its time means nothing.")
    print(json.dumps(figures))


if __name__ == "__main__":
    main(sys.argv[1])
