//! How a plant's area is shared between its fields.

use crate::collector::CollectorId;
use crate::project::{CollectorKind, Project, TowerLayout};

/// The areas of first field, second field and heliostats as the project gives them; 0 where it has none.
pub(super) fn given_areas_m2(project: &Project) -> [f64; 3] {
    let has_collectors = project.tower.layout != TowerLayout::Alone;
    [
        (has_collectors, project.field.area_m2),
        (has_collectors && project.second_field.in_series, project.second_field.area_m2),
        (project.has_tower(), project.tower.heliostats as f64 * project.tower.heliostat_m2),
    ]
    .map(|(is_built, area_m2)| if is_built { area_m2 } else { 0.0 })
}

/// All the project's fields together.
pub fn total_area_m2(project: &Project) -> f64 {
    given_areas_m2(project).iter().sum()
}

/// Scales every field, and the receiver with its heliostats, to `area_m2` in all. Heliostats come whole.
pub fn set_total_area_m2(project: &mut Project, area_m2: f64) {
    let ([first_m2, second_m2, mirrors_m2], total_m2) = (given_areas_m2(project), total_area_m2(project));
    let scaled_m2 = |given_m2: f64| (given_m2 / total_m2 * area_m2).clamp(1.0, 1e7);
    if first_m2 > 0.0 {
        project.field.area_m2 = scaled_m2(first_m2);
    }
    if second_m2 > 0.0 {
        project.second_field.area_m2 = scaled_m2(second_m2);
    }
    if mirrors_m2 > 0.0 {
        let tower = &mut project.tower;
        let heliostats = (scaled_m2(mirrors_m2) / tower.heliostat_m2).round().clamp(1.0, 100_000.0);
        tower.aperture_m2 = (tower.aperture_m2 * heliostats / tower.heliostats as f64).clamp(0.05, 2000.0);
        tower.heliostats = heliostats as usize;
    }
}

/// What a plant is built of besides its seasonal store, by the kinds that are priced apart.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Parts {
    /// Flat plates and tubes.
    pub fixed_m2: f64,
    pub trough_m2: f64,
    pub heliostat_m2: f64,
    pub buffer_m3: f64,
}

/// The parts of the project's plant when its fields have `area_m2` in all.
pub fn parts(project: &Project, area_m2: f64) -> Parts {
    let [first_m2, second_m2, heliostat_m2] =
        given_areas_m2(project).map(|given_m2| given_m2 / total_area_m2(project) * area_m2);
    let buffer_m3 = if project.is_simulated() { project.buffer.volume_m3 } else { 0.0 };
    let mut parts = Parts { heliostat_m2, buffer_m3, ..Parts::default() };
    let kind = |id: CollectorId| id.sheet().map_or(project.collector.kind, |sheet| sheet.kind);
    for (id, area_m2) in [(project.field.collector, first_m2), (project.second_field.collector, second_m2)] {
        *if kind(id) == CollectorKind::Trough { &mut parts.trough_m2 } else { &mut parts.fixed_m2 } +=
            area_m2;
    }
    parts
}
