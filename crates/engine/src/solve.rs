//! Root finding shared by the methods.

/// A root of `function` between two points at which it has opposite signs, by the Illinois
/// variant of false position. Stops when the value is within `tolerance` of zero or the bracket
/// cannot shrink. `None` if the signs do not differ.
pub fn root(
    mut function: impl FnMut(f64) -> f64,
    mut low: f64,
    mut high: f64,
    tolerance: f64,
) -> Option<f64> {
    let mut at_low = function(low);
    if at_low.abs() <= tolerance {
        return Some(low);
    }
    let mut at_high = function(high);
    if at_high.abs() <= tolerance {
        return Some(high);
    }
    if (at_low * at_high).partial_cmp(&0.0)?.is_gt() {
        return None;
    }
    for round in 0..400 {
        // Every fourth step halves the bracket, which bounds the work on a flat function.
        let next = if round % 4 == 3 {
            0.5 * (low + high)
        } else {
            (low * at_high - high * at_low) / (at_high - at_low)
        };
        let value = function(next);
        if value.abs() <= tolerance || (high - low).abs() <= 4.0 * f64::EPSILON * next.abs() {
            return Some(next);
        }
        if value * at_high < 0.0 {
            (low, at_low) = (high, at_high);
        } else {
            at_low *= 0.5;
        }
        (high, at_high) = (next, value);
    }
    Some(high)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_square_root_of_two_and_a_corner_after_a_flat() {
        let found = root(|x| x * x - 2.0, 0.0, 2.0, 1e-14).unwrap();
        assert!((found - std::f64::consts::SQRT_2).abs() < 1e-13);
        let corner = root(|x| 1e-6f64.min(999.0 - x), 0.0, 1000.0, 1e-12).unwrap();
        assert!((corner - 999.0).abs() < 1e-9);
        assert_eq!(root(|x| x * x + 1.0, -1.0, 1.0, 1e-9), None);
    }
}
