//! Minimisers that need no derivatives, which prices with kinks at every limit do not have.

/// The lowest of `tries` points of a function with one dip between the ends, and its value.
pub fn golden_section(
    function: &mut dyn FnMut(f64) -> f64,
    [mut near, mut far]: [f64; 2],
    tries: usize,
) -> (f64, f64) {
    const SMALLER_PART: f64 = 0.381_966_011_250_105;
    let mut best = near + SMALLER_PART * (far - near);
    let mut lowest = function(best);
    for _ in 1..tries {
        let next = best + SMALLER_PART * (far - best);
        let value = function(next);
        if value < lowest {
            (near, best, lowest) = (best, next, value);
        } else {
            (near, far) = (next, near);
        }
    }
    (best, lowest)
}

/// The simplex search of Nelder and Mead (1965).
///
/// The lowest point found, with its value. The first simplex has a corner at `start` and edges of
/// `edge` along the axes; the search ends when all corners are within `precision`, or the budget is spent.
pub fn nelder_mead(
    function: &mut dyn FnMut(&[f64]) -> f64,
    start: &[f64],
    edge: f64,
    precision: f64,
    budget: usize,
) -> (Vec<f64>, f64) {
    let worst = start.len();
    let mut corner = |point: Vec<f64>| {
        let value = function(&point);
        (point, value)
    };
    let moved = |axis: usize| {
        start.iter().enumerate().map(|(index, x)| x + edge * f64::from(index == axis)).collect()
    };
    let mut corners: Vec<_> = (0..=worst).map(|axis| corner(moved(axis))).collect();
    let between = |from: &[f64], to: &[f64], share: f64| {
        from.iter().zip(to).map(|(from, to)| from + share * (to - from)).collect()
    };
    for _ in 0..budget {
        corners.sort_by(|one, other| one.1.total_cmp(&other.1));
        let is_near =
            |point: &[f64]| point.iter().zip(&corners[0].0).all(|(x, best)| (x - best).abs() <= precision);
        if corners.iter().all(|(point, _)| is_near(point)) {
            break;
        }
        let centre: Vec<f64> = (0..worst)
            .map(|axis| corners[..worst].iter().map(|(point, _)| point[axis]).sum::<f64>() / worst as f64)
            .collect();
        let reflected = corner(between(&centre, &corners[worst].0, -1.0));
        if reflected.1 < corners[0].1 {
            let expanded = corner(between(&centre, &reflected.0, 2.0));
            corners[worst] = if expanded.1 < reflected.1 { expanded } else { reflected };
        } else if reflected.1 < corners[worst - 1].1 {
            corners[worst] = reflected;
        } else {
            let better = if reflected.1 < corners[worst].1 { &reflected } else { &corners[worst] };
            let contracted = corner(between(&centre, &better.0, 0.5));
            if contracted.1 < better.1 {
                corners[worst] = contracted;
            } else {
                for index in 1..=worst {
                    corners[index] = corner(between(&corners[0].0, &corners[index].0, 0.5));
                }
            }
        }
    }
    corners.sort_by(|one, other| one.1.total_cmp(&other.1));
    corners.swap_remove(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_tip_of_a_lopsided_kink() {
        let (tip, _) = golden_section(&mut |x| (3.0 - x).max(30.0 * (x - 3.0)), [0.0, 10.0], 40);
        assert!((tip - 3.0).abs() < 1e-6);
    }

    #[test]
    fn finds_the_bottom_of_rosenbrocks_valley() {
        let mut valley = |x: &[f64]| (1.0 - x[0]).powi(2) + 100.0 * (x[1] - x[0] * x[0]).powi(2);
        let (point, _) = nelder_mead(&mut valley, &[-1.2, 1.0], 0.5, 1e-8, 500);
        assert!(point.iter().all(|x| (x - 1.0).abs() < 1e-6), "{point:?}");
    }
}
