use approx::assert_relative_eq;
use sunkeep_engine::design_space::{Goal, Grid, Rating, Space, log_spaced};
use sunkeep_engine::economics::Limit;
use sunkeep_engine::{Project, run};

use crate::project;

fn price(goal: Goal, rating: &Rating) -> Option<f64> {
    let misses = matches!(goal, Goal::SolarFraction(target) if rating.solar_fraction < target - 1e-8);
    goal.price(rating).filter(|_| !misses)
}

/// The best of a map of the whole space and of a much finer one around `near`, at several tilts and heat pumps.
fn best_of_grids(project: &Project, goal: Goal, near: &Rating) -> f64 {
    let mut space = Space::of(project).unwrap();
    let around = |size: f64| log_spaced([size.max(2.0) / 1.3, size.max(2.0) * 1.3], 30);
    let fine = Grid { areas_m2: around(near.design.area_m2), volumes_m3: around(near.design.volume_m3) };
    let (whole, own) = (space.grid(64), space.current);
    let mut prices = Vec::new();
    for (step_deg, share) in [(-15.0, 1.0), (-2.0, 0.9), (0.0, 0.0), (0.0, 1.0), (2.0, 1.1), (15.0, 0.5)] {
        for (grid, mut design) in [(&whole, own), (&fine, near.design)] {
            design.tilt_deg = (near.design.tilt_deg + step_deg).clamp(0.0, project.limits.tilt_deg as f64);
            design.heat_pump_kw *= share;
            space.current = design;
            let map = space.map(grid, &mut |_| {});
            let allowed = map.ratings().filter(|rating| rating.broken(&project.limits).next().is_none());
            prices.extend(allowed.filter_map(|rating| price(goal, rating)));
        }
    }
    prices.into_iter().reduce(f64::min).unwrap()
}

#[test]
fn the_optimiser_is_never_worse_than_a_fine_grid() {
    for (settings, goal) in [
        ("costs.fuel_eur_mwh=90", Goal::AllHeat),
        ("costs.fuel_eur_mwh=160 & limits.volume_m3=30000", Goal::AllHeat),
        ("costs.fuel_eur_mwh=120 & limits.investment_eur=2000000 & limits.rejected_share=0.3", Goal::AllHeat),
        ("costs.set=dea & costs.fuel_eur_mwh=80 & store.losses=true", Goal::AllHeat),
        ("costs.set=dea & store.kind=pit & demand.annual_mwh=40000", Goal::SolarHeat),
        ("", Goal::SolarFraction(0.15)),
        ("limits.rejected_share=0", Goal::SolarFraction(0.5)),
        ("limits.rejected_share=1 & limits.land_m2=16000", Goal::SolarFraction(0.6)),
        ("store.losses=true", Goal::SolarFraction(0.9)),
        ("heat_pump.kind=absorption", Goal::SolarFraction(0.6)),
        ("heat_pump.kind=compression & costs.store_eur_m3=300", Goal::SolarFraction(0.5)),
    ] {
        let project = project(settings);
        let found = Space::of(&project).unwrap().optimise(goal, &mut |_| {}).unwrap().rating;
        assert_eq!(found.broken(&project.limits).next(), None, "{settings}");
        let (own, grid) = (price(goal, &found).unwrap(), best_of_grids(&project, goal, &found));
        assert!(own <= grid * (1.0 + 1e-9), "{settings}: {own} against {grid}");
    }
}

#[test]
fn the_optimum_runs_as_a_project_and_beats_the_sized_plant() {
    let mut project = project("");
    let (sized, space) = (run(&project).unwrap(), Space::of(&project).unwrap());
    let optimum = space.optimise(Goal::SolarFraction(0.5), &mut |_| {}).unwrap();
    optimum.rating.design.write(&mut project, space.heat_pump());
    let best = run(&project).unwrap();
    assert_relative_eq!(best.year.solar_fraction(), 0.5, max_relative = 1e-4);
    assert_relative_eq!(
        best.costs.all_heat_eur_mwh.central,
        optimum.rating.all_heat_eur_mwh,
        max_relative = 1e-9
    );
    assert!(best.costs.all_heat_eur_mwh.central < sized.costs.all_heat_eur_mwh.central);
    assert_eq!(optimum.at_limits, [Limit::Stagnation]);
}

#[test]
fn it_says_when_the_boiler_alone_is_cheaper() {
    let optimum =
        Space::of(&project("costs.fuel_eur_mwh=10")).unwrap().optimise(Goal::AllHeat, &mut |_| {}).unwrap();
    assert!(optimum.notes[0].contains("no solar plant beats the boiler"), "{:?}", optimum.notes);
}

fn refusal(settings: &str, goal: Goal) -> String {
    Space::of(&project(settings))
        .unwrap()
        .optimise(goal, &mut |_| {})
        .unwrap_err()
        .to_string()
        .replace('\u{a0}', " ")
}

#[test]
fn with_no_design_left_it_names_the_limit_that_binds_and_no_other() {
    let half = Goal::SolarFraction(0.5);
    for (settings, goal, binding) in [
        ("limits.land_m2=5000 & limits.volume_m3=90000", half, vec![Limit::Land]),
        ("limits.land_m2=50000 & limits.investment_eur=500000", half, vec![Limit::Budget]),
        ("limits.land_m2=11000 & limits.volume_m3=1000", half, vec![Limit::Volume]),
        ("limits.volume_m3=2000", half, vec![Limit::Volume, Limit::Stagnation]),
        (
            "limits.land_m2=2000 & limits.investment_eur=500000 & limits.volume_m3=90000",
            half,
            vec![Limit::Land, Limit::Budget],
        ),
        ("costs.set=dea & limits.investment_eur=200000", Goal::AllHeat, vec![Limit::Budget]),
    ] {
        let message = refusal(settings, goal);
        let named: Vec<_> = Limit::ALL.into_iter().filter(|limit| message.contains(limit.label())).collect();
        assert_eq!(named, binding, "{settings}: {message}");
    }
    let message = refusal(
        "design.question=rate & store.losses=true & store.u_value_w_m2_k=20",
        Goal::SolarFraction(0.99),
    );
    assert!(message.contains("No limit is to blame"), "{message}");
}
