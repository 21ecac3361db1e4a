//! Where the methods stop holding, they give a warning or a reason.

use sunkeep_engine::Error;
use sunkeep_engine::project::Method;

use crate::{ALL, RATING, assert_balanced, run, warns, zaragoza};

#[test]
fn a_polar_month_collects_nothing() {
    let project = zaragoza("site=Barrow & field.tilt_deg=60");
    for method in ALL {
        let outcome = run(&project, method).unwrap();
        assert_balanced(&outcome);
        assert_eq!(outcome.months[11].flows.collected_mwh, 0.0);
        assert!(outcome.months[5].flows.collected_mwh > 50.0, "{method:?}");
    }
}

#[test]
fn a_tiny_store_or_none_gives_a_result_with_a_warning() {
    for volume_m3 in [0.0, 1e-9, 0.01, 1.0, 100.0] {
        for method in RATING {
            let outcome = run(&zaragoza(&format!("store.volume_m3={volume_m3:.9}")), method).unwrap();
            assert_balanced(&outcome);
            assert!(warns(&outcome, "overstates the solar fraction"));
            assert!(outcome.months.iter().all(|month| (6.0..90.001).contains(&month.store_temperature_c)));
        }
    }
}

#[test]
fn a_target_out_of_reach_says_how_far_a_field_gets() {
    let project = zaragoza("design.question=size & design.solar_fraction=0.9 & network.emitter_kw_k=5");
    let Err(Error::NoSolution(message)) = run(&project, Method::Bkm) else { panic!() };
    assert!(message.contains("the largest tried gives"), "{message}");
}

#[test]
fn utilizability_refuses_troughs_and_west_fields_which_lunde_and_gls_take() {
    for settings in ["field.collector=trough-taars", "field.azimuth_deg=270"] {
        for method in [Method::Bkm, Method::Ds] {
            assert!(matches!(run(&zaragoza(settings), method), Err(Error::NotApplicable(_))));
        }
        for method in [Method::Lunde, Method::Gls] {
            assert!((0.3..0.75).contains(&run(&zaragoza(settings), method).unwrap().year.solar_fraction()));
        }
    }
}

#[test]
fn ds_does_not_apply_to_a_summer_demand() {
    let project = zaragoza("demand.monthly_mwh=0 0 0 9 9 9 9 9 9 0 0 0");
    assert!(matches!(run(&project, Method::Ds), Err(Error::NotApplicable(_))));
}

#[test]
fn what_the_methods_leave_out_is_said() {
    for (settings, words) in [
        ("heat_pump.kind=absorption", "leaves out the project's heat pump"),
        ("network.supply_c=110", "never reaches the supply"),
        ("store.min_c=10", "takes a heat pump"),
    ] {
        assert!(warns(&run(&zaragoza(settings), Method::Gls).unwrap(), words), "{settings}");
    }
    assert!(
        run(&zaragoza("store.min_c=95"), Method::Gls).unwrap_err().to_string().starts_with("store.max_c")
    );
}

#[test]
fn soil_insulates_a_bare_pit() {
    let loss_mwh = |settings: &str| {
        let bare = "store.u_value_w_m2_k=&store.wall_insulation_m=0&store.floor_insulation_m=0";
        let project = zaragoza(&format!("{bare}&{settings}"));
        run(&project, Method::Lunde).unwrap().year.store_loss_mwh
    };
    let pit_mwh = loss_mwh("store.kind=pit");
    assert!(loss_mwh("store.kind=pit&soil.conductivity_w_m_k=0.4") < 0.8 * pit_mwh);
    assert!(pit_mwh < 0.3 * loss_mwh("store.kind=tank"));
}
