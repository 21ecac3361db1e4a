use approx::assert_relative_eq;
use proptest::prelude::*;
use sunkeep_engine::project::SkyModel;
use sunkeep_engine::sun::{Direction, Sky, sun_direction, sun_path};
use sunkeep_engine::weather::{Clock, Light, Place};

use crate::seeded;

fn place(latitude_deg: f64, longitude_deg: f64) -> Place {
    Place { latitude_deg, longitude_deg, utc_offset_h: 0.0 }
}

#[test]
fn the_sun_stands_where_spa_puts_it() {
    // Reda and Andreas (2004), Table A5.1: Golden, 17 October 2003, 19:30:30 UTC. The design year
    // is at another point of the leap cycle, which moves the declination by up to 0.2°.
    let sun = sun_direction(place(39.742476, -105.1786), 289.0 * 24.0 + 19.508_333);
    assert_relative_eq!(sun.zenith_deg(), 50.11162, epsilon = 0.2);
    assert_relative_eq!(sun.azimuth_deg(), 194.34024, epsilon = 0.1);
}

#[test]
fn the_southern_noon_sun_is_in_the_north_and_polar_days_have_no_night() {
    assert!(sun_direction(place(-35.0, 0.0), 171.0 * 24.0 + 12.0).north > 0.8);
    let arctic = sun_path(place(78.0, 15.0), Clock::standard(1.0));
    assert!(arctic[171 * 24..172 * 24].iter().all(|sun| sun.up > 0.0));
    assert!(arctic[354 * 24..355 * 24].iter().all(|sun| sun.up < 0.0));
}

#[test]
fn each_sky_gives_its_closed_form_on_a_wall() {
    // By hand, for the sun 60° from the zenith in front of the wall. Isotropic: half the diffuse.
    // Hay-Davies: half of it goes with the beam, at tan 60°. Perez: ε = 4.189 and Δ = 0.1425 give
    // F1 = 0.5243 and F2 = 0.2294.
    let light = Light { ghi_w_m2: 450.0, dni_w_m2: 700.0, dhi_w_m2: 100.0 };
    for (model, diffuse_w_m2) in
        [(SkyModel::Isotropic, 50.0), (SkyModel::HayDavies, 111.60), (SkyModel::Perez, 137.54)]
    {
        let plane = Sky::new(model, Direction::new(60.0, 180.0), light, 1400.0)
            .on_plane(Direction::new(90.0, 180.0), 0.2);
        assert_relative_eq!(plane.beam_w_m2, 606.218, epsilon = 1e-3);
        assert_relative_eq!(plane.ground_w_m2, 45.0, epsilon = 1e-9);
        assert_relative_eq!(plane.circumsolar_w_m2 + plane.sky_w_m2, diffuse_w_m2, epsilon = 0.05);
    }
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn no_plane_gets_negative_or_undefined_light(
        model in proptest::sample::select(SkyModel::ALL),
        (zenith_deg, tilt_deg, azimuth_deg) in (0.0..120.0, 0.0..90.0, 0.0..360.0),
        dni_w_m2 in prop_oneof![Just(0.0), 0.0..1100.0],
        dhi_w_m2 in prop_oneof![Just(0.0), 0.0..600.0],
    ) {
        let sun = Direction::new(zenith_deg, 180.0);
        let ghi_w_m2 = dhi_w_m2 + dni_w_m2 * sun.up.max(0.0);
        let sky = Sky::new(model, sun, Light { ghi_w_m2, dni_w_m2, dhi_w_m2 }, 1366.0);
        let plane = sky.on_plane(Direction::new(tilt_deg, azimuth_deg), 0.2);
        prop_assert!([plane.beam_w_m2, plane.circumsolar_w_m2, plane.sky_w_m2].iter().all(|part| *part >= 0.0 && part.is_finite()));
        if zenith_deg < 85.0 {
            prop_assert!((sky.on_plane(Direction::new(0.0, 0.0), 0.2).total_w_m2() - ghi_w_m2).abs() < 1e-9);
        }
    }
}
