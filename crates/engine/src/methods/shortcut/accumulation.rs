//! The store as a running sum of surplus heat. Feierl et al. (2020), "Scaling the heat storage
//! module" and "Scaling heat pump". A step is one hour, so kW and kWh are the same number.

use super::lanes::Lanes;
use crate::solve::root;

/// What the store meets in one hour.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Hour {
    /// Collected heat less demand.
    pub surplus_kw: f64,
    pub air_c: f64,
}

/// A store whose content counts from zero when it is as cold as it can be made.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Accumulator<L = f64> {
    /// Infinite while the store is being sized.
    pub capacity_kwh: L,
    /// The content below the return temperature, which only the heat pump can reach.
    pub cold_zone_kwh: L,
    /// The most heat that the heat pump takes from the store.
    pub heat_pump_kw: L,
    /// The share of the heat pump's output that comes from the store.
    pub source_share: L,
    pub conductance_kw_k: L,
    pub empty_c: L,
    pub kelvin_per_kwh: L,
}

/// One hour of the store.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Step<L = f64> {
    pub content_kwh: L,
    pub loss_kw: L,
    pub charged_kw: L,
    /// Straight to the network.
    pub discharged_kw: L,
    /// To the heat pump.
    pub source_kw: L,
}

impl<L: Lanes> Step<L> {
    #[inline(always)]
    pub(super) fn idle(content_kwh: L) -> Self {
        let zero = L::splat(0.0);
        Self { content_kwh, loss_kw: zero, charged_kw: zero, discharged_kw: zero, source_kw: zero }
    }
}

impl<L: Lanes> Accumulator<L> {
    #[inline(always)]
    pub fn temperature_c(&self, content_kwh: L) -> L {
        self.empty_c + content_kwh * self.kelvin_per_kwh
    }

    /// One hour. `loses` and `pumps` only spare the work of a part that the store does not have.
    #[inline(always)]
    pub(super) fn step_with(&self, content_kwh: L, hour: Hour, loses: bool, pumps: bool) -> Step<L> {
        let mut step = Step::idle(content_kwh);
        if loses {
            let excess_k = self.temperature_c(content_kwh) - L::splat(hour.air_c);
            step.loss_kw = (self.conductance_kw_k * excess_k).positive().least(content_kwh);
            step.content_kwh = content_kwh - step.loss_kw;
        }
        if hour.surplus_kw >= 0.0 {
            step.charged_kw =
                L::splat(hour.surplus_kw).least((self.capacity_kwh - step.content_kwh).positive());
            step.content_kwh = step.content_kwh + step.charged_kw;
            return step;
        }
        let deficit_kw = L::splat(-hour.surplus_kw);
        let hot_kwh =
            if pumps { (step.content_kwh - self.cold_zone_kwh).positive() } else { step.content_kwh };
        step.discharged_kw = deficit_kw.least(hot_kwh);
        step.content_kwh = step.content_kwh - step.discharged_kw;
        if pumps {
            // The drive energy reaches the network too, so it takes up part of the deficit.
            let room_kw = self.source_share * (deficit_kw - step.discharged_kw);
            step.source_kw = self.heat_pump_kw.least(room_kw).least(step.content_kwh);
            step.content_kwh = step.content_kwh - step.source_kw;
        }
        step
    }
}

/// A year that gains less than this ends as it began.
pub(super) fn periodic_tolerance_kwh(year: &[Hour]) -> f64 {
    1e-12 * year.iter().map(|hour| hour.surplus_kw.abs()).sum::<f64>()
}

/// Bisection stops when the heat pump's capacity is known to this share.
pub(super) const CAPACITY_PRECISION: f64 = 1e-7;

impl Accumulator {
    /// A store of no size limit, with no losses and no heat pump.
    pub const IDEAL: Self = Self {
        capacity_kwh: f64::INFINITY,
        cold_zone_kwh: 0.0,
        heat_pump_kw: 0.0,
        source_share: 0.0,
        conductance_kw_k: 0.0,
        empty_c: 0.0,
        kelvin_per_kwh: 0.0,
    };

    /// More content at the start never leaves less at the end. The searches below rely on that.
    #[inline]
    pub fn step(&self, content_kwh: f64, hour: Hour) -> Step {
        self.step_with(content_kwh, hour, self.conductance_kw_k > 0.0, true)
    }

    /// Each hour of a year that starts with `content_kwh`.
    pub fn steps(&self, content_kwh: f64, year: &[Hour]) -> impl Iterator<Item = Step> {
        year.iter().scan(content_kwh, |content_kwh, &hour| {
            let step = self.step(*content_kwh, hour);
            *content_kwh = step.content_kwh;
            Some(step)
        })
    }

    fn end_kwh(&self, start_kwh: f64, year: &[Hour]) -> f64 {
        year.iter().fold(start_kwh, |content_kwh, &hour| self.step(content_kwh, hour).content_kwh)
    }

    /// The least content with which the year ends as it began; `None` if it grows for ever.
    pub fn periodic_start_kwh(&self, year: &[Hour]) -> Option<f64> {
        let tolerance_kwh = periodic_tolerance_kwh(year);
        let gain_kwh = |start_kwh: f64| self.end_kwh(start_kwh, year) - start_kwh;
        // A store that runs empty or full forgets its start, so one year from empty settles it.
        let first_kwh = self.end_kwh(0.0, year);
        let second_gain_kwh = gain_kwh(first_kwh);
        if second_gain_kwh <= tolerance_kwh {
            return Some(first_kwh);
        }
        let high_kwh = if self.capacity_kwh.is_finite() {
            self.capacity_kwh
        } else {
            let base_kwh = first_kwh + second_gain_kwh + self.cold_zone_kwh;
            (0..12)
                .map(|doublings| base_kwh * f64::from(1 << doublings))
                .find(|&start| gain_kwh(start) < 0.0)?
        };
        root(gain_kwh, first_kwh, high_kwh, tolerance_kwh)
    }

    /// Whether the periodic year takes the store down to nothing.
    ///
    /// If it does, a year begun empty joins it by then and ends at its start, so two passes tell.
    pub fn empties(&self, year: &[Hour]) -> bool {
        self.steps(self.end_kwh(0.0, year), year).any(|step| step.content_kwh <= 0.0)
    }

    /// Beyond this capacity a heat pump is never used: it would deliver more than the largest deficit.
    ///
    /// The fact sheet ends its bracket at the largest surplus, but the capacity works against deficits.
    pub fn largest_useful_heat_pump_kw(&self, year: &[Hour]) -> f64 {
        self.source_share * year.iter().map(|hour| -hour.surplus_kw).fold(0.0, f64::max)
    }

    /// The smallest capacity that empties the cold zone once a year, by bisection; `None` if none
    /// does.
    pub fn smallest_heat_pump_kw(&self, year: &[Hour]) -> Option<f64> {
        self.refine_heat_pump_kw(year, 0.0, CAPACITY_PRECISION)
    }

    /// The same to a relative `precision`, looking first within the share `doubt` of the accumulator's own capacity.
    pub(super) fn refine_heat_pump_kw(&self, year: &[Hour], doubt: f64, precision: f64) -> Option<f64> {
        let suffices = |heat_pump_kw: f64| Self { heat_pump_kw, ..*self }.empties(year);
        let (mut low_kw, mut high_kw) =
            ((1.0 - doubt) * self.heat_pump_kw, (1.0 + doubt) * self.heat_pump_kw);
        if low_kw >= high_kw || suffices(low_kw) || !suffices(high_kw) {
            (low_kw, high_kw) = (0.0, self.largest_useful_heat_pump_kw(year));
            if suffices(0.0) {
                return Some(0.0);
            }
            if !suffices(high_kw) {
                return None;
            }
        }
        for _ in 0..80 {
            if high_kw - low_kw <= precision * high_kw {
                break;
            }
            let middle_kw = 0.5 * (low_kw + high_kw);
            if suffices(middle_kw) { high_kw = middle_kw } else { low_kw = middle_kw }
        }
        Some(high_kw)
    }
}
