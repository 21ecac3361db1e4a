use crate::read::table::words;

/// A unit of heat: its size in kW, or in kWh if it is an energy.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    pub id: &'static str,
    pub size: f64,
    pub is_energy: bool,
}

const KWH_PER_MJ: f64 = 1.0 / 3.6;
const KWH_PER_GCAL: f64 = 1163.0;
const KWH_PER_MMBTU: f64 = 293.071_07;

const fn power(id: &'static str, size: f64) -> Unit {
    Unit { id, size, is_energy: false }
}

const fn energy(id: &'static str, size: f64) -> Unit {
    Unit { id, size, is_energy: true }
}

impl Unit {
    pub const ALL: [Self; 19] = [
        power("kW", 1.0),
        power("MW", 1e3),
        energy("kWh", 1.0),
        energy("MWh", 1e3),
        energy("GJ", 1e3 * KWH_PER_MJ),
        power("W", 1e-3),
        power("GW", 1e6),
        energy("Wh", 1e-3),
        energy("GWh", 1e6),
        energy("MJ", KWH_PER_MJ),
        energy("TJ", 1e6 * KWH_PER_MJ),
        energy("Gcal", KWH_PER_GCAL),
        energy("MMBtu", KWH_PER_MMBTU),
        power("kWh/h", 1.0),
        power("MWh/h", 1e3),
        power("MJ/s", 1e3),
        power("GJ/h", 1e3 * KWH_PER_MJ),
        power("Gcal/h", KWH_PER_GCAL),
        power("MMBtu/h", KWH_PER_MMBTU),
    ];

    /// One word such as `MWh`, `kWth` or `GJ/month`, in any case.
    pub fn parse(word: &str) -> Option<Self> {
        let find = |id: &str| Self::ALL.into_iter().find(|unit| unit.id.eq_ignore_ascii_case(id));
        let word = word.trim().to_lowercase();
        let (top, per) = word.split_once('/').unwrap_or((&word, ""));
        let unit = find(top).or_else(|| find(top.strip_suffix("th")?))?;
        match per {
            "" => Some(unit),
            _ if !unit.is_energy => None,
            "h" | "hr" | "hour" => find(&format!("{}/h", unit.id)),
            "d" | "day" | "tag" | "month" | "mon" | "monat" | "week" | "15min" | "30min" | "15" | "30" => {
                Some(unit)
            }
            _ => find(&word),
        }
    }

    /// The one unit in a column's name or a title. After a number, as in `1000 kWh`, it does not count.
    pub fn in_name(name: &str) -> Option<Self> {
        let words = words(name);
        let word = |index: Option<usize>| index.and_then(|index| words.get(index)).map_or("", String::as_str);
        let is_multiple = |index: usize| {
            ["10", "100", "1000", "000", "x1000", "thousand"].contains(&word(index.checked_sub(1)))
        };
        let is_per_area = |index: usize| ["m2", "m²"].contains(&word(Some(index + 1)));
        let mut units = (0..words.len()).filter_map(|index| Some((index, Self::parse(&words[index])?)));
        let (index, unit) = units.next()?;
        (!is_multiple(index) && !is_per_area(index) && units.all(|(_, other)| other == unit)).then_some(unit)
    }
}
