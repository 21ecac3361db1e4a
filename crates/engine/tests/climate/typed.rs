//! Means that the user types or scales.

use approx::assert_relative_eq;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use sunkeep_engine::Project;
use sunkeep_engine::weather::{MonthlyClimate, site_warnings, yearly_sum};

use crate::{at, year_of};

#[test]
fn known_yearly_figures_are_met() {
    let mut project = at("Copenhagen");
    let before = year_of(&project).0;
    project.site.annual_ghi_kwh_m2 = Some(1080.0);
    project.site.annual_temperature_c = Some(9.5);
    let sunnier = year_of(&project).0;
    assert_relative_eq!(sunnier.ghi_kwh_m2(), 1080.0, max_relative = 1e-6);
    assert_relative_eq!(sunnier.mean_temperature_c(), 9.5, max_relative = 1e-6);
    assert!(sunnier.dhi_kwh_m2() / sunnier.ghi_kwh_m2() < before.dhi_kwh_m2() / before.ghi_kwh_m2());
    for dni_kwh_m2 in [300.0, 1150.0] {
        project.site.annual_dni_kwh_m2 = Some(dni_kwh_m2);
        let (year, warnings) = year_of(&project);
        assert_relative_eq!(year.dni_kwh_m2(), dni_kwh_m2, max_relative = 1e-6);
        assert_eq!((year.ghi_w_m2, warnings), (sunnier.ghi_w_m2.clone(), vec![]));
    }
}

#[test]
fn impossible_means_are_refused_or_warned_of() {
    let changed = |key: &str, text: &str| {
        let mut project = at("Copenhagen");
        project.set_text(key, text).unwrap();
        project
    };
    let refusal = |project: Project| MonthlyClimate::of_site(&project.site).unwrap_err().to_string();
    assert!(refusal(changed("site.dhi_kwh_m2_day", &"1 ".repeat(12))).contains("In Jan the diffuse"));
    assert!(refusal(changed("site.ghi_kwh_m2_day", &"0 ".repeat(12))).contains("No month has any sun"));
    assert!(year_of(&changed("site.annual_dni_kwh_m2", "3500")).1[0].contains("at most"));
    assert!(year_of(&changed("site.dhi_kwh_m2_day", &"0 ".repeat(12))).1[0].contains("too low"));
    let mut arctic = at("Barrow");
    arctic.site.dhi_kwh_m2_day = None;
    assert!(site_warnings(&arctic.site)[0].contains("snow"));
    let wrong_sign = site_warnings(&changed("site.latitude_deg", "-55.63").site);
    assert!(wrong_sign[0].contains("May, Jun, Jul, Aug"), "{wrong_sign:?}");
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1981), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_means_within_bounds_give_a_finite_year_that_keeps_its_light(
        latitude_deg in prop_oneof![6 => -90.0..=90.0, 1 => Just(90.0), 1 => Just(-90.0)],
        longitude_deg in -180.0..=180.0,
        utc_offset_h in -12.0..=14.0,
        ghi in prop::array::uniform12(prop_oneof![4 => 0.0..=13.0, 2 => 0.0..0.3, 1 => Just(0.0)]),
        diffuse_share in prop::option::of(0.0..=1.0f64),
        temperature_c in prop::array::uniform12(-60.0..=50.0f64),
        swing_k in prop::option::of(prop::array::uniform12(0.0..=35.0f64)),
        annual_ghi_kwh_m2 in prop::option::of(300.0..=3000.0),
        annual_dni_kwh_m2 in prop::option::of(100.0..=4000.0),
    ) {
        let mut project = Project::default();
        let site = &mut project.site;
        (site.latitude_deg, site.longitude_deg, site.utc_offset_h) = (latitude_deg, longitude_deg, utc_offset_h);
        (site.ghi_kwh_m2_day, site.temperature_c, site.swing_k) = (ghi, temperature_c, swing_k);
        site.dhi_kwh_m2_day = diffuse_share.map(|share| ghi.map(|daily| share * daily));
        (site.annual_ghi_kwh_m2, site.annual_dni_kwh_m2) = (annual_ghi_kwh_m2, annual_dni_kwh_m2);
        let climate = MonthlyClimate::of_site(site).unwrap();
        let year = year_of(&project).0;
        prop_assert!((year.ghi_kwh_m2() - yearly_sum(climate.ghi_kwh_m2_day)).abs() < 1e-3);
        prop_assert!([&year.ghi_w_m2, &year.dni_w_m2, &year.dhi_w_m2].into_iter().flatten().all(|value| (0.0..1600.0).contains(value)));
        prop_assert!(year.temperature_c.iter().all(|value| value.abs() < 200.0));
    }
}
