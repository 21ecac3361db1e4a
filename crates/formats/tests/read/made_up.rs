//! A made-up year of weather and of load, and writers that lay them out as files.

use std::sync::LazyLock;

use sunkeep_engine::calendar::{Day, HOURS};
use sunkeep_engine::sun::sun_direction;
use sunkeep_engine::weather::{Clock, Place, WeatherYear};

pub const HAMBURG: Place = Place { latitude_deg: 53.5, longitude_deg: 10.0, utc_offset_h: 1.0 };

/// Whole W/m² and tenths of a kelvin, so that every format can hold them.
pub fn weather_on(clock: Clock) -> WeatherYear {
    let hour = |hour: usize| {
        let up = sun_direction(HAMBURG, clock.utc_hours(hour as f64 + clock.sun_offset_h)).up.max(0.0);
        let clearness = (hour / 24 * 37 % 11) as f64 / 10.0;
        let (dni, dhi) = ((800.0 * clearness * up.powf(0.4)).round(), (200.0 * up).round());
        let season = (hour as f64 / HOURS as f64 * std::f64::consts::TAU).cos();
        [(dhi + dni * up).round(), dni, dhi, (80.0 - 100.0 * season + (hour % 24 * 2) as f64).round() / 10.0]
    };
    let hours: Vec<_> = (0..HOURS).map(hour).collect();
    let [ghi_w_m2, dni_w_m2, dhi_w_m2, temperature_c] =
        [0, 1, 2, 3].map(|part| hours.iter().map(|hour| hour[part]).collect());
    WeatherYear { place: HAMBURG, clock, ghi_w_m2, dni_w_m2, dhi_w_m2, temperature_c }
}

/// Hourly means in Central European Time.
pub static WEATHER: LazyLock<WeatherYear> = LazyLock::new(|| weather_on(Clock::standard(1.0)));

#[derive(Clone, Copy)]
pub struct Hour {
    pub index: usize,
    pub month: usize,
    pub day: usize,
    /// At which it begins.
    pub hour: usize,
    pub ghi: f64,
    pub dni: f64,
    pub dhi: f64,
    pub air: f64,
    pub kw: f64,
}

impl Hour {
    pub fn of(year: &WeatherYear, index: usize) -> Self {
        let (light, (month, day)) = (year.light(index), Day(index / 24).month_and_day());
        let (ghi, dni, dhi, air) =
            (light.ghi_w_m2, light.dni_w_m2, light.dhi_w_m2, year.temperature_c[index]);
        let kw = (30.0 * (250.0 - 10.0 * air).round() + (index * 7919 % 4000) as f64) / 2.0;
        Self { index, month, day, hour: index % 24, ghi, dni, dhi, air, kw }
    }

    /// The hour after this, and whether it lies in the next year.
    pub fn next(self) -> (Self, usize) {
        (Self::of(&WEATHER, (self.index + 1) % HOURS), (self.index + 1) / HOURS)
    }

    pub fn iso(self, year: usize) -> String {
        format!("{year}-{:02}-{:02}T{:02}:00", self.month, self.day, self.hour)
    }
}

pub fn rows_of(year: &WeatherYear, header: &str, row: impl Fn(Hour) -> String) -> String {
    let rows = (0..HOURS).map(|index| row(Hour::of(year, index))).filter(|row| !row.is_empty());
    [header.to_owned()].into_iter().chain(rows).map(|row| row + "\n").collect()
}

/// A header and a row for each hour; an empty row is left out.
pub fn rows(header: &str, row: impl Fn(Hour) -> String) -> String {
    rows_of(&WEATHER, header, row)
}

pub fn load_kw() -> Vec<f64> {
    (0..HOURS).map(|index| Hour::of(&WEATHER, index).kw).collect()
}

pub fn load_csv() -> String {
    rows("time,heat (kW)", |h| format!("{},{}", h.iso(2023), h.kw))
}

pub const EPW_HEADER: &str = "LOCATION,Hamburg,-,DEU,IWEC Data,101470,53.5,10.0,1.0,16\nDESIGN CONDITIONS,0\n\
    TYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\n\
    COMMENTS 1,\"A quote that never ends, and a comma\nCOMMENTS 2,\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31";

/// Each month comes from another year, and February from a leap year.
pub fn typical_year(h: Hour) -> usize {
    1990 + h.month * 3 % 13
}

pub fn epw_row(h: Hour, year: usize, minute: usize) -> String {
    let Hour { month, day, hour, air, ghi, dni, dhi, .. } = h;
    format!(
        "{year},{month},{day},{},{minute},?9?9,{air},99.9,999,999999,9999,9999,9999,{ghi},{dni},{dhi},999999,999",
        hour + 1
    )
}

pub fn epw(change: impl Fn(Hour) -> Hour) -> String {
    rows(EPW_HEADER, |h| epw_row(change(h), typical_year(h), 60))
}

pub fn tmy3(stamp: impl Fn(Hour) -> String) -> String {
    let header = "101470,\"HAMBURG, FUHLSBUTTEL\",HH,1.0,53.5,10.0,16\n\
        Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)";
    rows(header, |h| format!("{},{},1,{},{},{},-9900", stamp(h), h.ghi, h.dni, h.dhi, h.air))
}

pub fn tmy3_stamp(h: Hour) -> String {
    format!("{:02}/{:02}/{},{:02}:00", h.month, h.day, typical_year(h), h.hour + 1)
}

pub const PVGIS_CLOCK: Clock = Clock { utc_offset_h: 0.0, sun_offset_h: 0.1667, true_solar_time: false };

pub fn pvgis() -> String {
    let header = "Latitude (decimal degrees): 53.500\nLongitude (decimal degrees): 10.000\nElevation (m): 16\n\
        month,year\n1,1993\n2,1996\ntime(UTC),T2m,RH,G(h),Gb(n),Gd(h),SP";
    let row = |h: Hour| {
        let Hour { month, day, hour, air, ghi, dni, dhi, .. } = h;
        format!("{}{month:02}{day:02}:{hour:02}00,{air},80.5,{ghi},{dni},{dhi},99870.0", typical_year(h))
    };
    rows_of(&weather_on(PVGIS_CLOCK), header, row)
        + "\nT2m: 2-m air temperature (degree Celsius)\n\nPVGIS (c) European Union, 2001-2025"
}

/// As a German spreadsheet saves it.
pub fn germanised(text: &str) -> String {
    text.replace(',', ";").replace('.', ",").replace('\n', ";;\r\n")
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let as_date = rust_xlsxwriter::Format::new().set_num_format("dd.mm.yyyy hh:mm");
    for (name, csv) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (line, row) in csv.lines().zip(1..) {
            for (cell, column) in line.split(',').zip(1..) {
                match (cell.parse::<f64>(), rust_xlsxwriter::ExcelDateTime::parse_from_str(cell)) {
                    (Ok(number), _) => sheet.write(row, column, number),
                    (_, Ok(date)) if cell.contains('-') => {
                        sheet.write_with_format(row, column, &date, &as_date)
                    }
                    _ => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}
