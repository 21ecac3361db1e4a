//! The twenty built plants of Hiris et al. (2022), Tables 2 and 3.

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BuiltPlant {
    pub name: &'static str,
    pub country: &'static str,
    pub latitude_deg: f64,
    pub solar_fraction: f64,
    pub solar_mwh: f64,
    pub area_m2: f64,
    pub volume_m3: Option<f64>,
}

const fn built(
    name: &'static str,
    country: &'static str,
    latitude_deg: f64,
    solar_fraction: f64,
    solar_mwh: f64,
    area_m2: f64,
    volume_m3: Option<f64>,
) -> BuiltPlant {
    BuiltPlant { name, country, latitude_deg, solar_fraction, solar_mwh, area_m2, volume_m3 }
}

/// The paper puts Nykøbing at 34.59°, though its results follow from 55.92°, and calls Büsingen Büdingen.
pub const BUILT_PLANTS: [BuiltPlant; 20] = [
    built("Vojens", "DNK", 55.25, 0.45, 27800.0, 69500.0, Some(203000.0)),
    built("Zhongba", "CHN", 29.77, 0.9, 20000.0, 34650.0, Some(1000.0)),
    built("Büsingen", "DEU", 47.7, 0.14, 565.0, 1090.0, None),
    built("Dronninglund", "DNK", 57.16, 0.4, 15000.0, 37573.0, Some(61700.0)),
    built("Nykøbing", "DNK", 55.92, 0.19, 9540.0, 20084.0, Some(6000.0)),
    built("Gram", "DNK", 55.29, 0.61, 18300.0, 44800.0, Some(122000.0)),
    built("Silkeborg", "DNK", 56.18, 0.2, 80000.0, 156694.0, Some(256000.0)),
    built("Trustrup-Lyngby", "DNK", 56.37, 0.3, 4013.0, 7245.0, Some(2800.0)),
    built("Salaspils", "LVA", 56.86, 0.2, 12000.0, 21595.0, Some(8000.0)),
    built("La Parreña", "MEX", 31.11, 0.58, 4400.0, 6270.0, Some(660.0)),
    built("Okotoks", "CAN", 50.73, 0.8, 800.0, 2307.0, Some(10156.0)),
    built("Baotou", "CHN", 40.66, 0.33, 82491.0, 93000.0, Some(66000.0)),
    built("Chemnitz", "DEU", 50.83, 0.42, 241.0, 540.0, Some(1955.0)),
    built("Beijing", "CHN", 39.89, 1.0, 8350.0, 10834.0, Some(80000.0)),
    built("Ingelstad", "SWE", 56.75, 0.5, 460.0, 1425.0, Some(5000.0)),
    built("Kungälv", "SWE", 57.87, 0.04, 4500.0, 11000.0, Some(1000.0)),
    built("Herlev", "DNK", 55.73, 0.35, 440.0, 1025.0, Some(3000.0)),
    built("Gaziantep", "TUR", 37.07, 0.83, 3320.0, 4000.0, Some(13000.0)),
    built("Steinfurt", "DEU", 52.15, 0.34, 111.0, 510.0, Some(1000.0)),
    built("Eggenstein", "DEU", 49.08, 0.4, 324.0, 1000.0, Some(3000.0)),
];
