use super::{FRACTION, Method, Project, choices, input, inputs};
use crate::collector::CollectorId;

choices! {
    AreaBasis {
        Gross = "gross", "Gross area";
        Aperture = "aperture", "Aperture area";
    }
}

choices! {
    CollectorKind {
        FlatPlate = "flat_plate", "Flat plate";
        Tubes = "tubes", "Evacuated tubes";
        Trough = "trough", "Tracking trough";
    }
}

choices! {
    PeakEfficiency {
        Beam = "beam", "η0,b (beam)";
        Hemispherical = "hemispherical", "η0,hem (hemispherical)";
    }
}

fn has_loop(project: &Project) -> bool {
    project.uses(Method::Gls) || project.uses(Method::Dynamic)
}

inputs! {
    Field, field, "Collector field", |_| true;
    area_m2: f64 = 2854.0,
        input("Collector area", "Aperture area; gross area where the collector's sheet gives no aperture.")
            .range(1.0, 1e7, "m²").log_slider(200.0, 200_000.0).when(Project::is_rated);
    collector: CollectorId = CollectorId::DEFAULT,
        input("Collector", "From the papers, from Solar Keymark sheets, or typed in.").main();
    tilt_deg: f64 = 35.0,
        input("Tilt", "From the horizontal. Troughs track the sun instead.")
            .range(0.0, 90.0, "°").slider(0.0, 90.0, 1.0).when(Project::models_store);
    azimuth_deg: Option<f64> = None,
        input("Azimuth", "Clockwise from north: where panels face, or where a trough's axis points. Leave empty for the equator.")
            .range(0.0, 360.0, "°").when(Project::models_store);
    angle_modifier: bool = false,
        input("Angle modifier", "Counts the light that is lost at slanting incidence.")
            .when(|project| project.uses(Method::Shortcut));
    flow_kg_h_m2: f64 = 20.0,
        input("Flow through the field", "Per square metre of collector. The simulation takes it as the highest flow.")
            .range(1.0, 500.0, "kg/h·m²").when(has_loop);
    fluid_j_kg_k: f64 = 3840.0,
        input("Heat capacity of the fluid", "About 3840 for 35 % glycol and 4180 for water.")
            .range(1000.0, 4500.0, "J/kg·K").when(has_loop);
    exchanger_effectiveness: f64 = 0.95,
        input("Heat exchanger effectiveness", "Between the field's fluid and the water. 1 means no exchanger.")
            .range(0.1, 1.0, FRACTION).when(has_loop);
}

inputs! {
    /// A collector as its Solar Keymark sheet prints it.
    OwnCollector, collector, "Your collector", |project| project.field.collector == CollectorId::OWN;
    name: String = "My collector".into(), input("Name", "As shown with the results.").main();
    kind: CollectorKind = CollectorKind::FlatPlate,
        input("Type", "Tubes take the product of both angle modifiers; troughs track the sun.").main();
    reference_area: AreaBasis = AreaBasis::Gross,
        input("Parameters refer to", "Gross area on sheets to ISO 9806:2013 and later; aperture on older ones.").main();
    gross_area_m2: f64 = 13.57,
        input("Gross area", "Of one collector.").range(0.1, 2000.0, "m²").main();
    aperture_area_m2: Option<f64> = None,
        input("Aperture area", "Of one collector. If empty, field areas are gross areas.").range(0.1, 2000.0, "m²").main();
    eta0_kind: PeakEfficiency = PeakEfficiency::Beam,
        input("Peak efficiency given as", "Newer sheets print η0,b with Kd; older ones η0,hem or just η0.").main();
    eta0: f64 = 0.745,
        input("Peak efficiency η0", "With the fluid at air temperature.").range(0.05, 1.0, FRACTION).main();
    a1_w_m2_k: f64 = 2.067,
        input("Heat loss a1", "Also printed as c1.").range(0.0, 30.0, "W/m²K").main();
    a2_w_m2_k2: f64 = 0.009,
        input("Heat loss a2", "Also printed as c2.").range(0.0, 0.2, "W/m²K²").main();
    a5_j_m2_k: f64 = 7313.0,
        input("Heat capacity a5", "Also printed as c5 or C/A. Multiply kJ by 1000.").range(100.0, 200_000.0, "J/m²K").main();
    kd: Option<f64> = None,
        input("Diffuse modifier Kd", "Leave empty to have it worked out from the beam modifier.").range(0.0, 2.0, "").main();
    iam_transversal: Vec<f64> = Vec::new(),
        input("Transversal modifier", "Nine values, at 10° to 90°. Leave empty to use K50 or b0.").range(0.0, 3.0, "");
    iam_longitudinal: Vec<f64> = Vec::new(),
        input("Longitudinal modifier", "Nine values, at 10° to 90°. Leave empty if it equals the transversal one.").range(0.0, 3.0, "");
    k50: Option<f64> = None,
        input("Modifier at 50°", "For sheets that print this one value. Leave empty to use b0.").range(0.5, 1.0, "");
    b0: f64 = 0.1, input("Modifier coefficient b0", "Used if there is no table and no K50.").range(0.0, 1.0, "");
    b1: f64 = 0.0, input("Modifier coefficient b1", "The quadratic term beside b0.").range(-0.2, 0.5, "");
    slope_length_m: f64 = 2.27,
        input("Length up the slope", "For a trough, its aperture width. Sets the shading between rows.").range(0.2, 20.0, "m");
}

fn with_pipe_losses(project: &Project) -> bool {
    project.pipes.losses
}

inputs! {
    /// The pipes between field and store.
    Pipes, pipes, "Pipes", Project::models_hours;
    losses: bool = false, input("Count pipe losses", "Of the pipes between the field and the store.").main();
    in_air_m: f64 = 50.0,
        input("Length in air", "Flow and return together.").range(0.0, 1e5, "m").main().when(with_pipe_losses);
    buried_m: f64 = 400.0,
        input("Length buried", "Flow and return together.").range(0.0, 1e5, "m").main().when(with_pipe_losses);
    diameter_m: f64 = 0.15,
        input("Pipe diameter", "Without insulation.").range(0.01, 2.0, "m").when(with_pipe_losses);
    insulation_m: f64 = 0.05,
        input("Insulation thickness", "Around the pipe.").range(0.0, 0.5, "m").when(with_pipe_losses);
    conductivity_w_m_k: f64 = 0.03,
        input("Insulation conductivity", "About 0.03 for polyurethane foam.").range(0.005, 1.0, "W/mK").when(with_pipe_losses);
    surface_w_m2_k: f64 = 12.0,
        input("Surface coefficient", "From insulation to air: 10 to 15.5.").range(1.0, 100.0, "W/m²K").when(with_pipe_losses);
    depth_m: f64 = 1.0,
        input("Burial depth", "From the surface to the pipe's centre.").range(0.1, 10.0, "m").when(with_pipe_losses);
    soil_w_m_k: f64 = 1.5,
        input("Soil conductivity", "Around the buried pipe.").range(0.1, 5.0, "W/mK").when(with_pipe_losses);
}
