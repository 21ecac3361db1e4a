use approx::assert_relative_eq;
use sunkeep_engine::calendar::HOURS;
use sunkeep_engine::demand::{LoadFile, Resolution};
use sunkeep_engine::methods::Detail;
use sunkeep_engine::methods::shortcut::{self, Accumulator, Hour};
use sunkeep_engine::store::{TemperatureSpan, tank_conductance_w_k, volume_m3};
use sunkeep_engine::weather::{Clock, Place, WeatherFile, WeatherYear};
use sunkeep_engine::{Outcome, Project, run};

use crate::{load_file, project, refusal};

fn year(surplus_kw: &[f64]) -> Vec<Hour> {
    surplus_kw.iter().map(|&surplus_kw| Hour { surplus_kw, air_c: 10.0 }).collect()
}

fn contents(store: Accumulator, year: &[Hour]) -> Vec<f64> {
    store.steps(store.periodic_start_kwh(year).unwrap(), year).map(|step| step.content_kwh).collect()
}

pub fn detail(outcome: &Outcome) -> &shortcut::Detail {
    let Detail::Shortcut(detail) = &outcome.detail else { panic!("not the short-cut") };
    detail
}

/// Air at 10 °C, a flat demand of 100 kW, and 500 W/m² of diffuse light on a level field in the
/// first half of the year. At a fluid mean of 60 °C the collector gives
/// 0.838 · 500 − 2.46 · 50 − 0.0197 · 50² = 246.75 W/m².
fn half_lit(settings: &str) -> Project {
    let light: Vec<f64> = (0..HOURS).map(|hour| if hour < HOURS / 2 { 500.0 } else { 0.0 }).collect();
    let mut project = project(&format!(
        "field.tilt_deg=0 & site.sky=isotropic & demand.annual_mwh=876 & demand.hot_water_share=0 & demand.network_loss_share=0 & {settings}"
    ));
    project.use_weather_file(WeatherFile {
        file_name: String::new(),
        format: String::new(),
        place_name: String::new(),
        clock_note: String::new(),
        notes: vec![],
        warnings: vec![],
        year: WeatherYear {
            place: Place { latitude_deg: 50.0, longitude_deg: 0.0, utc_offset_h: 0.0 },
            clock: Clock::standard(0.0),
            ghi_w_m2: light.clone(),
            dni_w_m2: vec![0.0; HOURS],
            dhi_w_m2: light,
            temperature_c: vec![10.0; HOURS],
        },
    });
    project
}

#[test]
fn zaragoza_tank_holds_1590_mwh() {
    // Guadalfajara et al. (2014), Table 1.
    let span = TemperatureSpan::new(30.0, 90.0).unwrap();
    assert_relative_eq!(volume_m3(1_590_000.0, span), 22_829.0, max_relative = 1e-3);
}

#[test]
fn the_year_repeats_until_it_ends_as_it_began() {
    // By hand: from empty the year ends with 3 kWh, which the next year's first hour draws on.
    assert_eq!(contents(Accumulator::IDEAL, &year(&[-2.0, -4.0, 5.0, 1.0, -3.0])), [1.0, 0.0, 5.0, 6.0, 3.0]);
}

#[test]
fn a_full_store_rejects_and_an_endless_one_never_settles() {
    // By hand: 5 in and 1 out leaves a 4 kWh store at 3 kWh each year.
    let year = year(&[5.0, -1.0]);
    assert_eq!(contents(Accumulator { capacity_kwh: 4.0, ..Accumulator::IDEAL }, &year), [4.0, 3.0]);
    assert_eq!(Accumulator::IDEAL.periodic_start_kwh(&year), None);
}

#[test]
fn losses_settle_a_store_that_only_gains() {
    // Closed form: 2 kW in, and a loss of a tenth of the content each hour, rest at 20 kWh.
    let store =
        Accumulator { conductance_kw_k: 0.1, kelvin_per_kwh: 1.0, empty_c: 10.0, ..Accumulator::IDEAL };
    assert_relative_eq!(contents(store, &year(&[2.0; 3]))[0], 20.0, max_relative = 1e-9);
}

#[test]
fn the_heat_pump_is_the_smallest_that_empties_the_cold_zone() {
    // By hand: of 10 kWh the top 4 go straight out in the first deficit hour; 6 kWh in the other three is 2 kW.
    let store = Accumulator { cold_zone_kwh: 6.0, source_share: 0.5, ..Accumulator::IDEAL };
    let found = store.smallest_heat_pump_kw(&year(&[10.0, -4.0, -8.0, -8.0, -8.0]));
    assert_relative_eq!(found.unwrap(), 2.0, max_relative = 1e-6);
    // With deficits of 3 kW, half of them drive heat, only 4.5 kWh can leave.
    assert_eq!(store.smallest_heat_pump_kw(&year(&[10.0, -4.0, -3.0, -3.0, -3.0])), None);
}

#[test]
fn a_half_lit_year_gives_the_hand_result() {
    // 75 % of 876 MWh in 4380 hours is 150 kW; the 50 kW of surplus add up to 219 MWh across 40 K.
    let outcome = run(&half_lit("design.solar_fraction=0.75")).unwrap();
    assert_relative_eq!(outcome.plant.area_m2, 150.0 / 0.24675, max_relative = 1e-9);
    assert_relative_eq!(outcome.plant.volume_m3, 219_000.0 * 3.6 / (4.18 * 40.0), max_relative = 1e-9);
    assert_relative_eq!(outcome.year.auxiliary_mwh, 219.0, max_relative = 1e-9);
    assert_relative_eq!(detail(&outcome).auxiliary_peak_kw, 100.0, max_relative = 1e-9);
}

#[test]
fn a_heat_pump_in_the_half_lit_year_gives_the_hand_result() {
    // The span grows to 70 K. Its top 4/7 of 219 MWh last 1251.4 hours at 100 kW, which leaves
    // 3128.6 hours for the other 93.857 MWh: 30 kW, to within the hour in which the two overlap.
    let outcome = run(&half_lit("design.solar_fraction=0.75 & heat_pump.kind=absorption")).unwrap();
    assert_relative_eq!(outcome.plant.volume_m3, 219_000.0 * 3.6 / (4.18 * 70.0), max_relative = 1e-6);
    assert_relative_eq!(outcome.plant.heat_pump_kw, 30.0, max_relative = 1e-3);
    assert_relative_eq!(outcome.year.heat_pump_drive_mwh, 219.0 * 3.0 / 7.0 / 0.7, max_relative = 1e-5);
    // The drive heat is part of the auxiliary heat, not on top of it.
    assert_relative_eq!(outcome.year.auxiliary_mwh, 219.0, max_relative = 1e-5);
}

#[test]
fn a_given_store_rejects_what_it_cannot_take() {
    // By hand: 1000 m² leave 146.75 kW over for 4380 hours, and 900 m³ hold 41.8 MWh.
    let outcome = run(&half_lit("design.question=rate & field.area_m2=1000 & store.volume_m3=900")).unwrap();
    assert_relative_eq!(outcome.year.rejected_mwh, 642.765 - 41.8, max_relative = 1e-9);
    assert_relative_eq!(outcome.year.solar_fraction(), (438.0 + 41.8) / 876.0, max_relative = 1e-9);
    assert!(outcome.warnings.iter().any(|warning| warning.contains("stagnate")));
}

#[test]
fn pipes_lose_what_the_formulas_give() {
    // By hand, with 0.15 m in 0.25 m of foam: the sleeve is ln(5/3)/(2π·0.03) = 2.7100 mK/W, the
    // surface 1/(π·12·0.25) = 0.1061 and the soil acosh(8)/(2π·1.5) = 0.2938. So 50 m in air and
    // 400 m buried lose 17.755 + 133.166 W/K, at 50 K for 4380 hours.
    let outcome = run(&half_lit("design.solar_fraction=0.4 & pipes.losses=true")).unwrap();
    assert_relative_eq!(outcome.year.pipe_loss_mwh, 150.921 * 50.0 * 4380.0 / 1e6, max_relative = 1e-4);
    assert_relative_eq!(outcome.year.solar_fraction(), 0.4, max_relative = 1e-9);
}

#[test]
fn a_tank_loses_what_the_formulas_give() {
    // By hand, for 10 m by 10 m at 16 K: the wall is 10π/(ln(1.06)/0.08 + 1/(4.4·10.6)) = 41.899 W/K,
    // the lid 78.54/(1/300 + 1/4.6 + 7.5) = 10.173 and the floor 78.54/(1/300 + 1/3.4 + 7.5) = 10.072.
    let store = project("store.height_to_diameter=1").store;
    assert_relative_eq!(
        tank_conductance_w_k(&store, 250.0 * std::f64::consts::PI, 16.0),
        62.144,
        max_relative = 1e-4
    );
}

#[test]
fn a_yield_above_the_demand_is_refused_when_the_store_is_to_take_it_all() {
    for losses in ["false", "true"] {
        let cause = refusal(&format!(
            "design.question=rate & design.size_store=true & field.area_m2=50000 & store.losses={losses}"
        ));
        assert!(cause.contains("no store can balance"), "{cause}");
    }
}

#[test]
fn a_heat_pump_that_cannot_empty_the_zone_is_left_out_with_the_reason() {
    let outcome = run(&project("design.solar_fraction=0.95 & heat_pump.kind=absorption")).unwrap();
    assert_eq!(outcome.plant, run(&project("design.solar_fraction=0.95")).unwrap().plant);
    assert!(outcome.warnings[0].contains("No heat pump can empty"));
}

#[test]
fn impossible_plants_name_their_cause() {
    assert!(refusal("network.return_c=85").contains("colder than the supply"));
    assert!(
        refusal("network.supply_c=180 & network.return_c=150 & field.collector=cona-ccs-plus")
            .contains("next to nothing")
    );
    assert!(refusal("pipes.losses=true & pipes.depth_m=0.1").contains("stick out"));
}

#[test]
fn temperatures_read_while_the_network_is_shut_do_not_size_the_store() {
    let is_shut = |hour: usize| (3000..6500).contains(&hour);
    let series =
        |open: f64, shut: f64| (0..HOURS).map(|hour| if is_shut(hour) { shut } else { open }).collect();
    let [hot, cooled] = [(80.0, 40.0), (24.0, 21.0)].map(|(supply_c, return_c)| {
        let mut project = project("");
        project.use_load_file(LoadFile {
            supply_c: Some(series(80.0, supply_c)),
            return_c: Some(series(40.0, return_c)),
            ..load_file(Resolution::Hour, series(1000.0, 0.0))
        });
        run(&project).unwrap().plant
    });
    assert_relative_eq!(cooled.area_m2, hot.area_m2, max_relative = 1e-9);
    assert_relative_eq!(cooled.volume_m3, hot.volume_m3, max_relative = 1e-9);
}

#[test]
fn doubtful_plants_are_warned_of_and_the_example_is_not() {
    for (settings, warning) in [
        ("demand.source=building & network.supply_c=55", "much smaller store"),
        ("store.kind=pit & network.supply_c=95", "pit's liner"),
        ("field.azimuth_deg=0", "away from the equator"),
    ] {
        let warnings = run(&project(settings)).unwrap().warnings;
        assert!(warnings.iter().any(|text| text.contains(warning)), "{settings}: {warnings:?}");
    }
    assert_eq!(run(&project("field.azimuth_deg=250")).unwrap().warnings, [""; 0]);
}
