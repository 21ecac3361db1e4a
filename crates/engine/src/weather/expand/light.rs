//! Clear and dull days, passing clouds, and the beam within each hour's light.

use super::persistent_noise;
use crate::calendar::{DAYS, DAYS_IN_MONTH, HOURS, days_of, hours_of};
use crate::sun::{Direction, extraterrestrial_w_m2};
use crate::weather::{LOWEST_SUN_WITH_BEAM, MonthlyClimate, erbs_diffuse_fraction, split_global};

/// From one day's clearness to the next. Graham, Hollands and Unny (1988).
const DAY_MEMORY: f64 = 0.29;
/// From one hour's clearness to the next. Graham and Hollands (1990).
const HOUR_MEMORY: f64 = 0.54;
/// In the log odds of an hour's share of its ceiling. It gives a half-clear day the scatter in hourly
/// clearness, 0.16, that Graham and Hollands found, and leaves little to very clear and very dull days.
const HOUR_SCATTER: f64 = 1.1;
/// No hour is clearer than this with the sun overhead.
const CLEAREST_HOUR: f64 = 0.86;
/// A month may use this much of its ceilings; they are raised for a clearer one.
const FULLEST_MONTH: f64 = 0.93;
/// The days of any month differ at least this much, as a share of Bendt's spread. Our assumption.
const LEAST_CONTRAST: f64 = 0.5;
/// The sine of 6°: light that the sun's hours cannot hold is twilight, down to this depth.
const TWILIGHT: f64 = 0.105;

/// Something that holds a share of its ceiling, with the odds of that share.
#[derive(Clone, Copy)]
struct Vessel {
    ceiling: f64,
    odds: f64,
}

impl Vessel {
    fn holding(amount: f64, ceiling: f64) -> Self {
        let share = if ceiling > 0.0 { (amount / ceiling).clamp(0.001, 0.97) } else { 0.5 };
        Self { ceiling, odds: share / (1.0 - share) }
    }
}

/// Multiplies all odds by the one factor that makes the contents add up to `total`, or as near as the
/// ceilings allow. Unlike plain scaling, this keeps each within its ceiling and in its rank.
fn fill(vessels: &[Vessel], total: f64) -> impl Iterator<Item = f64> {
    let total = total.min(0.999 * vessels.iter().map(|vessel| vessel.ceiling).sum::<f64>());
    // The sum is concave in the factor, so Newton's steps from zero rise to it without overshooting.
    let mut factor = 0.0;
    for _ in 0..60 {
        let (mut missing, mut slope) = (total, 0.0);
        for Vessel { ceiling, odds } in vessels {
            let empty = 1.0 / (1.0 + factor * odds);
            missing -= ceiling * factor * odds * empty;
            slope += ceiling * odds * empty * empty;
        }
        if missing <= 1e-10 * total {
            break;
        }
        factor += missing / slope;
    }
    vessels.iter().map(move |Vessel { ceiling, odds }| ceiling * factor * odds / (1.0 + factor * odds))
}

/// Rozenberg (1966): needs no zenith angle, and is 40 at the horizon.
fn air_mass(sun: Direction) -> f64 {
    1.0 / (sun.up + 0.025 * (-11.0 * sun.up).exp())
}

/// A sky's clearness under this sun, over the same sky's with the sun overhead. Perez et al. (1990),
/// "Making full use of the clearness index".
fn slant(sun: Direction) -> f64 {
    1.031 * (-1.4 / (0.9 + 9.4 / air_mass(sun))).exp() + 0.1
}

/// The daily clearness that this share of a month's days stays below. Bendt, Collares-Pereira and
/// Rabl (1981), with Hollands and Huget's upper limit and Herzog's exponent.
fn daily_clearness(monthly: f64, share: f64) -> f64 {
    let (mean, dullest) = (monthly.clamp(0.15, 0.8), 0.05);
    let clearest = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75).powi(8);
    let width = clearest - dullest;
    let skew = width / (clearest - mean);
    let exponent = -1.498 + (1.184 * skew - 27.182 * (-1.5 * skew).exp()) / width;
    dullest + (share * (exponent * width).exp_m1()).ln_1p() / exponent
}

/// A month's sun and chance, ready to be lit with more or less contrast between its days.
struct Month<'a> {
    sun: &'a [Direction],
    hours: Vec<Vessel>,
    days: Vec<Day>,
    /// The light that the sun's hours can hold.
    sunlit_wh_m2: f64,
    clearness: f64,
}

struct Day {
    normal_w_m2: f64,
    above_wh_m2: f64,
    ceiling_wh_m2: f64,
    /// The share of the month's days that are duller.
    rank: f64,
}

impl<'a> Month<'a> {
    fn new(month: usize, total_wh_m2: f64, sun: &'a [Direction], order: &[f64], clouds: &[f64]) -> Self {
        let (mut hours, mut days) = (Vec::new(), Vec::new());
        for (index, day) in days_of(month).enumerate() {
            let (normal_w_m2, span) = (extraterrestrial_w_m2(day as f64), index * 24..index * 24 + 24);
            hours.extend(span.clone().map(|hour| match sun[hour] {
                sun if sun.up > 0.0 => Vessel {
                    ceiling: CLEAREST_HOUR * slant(sun) * normal_w_m2 * sun.up,
                    odds: (HOUR_SCATTER * clouds[hour]).exp(),
                },
                _ => Vessel { ceiling: 0.0, odds: 1.0 },
            }));
            let duller = order.iter().filter(|&&other| other < order[index]).count();
            days.push(Day {
                normal_w_m2,
                above_wh_m2: normal_w_m2 * sun[span.clone()].iter().map(|sun| sun.up.max(0.0)).sum::<f64>(),
                ceiling_wh_m2: hours[span].iter().map(|hour| hour.ceiling).sum(),
                rank: (duller as f64 + 0.5) / order.len() as f64,
            });
        }
        let room_wh_m2 = FULLEST_MONTH * days.iter().map(|day| day.ceiling_wh_m2).sum::<f64>();
        let raise = (total_wh_m2 / room_wh_m2.max(1e-9)).clamp(1.0, 1.25);
        hours.iter_mut().for_each(|hour| hour.ceiling *= raise);
        days.iter_mut().for_each(|day| day.ceiling_wh_m2 *= raise);
        let sunlit_wh_m2 = total_wh_m2.min(raise * room_wh_m2);
        let clearness = sunlit_wh_m2 / days.iter().map(|day| day.above_wh_m2).sum::<f64>().max(1e-9);
        Self { sun, hours, days, sunlit_wh_m2, clearness }
    }

    /// At a contrast of 1 the days differ as in Bendt's distribution, and at 0 not at all.
    fn global_w_m2(&self, contrast: f64) -> Vec<f64> {
        let draw = |day: &Day| {
            let drawn =
                self.clearness + contrast * (daily_clearness(self.clearness, day.rank) - self.clearness);
            Vessel::holding(drawn * day.above_wh_m2, day.ceiling_wh_m2)
        };
        let days: Vec<_> = self.days.iter().map(draw).collect();
        let sums_wh_m2 = fill(&days, self.sunlit_wh_m2);
        self.hours.chunks(24).zip(sums_wh_m2).flat_map(|(hours, day_wh_m2)| fill(hours, day_wh_m2)).collect()
    }

    /// Beam light comes from bright hours, so a month that has little of it for its clearness has
    /// few of them: haze, or cloud over snow. Its contrast is lowered until Erbs' hours have that beam.
    fn contrast(&self, beam_wh_m2: f64) -> f64 {
        let beam_at = |contrast: f64| -> f64 {
            let hours = self.global_w_m2(contrast).into_iter().zip(self.sun).enumerate();
            let split = hours.map(|(hour, (ghi_w_m2, &sun))| {
                split_global(ghi_w_m2, sun, self.days[hour / 24].normal_w_m2)
            });
            split.map(|light| light.ghi_w_m2 - light.dhi_w_m2).sum()
        };
        let (least_wh_m2, most_wh_m2) = (beam_at(LEAST_CONTRAST), beam_at(1.0));
        if most_wh_m2 <= beam_wh_m2 {
            return 1.0;
        }
        // The beam grows with the variance, and so with the square of the contrast.
        let share = ((beam_wh_m2 - least_wh_m2) / (most_wh_m2 - least_wh_m2).max(1e-9)).max(0.0);
        (LEAST_CONTRAST.powi(2) + share * (1.0 - LEAST_CONTRAST.powi(2))).sqrt()
    }
}

fn monthly_beam_wh_m2(climate: &MonthlyClimate, month: usize) -> f64 {
    1000.0 * DAYS_IN_MONTH[month] as f64 * (climate.ghi_kwh_m2_day[month] - climate.diffuse_kwh_m2_day(month))
}

/// Each hour's global irradiance, and each day's clearness over its month's.
pub(super) fn global_w_m2(climate: &MonthlyClimate, sun: &[Direction]) -> (Vec<f64>, Vec<f64>) {
    let order = persistent_noise(1, DAY_MEMORY, DAYS);
    let clouds = persistent_noise(2, HOUR_MEMORY, HOURS);
    let (mut ghi_w_m2, mut brightness) = (Vec::with_capacity(HOURS), Vec::with_capacity(DAYS));
    for index in 0..12 {
        let total_wh_m2 = 1000.0 * DAYS_IN_MONTH[index] as f64 * climate.ghi_kwh_m2_day[index];
        let (sun, clouds) = (&sun[hours_of(index)], &clouds[hours_of(index)]);
        let month = Month::new(index, total_wh_m2, sun, &order[days_of(index)], clouds);
        let mut hours_w_m2 = month.global_w_m2(month.contrast(monthly_beam_wh_m2(climate, index)));
        brightness.extend(hours_w_m2.chunks(24).zip(&month.days).map(|(hours_w_m2, day)| {
            let day_wh_m2: f64 = hours_w_m2.iter().sum();
            if day_wh_m2 > 0.0 { day_wh_m2 / (month.clearness * day.above_wh_m2) } else { 1.0 }
        }));
        add_twilight(&mut hours_w_m2, sun, total_wh_m2 - month.sunlit_wh_m2);
        ghi_w_m2.extend(hours_w_m2);
    }
    (ghi_w_m2, brightness)
}

/// Spreads light over the hours whose sun is highest, even if it never rises.
fn add_twilight(ghi_w_m2: &mut [f64], sun: &[Direction], light_wh_m2: f64) {
    let highest = sun.iter().map(|sun| sun.up).fold(-1.0, f64::max);
    let weight = |sun: &Direction| (sun.up + TWILIGHT - highest.min(0.0)).max(0.0);
    let per_weight = light_wh_m2 / sun.iter().map(weight).sum::<f64>();
    ghi_w_m2.iter_mut().zip(sun).for_each(|(hour, sun)| *hour += per_weight * weight(sun));
}

/// An hour's beam on the horizontal by Erbs' correlation, under the beam of the cleanest sky.
fn first_beam(ghi_w_m2: f64, sun: Direction, normal_w_m2: f64) -> Vessel {
    if sun.up < 0.5 * LOWEST_SUN_WITH_BEAM {
        return Vessel { ceiling: 0.0, odds: 1.0 };
    }
    // After Meinel and Meinel (1976), with Laue's term for a site 3 km high, which we fade at low sun.
    let cleanest = 0.58 * 0.7f64.powf(air_mass(sun).powf(0.678)) + 0.42 * slant(sun);
    let above_w_m2 = normal_w_m2 * sun.up;
    let beam_w_m2 = ghi_w_m2 * (1.0 - erbs_diffuse_fraction(ghi_w_m2 / above_w_m2));
    Vessel::holding(beam_w_m2, (cleanest * above_w_m2).min(0.94 * ghi_w_m2))
}

/// Each hour's beam on the horizontal. It meets the yearly direct normal sum if there is one, and
/// the monthly diffuse means if not.
pub(super) fn beam_w_m2(climate: &MonthlyClimate, sun: &[Direction], ghi_w_m2: &[f64]) -> Vec<f64> {
    let mut hours = Vec::with_capacity(HOURS);
    for day in 0..DAYS {
        let normal_w_m2 = extraterrestrial_w_m2(day as f64);
        hours
            .extend((day * 24..day * 24 + 24).map(|hour| first_beam(ghi_w_m2[hour], sun[hour], normal_w_m2)));
    }
    let mut beam_w_m2 = Vec::with_capacity(HOURS);
    for month in 0..12 {
        beam_w_m2.extend(fill(&hours[hours_of(month)], monthly_beam_wh_m2(climate, month)));
    }
    let Some(dni_kwh_m2) = climate.dni_kwh_m2 else {
        return beam_w_m2;
    };
    for (hour, vessel) in hours.iter_mut().enumerate().filter(|(_, vessel)| vessel.ceiling > 0.0) {
        *vessel = Vessel::holding(beam_w_m2[hour] / sun[hour].up, vessel.ceiling / sun[hour].up);
    }
    fill(&hours, 1000.0 * dni_kwh_m2).zip(sun).map(|(dni_w_m2, sun)| dni_w_m2 * sun.up.max(0.0)).collect()
}
