//! What each format's reader hands on: where the values stand, and what the header says of them.

use crate::read::dialogue::{Log, quoted};
use crate::read::table::{Columns, DecimalMark, Table, has_word};
use crate::read::time::{Stamp, TimeColumns};
use crate::read::{DateOrder, Result, Stamps};

/// An irradiance unit's size in W/m², or in Wh/m² if it is an energy per step.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct IrradianceUnit {
    pub id: &'static str,
    size: f64,
    is_energy: bool,
}

impl IrradianceUnit {
    pub const WATTS: Self = Self { id: "W/m2", size: 1.0, is_energy: false };
    pub const ALL: [Self; 8] = [
        Self::WATTS,
        Self { id: "kW/m2", size: 1e3, is_energy: false },
        Self { id: "Wh/m2", size: 1.0, is_energy: true },
        Self { id: "kWh/m2", size: 1e3, is_energy: true },
        Self { id: "J/m2", size: 1.0 / 3600.0, is_energy: true },
        Self { id: "kJ/m2", size: 1e3 / 3600.0, is_energy: true },
        Self { id: "MJ/m2", size: 1e6 / 3600.0, is_energy: true },
        Self { id: "J/cm2", size: 1e4 / 3600.0, is_energy: true },
    ];

    /// The unit that a column's name or description ends in.
    pub fn in_name(name: &str) -> Option<Self> {
        let name = name.to_lowercase().replace("w-hr", "wh");
        let word = |word| has_word(&name, word);
        let is_per_area = name.contains("/m") || word("m2 m² m sqm hr");
        let id = match () {
            () if word("j") && name.contains("cm") => "J/cm2",
            () if word("wm2 wm²") => "W/m2",
            () => Self::ALL.iter().map(|unit| unit.id).find(|id| {
                is_per_area && id.strip_suffix("/m2").is_some_and(|top| has_word(&name, &top.to_lowercase()))
            })?,
        };
        Self::ALL.into_iter().find(|unit| unit.id == id)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scale {
    Irradiance(IrradianceUnit),
    Celsius,
    TenthsOfCelsius,
    Fahrenheit,
    Kelvin,
}

impl Scale {
    pub fn of_temperature(name: &str) -> Self {
        match () {
            () if has_word(name, "°f f degf fahrenheit") => Self::Fahrenheit,
            () if has_word(name, "k kelvin") => Self::Kelvin,
            () => Self::Celsius,
        }
    }

    /// To W/m² or °C.
    pub fn convert(self, value: f64, step_h: f64) -> f64 {
        match self {
            Self::Irradiance(unit) => value * unit.size / if unit.is_energy { step_h } else { 1.0 },
            Self::Celsius => value,
            Self::TenthsOfCelsius => value / 10.0,
            Self::Fahrenheit => (value - 32.0) / 1.8,
            Self::Kelvin => value - 273.15,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Field {
    pub column: usize,
    /// As a sentence would name it.
    pub name: String,
    pub scale: Scale,
}

#[derive(Debug, Clone, Default)]
pub struct Fields {
    pub ghi: Option<Field>,
    pub dni: Option<Field>,
    /// Beam light on the horizontal.
    pub beam: Option<Field>,
    pub dhi: Option<Field>,
    pub temperature: Option<Field>,
}

impl Fields {
    /// GHI, DNI, horizontal beam, DHI and temperature, each in the unit that its name gives, if any.
    pub fn at(table: &Table, [ghi, dni, beam, dhi, temperature]: [Option<usize>; 5]) -> Self {
        let field = |column: Option<usize>, scale: fn(&str) -> Scale| {
            column.map(|column| Field {
                column,
                name: quoted(&table.name(column)),
                scale: scale(&table.names[column]),
            })
        };
        let light =
            |name: &str| Scale::Irradiance(IrradianceUnit::in_name(name).unwrap_or(IrradianceUnit::WATTS));
        Self {
            ghi: field(ghi, light),
            dni: field(dni, light),
            beam: field(beam, light),
            dhi: field(dhi, light),
            temperature: field(temperature, Scale::of_temperature),
        }
    }

    pub fn all(&self) -> [Option<&Field>; 5] {
        [&self.ghi, &self.dni, &self.beam, &self.dhi, &self.temperature].map(Option::as_ref)
    }

    pub fn irradiances(&mut self) -> impl Iterator<Item = &mut Field> {
        [&mut self.ghi, &mut self.dni, &mut self.beam, &mut self.dhi].into_iter().flatten()
    }

    pub fn has_irradiance(&self) -> bool {
        self.ghi.is_some() || self.dhi.is_some() && (self.dni.is_some() || self.beam.is_some())
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Zone {
    Hours(f64),
    TrueSolar,
}

/// One way to take a file's stamps.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Timing {
    pub zone: Zone,
    /// How much later the irradiance belongs than the stamps alone say.
    pub delay_h: f64,
}

impl Timing {
    pub fn zone(utc_offset_h: f64) -> Self {
        Self { zone: Zone::Hours(utc_offset_h), delay_h: 0.0 }
    }

    pub const TRUE_SOLAR: Self = Self { zone: Zone::TrueSolar, delay_h: 0.0 };
}

pub struct Source<'a> {
    pub format: &'static str,
    pub place_name: String,
    pub latitude_deg: Option<f64>,
    pub longitude_deg: Option<f64>,
    pub civil_zone_h: Option<f64>,
    /// The stated timing, then others that files of this format are known to have. Empty if none is stated.
    pub timings: Vec<Timing>,
    /// `None` if only the stamps themselves can tell.
    pub stamps: Option<Stamps>,
    pub fields: Fields,
    pub columns: Columns<'a>,
    /// `None` if the rows have no stamps.
    pub times: Option<Vec<Option<Stamp>>>,
    /// Where the cells do not prove one.
    pub decimal_mark: DecimalMark,
    /// Whether the user may have made the table, summer time and all.
    pub is_mapped: bool,
    /// How to get a file that has irradiance.
    pub irradiance_hint: &'static str,
}

impl<'a> Source<'a> {
    pub fn new(
        format: &'static str,
        table: &Table<'a>,
        time: Option<TimeColumns>,
        fields: Fields,
        order: Option<DateOrder>,
        log: &mut Log,
    ) -> Result<Self> {
        let mut wanted = time.map(TimeColumns::all).unwrap_or_default();
        wanted.extend(fields.all().into_iter().flatten().map(|field| field.column));
        Self::of_columns(format, table.take(&wanted)?, time, fields, order, log)
    }

    pub fn of_columns(
        format: &'static str,
        columns: Columns<'a>,
        time: Option<TimeColumns>,
        fields: Fields,
        order: Option<DateOrder>,
        log: &mut Log,
    ) -> Result<Self> {
        let proven =
            fields.all().into_iter().rev().flatten().find_map(|field| columns.mark(field.column).ok());
        Ok(Self {
            format,
            place_name: String::new(),
            latitude_deg: None,
            longitude_deg: None,
            civil_zone_h: None,
            timings: Vec::new(),
            stamps: None,
            times: time.map(|time| time.stamps(&columns, order, log)).transpose()?,
            decimal_mark: proven.unwrap_or(DecimalMark::Point),
            fields,
            columns,
            is_mapped: false,
            irradiance_hint: "Export it again with global horizontal irradiance.",
        })
    }

    /// The usual header: a place, and stamps in its standard time.
    pub fn at(
        self,
        latitude_deg: Option<f64>,
        longitude_deg: Option<f64>,
        zone_h: Option<f64>,
        stamps: Stamps,
    ) -> Self {
        let timings = zone_h.map(Timing::zone).into_iter().collect();
        Self { latitude_deg, longitude_deg, civil_zone_h: zone_h, timings, stamps: Some(stamps), ..self }
    }
}
