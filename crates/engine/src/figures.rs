//! Numbers as people read them, for messages, tables and the page.

/// A no-break space groups thousands, so no reader takes the separator for a decimal mark.
const THOUSANDS: char = '\u{a0}';

/// `value` with a fixed number of decimals and grouped thousands.
pub fn fixed(value: f64, decimals: usize) -> String {
    if !value.is_finite() {
        return "–".into();
    }
    let digits = format!("{:.decimals$}", value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let mut text = String::new();
    if value < 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit)) {
        text.push('-');
    }
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && index < whole && (whole - index) % 3 == 0 {
            text.push(THOUSANDS);
        }
        text.push(digit);
    }
    text
}

/// `value` rounded to so many significant digits.
pub fn round_to(value: f64, digits: i32) -> f64 {
    if value.abs() < 1e-12 {
        return 0.0;
    }
    let decimals = digits - 1 - value.abs().log10().floor() as i32;
    let scale = 10f64.powi(decimals.abs());
    if decimals >= 0 { (value * scale).round() / scale } else { (value / scale).round() * scale }
}

/// `value` written to so many significant digits, with at most six decimals.
pub fn significant(value: f64, digits: i32) -> String {
    let rounded = round_to(value, digits);
    if rounded.abs() < 1e-6 {
        return "0".into();
    }
    fixed(rounded, (digits - 1 - rounded.abs().log10().floor() as i32).clamp(0, 6) as usize)
}

/// A fraction of 1 as a percentage.
pub fn percent(fraction: f64, decimals: usize) -> String {
    format!("{}{THOUSANDS}%", fixed(fraction * 100.0, decimals))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_rounded_and_grouped() {
        assert_eq!(significant(22_829.0, 3), "22\u{a0}800");
        assert_eq!(significant(0.012_34, 2), "0.012");
        assert_eq!(significant(999.7, 3), "1\u{a0}000");
        assert_eq!(fixed(-1234.56, 1), "-1\u{a0}234.6");
        assert_eq!(fixed(-0.01, 1), "0.0");
        assert_eq!(fixed(f64::NAN, 1), "–");
    }
}
