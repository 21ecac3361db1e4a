use super::Incidence;
use crate::project::{CollectorKind, Field};
use crate::sun::{Direction, equator_azimuth_deg};

/// How an aperture is held towards the sun.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mounting {
    Fixed {
        normal: Direction,
        along: Direction,
        across: Direction,
    },
    /// Turned about a level axis.
    Tracking {
        axis: Direction,
    },
}

impl Mounting {
    /// Panels face `azimuth_deg`; a trough's axis points there, and its tilt is ignored.
    pub fn new(kind: CollectorKind, tilt_deg: f64, azimuth_deg: f64) -> Self {
        if kind == CollectorKind::Trough {
            return Self::Tracking { axis: Direction::new(90.0, azimuth_deg) };
        }
        Self::Fixed {
            normal: Direction::new(tilt_deg, azimuth_deg),
            along: Direction::new(tilt_deg + 90.0, azimuth_deg),
            across: Direction::new(90.0, azimuth_deg + 90.0),
        }
    }

    pub fn of_field(field: &Field, kind: CollectorKind, latitude_deg: f64) -> Self {
        Self::new(kind, field.tilt_deg, field.azimuth_deg.unwrap_or(equator_azimuth_deg(latitude_deg)))
    }

    /// The aperture's normal, and how the sun meets it. Troughs face up while the sun is down.
    pub fn aim(&self, sun: Direction) -> (Direction, Incidence) {
        match *self {
            Self::Fixed { normal, along, across } => (
                normal,
                Incidence { normal: sun.dot(normal), along: sun.dot(along), across: sun.dot(across) },
            ),
            Self::Tracking { .. } if sun.up <= 0.0 => (
                Direction { east: 0.0, north: 0.0, up: 1.0 },
                Incidence { normal: 0.0, along: 1.0, across: 0.0 },
            ),
            Self::Tracking { axis } => {
                let along = sun.dot(axis);
                let facing = (1.0 - along * along).max(1e-18).sqrt();
                let normal = Direction {
                    east: (sun.east - along * axis.east) / facing,
                    north: (sun.north - along * axis.north) / facing,
                    up: sun.up / facing,
                };
                (normal, Incidence { normal: facing, along, across: 0.0 })
            }
        }
    }
}
