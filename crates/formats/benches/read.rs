//! How the readers' time grows with the rows: `cargo bench -p sunkeep-formats --bench read`.

use std::fmt::Write;
use std::hint::black_box;
use std::time::Instant;

use sunkeep_engine::calendar::{Day, HOURS};
use sunkeep_engine::sun::sun_direction;
use sunkeep_engine::weather::Place;
use sunkeep_formats::read::{load, weather};

const PLACE: Place = Place { latitude_deg: 52.5, longitude_deg: 13.4, utc_offset_h: 1.0 };

/// Year, month, day and hour, and the sine of the sun's height.
fn hours(years: usize) -> impl Iterator<Item = ([usize; 4], f64)> {
    (0..years * HOURS).map(|index| {
        let (month, day) = Day(index % HOURS / 24).month_and_day();
        (
            [2010 + index / HOURS, month, day, index % 24],
            sun_direction(PLACE, (index % HOURS) as f64).up.max(0.0),
        )
    })
}

fn pvgis(years: usize) -> Vec<u8> {
    let mut text =
        "Latitude: 52.5\nLongitude: 13.4\ntime(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP\n"
            .to_owned();
    for ([year, month, day, hour], up) in hours(years) {
        let (air, dni, dhi) = (5.0 + 20.0 * up + day as f64 / 9.0, 500.0 * up, 200.0 * up);
        let ghi = dhi + dni * up;
        writeln!(text, "{year}{month:02}{day:02}:{hour:02}00,{air:.2},94.38,{ghi:.1},{dni:.2},{dhi:.1},283.58,0.75,257.0,99870.0").unwrap();
    }
    text.into()
}

fn load_csv(years: usize) -> Vec<u8> {
    let mut text = "Datum;Uhrzeit;Leistung [kW]\r\n".to_owned();
    for ([year, month, day, hour], up) in hours(years) {
        write!(text, "{day:02}.{month:02}.{year};{hour:02}:00;3.{:03},{}\r\n", (900.0 * up) as u32, day % 10)
            .unwrap();
    }
    text.into()
}

fn load_xlsx(years: usize) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet().write_row(0, 0, ["Time", "Load (MW)"]).unwrap();
    for ((_, up), row) in hours(years).zip(1..) {
        sheet.write_row(row, 0, [40_179.0 + f64::from(row - 1) / 24.0, 4.0 - up]).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn report(name: &str, file: fn(usize) -> Vec<u8>, read: fn(&[u8]) -> bool) {
    let fastest_ms = |bytes: Vec<u8>| {
        let once = |_| {
            let start = Instant::now();
            assert!(read(black_box(&bytes)), "{name} was refused");
            start.elapsed().as_secs_f64() * 1000.0
        };
        (0..7).map(once).fold(f64::INFINITY, f64::min)
    };
    let [one, ten] = [2, 20].map(|years| fastest_ms(file(years)));
    println!("| {name} | {one:.1} ms | {ten:.1} ms | {:.1} |", ten / one);
}

fn main() {
    println!("| File | 17 520 rows | 175 200 rows | Ratio |\n|---|---|---|---|");
    let read_load = |bytes: &[u8]| load::read("", bytes, &load::Options::default()).is_ok();
    report("Weather, CSV", pvgis, |bytes| weather::read("", bytes, &weather::Options::default()).is_ok());
    report("Load, CSV", load_csv, read_load);
    report("Load, xlsx", load_xlsx, read_load);
}
