use approx::assert_abs_diff_eq;
use sunkeep_engine::Project;
use sunkeep_engine::calendar::{days_of, hours_of, mean, peak};
use sunkeep_engine::sun::{Direction, sun_path};
use sunkeep_engine::weather::{MonthlyClimate, SolarDay, split_global, stations};

use crate::{at, year_of};

#[test]
fn every_station_expands_to_a_physical_year_with_its_own_means() {
    let mut project = Project::default();
    for station in stations::all() {
        station.pick(None).copy_into(&mut project);
        let ((year, warnings), name) = (year_of(&project), station.label());
        year.check().unwrap();
        assert!(warnings.is_empty(), "{name}: {warnings:?}");
        assert!(peak(&year.dni_w_m2) < 1120.0 && peak(&year.ghi_w_m2) < 1250.0, "{name}");
        let means = MonthlyClimate::of_year(&year);
        for (found, given, tolerance) in [
            (means.ghi_kwh_m2_day, station.ghi_kwh_m2_day, 1e-6),
            (means.dhi_kwh_m2_day.unwrap(), station.dhi_kwh_m2_day, 1e-6),
            (means.temperature_c, station.temperature_c, 1e-6),
            (means.swing_k.unwrap(), station.swing_k, 0.1),
        ] {
            assert!(
                (0..12).all(|month| (found[month] - given[month]).abs() < tolerance),
                "{name}: {found:?}"
            );
        }
    }
}

#[test]
fn the_year_is_the_same_each_time_and_its_three_irradiances_agree() {
    let year = year_of(&at("Copenhagen")).0;
    assert_eq!(year, year_of(&at("Copenhagen")).0);
    for (hour, sun) in sun_path(year.place, year.clock).iter().enumerate() {
        assert_abs_diff_eq!(
            year.dni_w_m2[hour] * sun.up + year.dhi_w_m2[hour],
            year.ghi_w_m2[hour],
            epsilon = 1e-9
        );
        assert!(sun.up > 0.0 || year.ghi_w_m2[hour] == 0.0);
    }
}

#[test]
fn days_differ_and_persist_as_the_literature_says() {
    let year = year_of(&at("Konstanz")).0;
    let clearness = |day: usize| {
        year.ghi_w_m2[day * 24..day * 24 + 24].iter().sum::<f64>()
            / 1000.0
            / SolarDay::new(47.66, day).extraterrestrial_kwh_m2()
    };
    let mut departures = Vec::new();
    for month in 0..12 {
        let days: Vec<_> = days_of(month).map(clearness).collect();
        // Bendt et al. (1981): a month of middling clearness has both overcast and clear days.
        assert!(days.iter().any(|&day| day < 0.2) && (0.5..0.8).contains(&peak(&days)), "{month}: {days:?}");
        departures.extend(days.iter().map(|day| day - mean(&days)));
    }
    let lagged: f64 = departures.windows(2).map(|pair| pair[0] * pair[1]).sum();
    // Graham et al. (1988) found 0.29; one year's estimate of it has a standard error of 0.05.
    assert_abs_diff_eq!(lagged / departures.iter().map(|day| day * day).sum::<f64>(), 0.29, epsilon = 0.12);
}

#[test]
fn afternoons_are_warmest_whatever_the_clock_and_months_join_without_a_step() {
    // Solar noon is at 13:34 on Galicia's clock, and Erbs' wave peaks three hours later.
    let year = year_of(&at("Pontevedra")).0;
    let at_hour = |hour: usize| year.temperature_c.iter().skip(hour).step_by(24).sum::<f64>();
    assert_eq!((0..24).max_by(|&one, &other| at_hour(one).total_cmp(&at_hour(other))), Some(16));
    let year = year_of(&at("Fargo")).0;
    for first in (0..12).map(|month| hours_of(month).start) {
        assert!((year.temperature_c[first] - year.temperature_c[(first + 8759) % 8760]).abs() < 2.0);
    }
}

#[test]
fn barrow_has_a_dark_december_and_a_midnight_sun() {
    let year = year_of(&at("Barrow")).0;
    assert_eq!(peak(&year.ghi_w_m2[hours_of(11)]), 0.0);
    assert!(year.ghi_w_m2[hours_of(5)].iter().all(|&ghi_w_m2| ghi_w_m2 > 0.0));
}

#[test]
fn erbs_splits_an_hour_as_its_equation_says() {
    // A clearness of 0.5 in Erbs et al. (1982), Eq. 1: 0.9511 - 0.0802 + 1.097 - 2.07975 + 0.771.
    let light = split_global(340.0, Direction::new(60.0, 180.0), 1360.0);
    assert_abs_diff_eq!(light.dhi_w_m2, 0.65915 * 340.0, epsilon = 1e-9);
    assert_abs_diff_eq!(light.dni_w_m2, 2.0 * 0.34085 * 340.0, epsilon = 1e-9);
    assert_eq!(split_global(40.0, Direction::new(88.0, 90.0), 1360.0).dni_w_m2, 0.0);
}
