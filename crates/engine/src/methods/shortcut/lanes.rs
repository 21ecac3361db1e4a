//! One number or several side by side, so that the store's step is written once for both.

use std::ops::{Add, Mul, Sub};

use wide::f64x2;

pub trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn splat(value: f64) -> Self;

    /// `f64::min` minds NaN, which costs a call in WebAssembly; there is none here.
    fn least(self, other: Self) -> Self;

    fn positive(self) -> Self;
}

impl Lanes for f64 {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn least(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    #[inline(always)]
    fn positive(self) -> Self {
        if self > 0.0 { self } else { 0.0 }
    }
}

impl Lanes for f64x2 {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn least(self, other: Self) -> Self {
        self.fast_min(other)
    }

    #[inline(always)]
    fn positive(self) -> Self {
        self.fast_max(Self::ZERO)
    }
}
