use approx::assert_relative_eq;
use sunkeep_engine::collector::{AngleModifier, Collector, CollectorId, Incidence, Mounting};
use sunkeep_engine::project::{AreaBasis, CollectorKind};
use sunkeep_engine::run;
use sunkeep_engine::sun::Direction;

use crate::{project, refusal};

fn collector(settings: &str) -> Collector {
    Collector::of_project(&project(settings)).unwrap()
}

#[test]
fn the_angle_modifier_falls_from_one_to_zero_with_no_step() {
    // Tian et al. (2018), Eq. 2, by hand: 1 − 0.2 · (1/cos θ − 1) to 60°, then a straight line.
    let modifier = AngleModifier::Coefficients { b0: 0.2, b1: 0.0 };
    for (angle_deg, expected) in
        [(0.0, 1.0), (59.0, 0.81168), (60.0, 0.8), (61.0, 0.77333), (85.0, 0.13333), (90.0, 0.0)]
    {
        assert_relative_eq!(modifier.beam(Incidence::at_deg(angle_deg)), expected, epsilon = 1e-5);
    }
}

#[test]
fn one_collector_and_a_hundred_yield_the_same_per_square_metre() {
    let [one, hundred] = [12.6, 1260.0].map(|area_m2| {
        run(&project(&format!("design.question=rate & field.area_m2={area_m2}"))).unwrap().year.collected_mwh
            / area_m2
    });
    assert_relative_eq!(one, hundred, max_relative = 1e-12);
}

#[test]
fn a_sheet_typed_by_gross_or_by_aperture_area_is_the_same_collector() {
    // Tian et al. (2018), Tables 1 and 3, converted by hand with 13.57/12.6.
    let typed = "field.collector=own & collector.aperture_area_m2=12.6 & collector.kd=0.93";
    let by_aperture = format!(
        "{typed} & collector.reference_area=aperture & collector.eta0=0.802353 & collector.a1_w_m2_k=2.226126 & collector.a2_w_m2_k2=0.00969286"
    );
    let [listed, gross, aperture] = ["field.collector=heatstore", typed, &by_aperture].map(|settings| {
        run(&project(&format!("field.angle_modifier=true & {settings}"))).unwrap().plant.area_m2
    });
    assert_relative_eq!(gross, listed, max_relative = 1e-12);
    assert_relative_eq!(aperture, listed, max_relative = 1e-5);
}

#[test]
fn a_sheet_with_no_aperture_counts_gross_area_and_keeps_its_hemispherical_efficiency() {
    let savo = collector("field.collector=savo-sf500-15");
    assert_eq!(savo.area_basis, AreaBasis::Gross);
    assert_relative_eq!(savo.eta0_hemispherical(), 0.812, epsilon = 1e-12);
    assert_relative_eq!(
        collector("field.collector=greenonetec-ht-13-6").modifier.beam(Incidence::at_deg(50.0)),
        0.97,
        epsilon = 1e-9
    );
}

#[test]
fn the_diffuse_modifier_is_the_mean_over_the_hemisphere() {
    // Closed form for b0 = 0: 3/4 up to 60°, and the straight line beyond adds 3√3/(4π) − 1/4.
    let expected = 0.5 + 3.0 * 3f64.sqrt() / (4.0 * std::f64::consts::PI);
    assert_relative_eq!(AngleModifier::Coefficients { b0: 0.0, b1: 0.0 }.diffuse(), expected, epsilon = 2e-3);
}

#[test]
fn a_trough_is_projected_once() {
    // Hiris et al. (2022), Eqs. 6 and 7, for the noon sun 40° down a north-south axis.
    let (_, incidence) = Mounting::new(CollectorKind::Trough, 0.0, 180.0).aim(Direction::new(40.0, 180.0));
    let absorbed_w_m2 =
        collector("field.collector=trough-ls2").absorbed_w_m2(800.0 * incidence.normal, 100.0, incidence);
    assert_relative_eq!(
        absorbed_w_m2,
        0.733 * 800.0 * (0.766_044 - 0.014_048 - 0.050_72),
        max_relative = 1e-5
    );
}

#[test]
fn every_listed_collector_has_a_plausible_yield() {
    assert_eq!(CollectorId::catalogue().count(), 9 + 23);
    for id in CollectorId::catalogue() {
        let outcome =
            run(&project(&format!("field.angle_modifier=true & field.collector={}", id.id()))).unwrap();
        let efficiency = outcome.year.collected_mwh / outcome.year.irradiation_mwh;
        assert!((0.02..0.75).contains(&efficiency), "{}: {efficiency}", id.id());
    }
}

#[test]
fn a_mistyped_sheet_names_its_fault() {
    assert!(refusal("field.collector=own & collector.aperture_area_m2=20").contains("larger than the gross"));
    assert!(refusal("field.collector=own & collector.iam_transversal=1 0.9").contains("nine values"));
}
