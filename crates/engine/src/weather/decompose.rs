//! Global irradiance split into beam and diffuse.

use super::Light;
use crate::sun::Direction;

/// pvlib's floor under cos(zenith) in the clearness index, which would explode at dawn without it.
const LOWEST_SUN_FOR_CLEARNESS: f64 = 0.065;
/// cos 87°. Like pvlib, we take all light as diffuse under a lower sun.
pub const LOWEST_SUN_WITH_BEAM: f64 = 0.052_335_956_242_944;

/// The diffuse share of an hour's global irradiation. Erbs, Klein and Duffie (1982), Eq. 1.
pub fn erbs_diffuse_fraction(clearness: f64) -> f64 {
    let k = clearness;
    if k <= 0.22 {
        1.0 - 0.09 * k
    } else if k <= 0.8 {
        0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)))
    } else {
        0.165
    }
}

/// Beam and diffuse light from global alone, by Erbs' hourly correlation.
///
/// `extraterrestrial_w_m2` is the normal irradiance above the atmosphere.
pub fn split_global(ghi_w_m2: f64, sun: Direction, extraterrestrial_w_m2: f64) -> Light {
    if ghi_w_m2 <= 0.0 || sun.up < LOWEST_SUN_WITH_BEAM {
        return Light { ghi_w_m2, dni_w_m2: 0.0, dhi_w_m2: ghi_w_m2 };
    }
    let clearness = ghi_w_m2 / (extraterrestrial_w_m2 * sun.up.max(LOWEST_SUN_FOR_CLEARNESS));
    let dhi_w_m2 = ghi_w_m2 * erbs_diffuse_fraction(clearness);
    Light { ghi_w_m2, dni_w_m2: (ghi_w_m2 - dhi_w_m2) / sun.up, dhi_w_m2 }
}
