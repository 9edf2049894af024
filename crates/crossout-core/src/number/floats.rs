//! Utilities as doubles, for choosing prices and ruling out branches. No result is compared in them,
//! unless they are exact.

use super::column::Column;

/// Each player's numbers, in a unit of her own.
#[derive(Clone)]
pub(crate) struct Floats {
    pub(crate) players: usize,
    /// Morsel by morsel.
    values: Vec<f64>,
    /// Whether all are whole, and so small that doubles add them without rounding.
    pub(crate) is_exact: bool,
}

impl Floats {
    /// Of these morsels of these columns.
    pub(crate) fn new(columns: &[&Column], morsels: &[usize]) -> Self {
        let players = columns.len();
        let mut floats = Self { players, values: vec![0.0; players * morsels.len()], is_exact: true };
        for (player, column) in columns.iter().enumerate() {
            let slots = floats.values.iter_mut().skip(player).step_by(players).zip(morsels.iter().copied());
            if let Column::Narrow { units, .. } = column {
                let sizes = morsels.iter().map(|&morsel| units[morsel].unsigned_abs());
                let unit = sizes.clone().fold(0, common_divisor).max(1);
                floats.is_exact &= sizes.map(u128::from).sum::<u128>() / u128::from(unit) < 1 << 52;
                slots.for_each(|(slot, morsel)| {
                    *slot = ((units[morsel].unsigned_abs() / unit) as f64).copysign(units[morsel] as f64);
                });
            } else {
                floats.is_exact = false;
                slots.for_each(|(slot, morsel)| *slot = column.get(morsel).roughly());
            }
        }
        floats
    }

    pub(crate) fn len(&self) -> usize {
        self.values.len() / self.players
    }

    #[inline]
    pub(crate) fn row(&self, morsel: usize) -> &[f64] {
        &self.values[morsel * self.players..][..self.players]
    }

    pub(crate) fn rows(&self) -> impl DoubleEndedIterator<Item = &[f64]> + ExactSizeIterator + Clone {
        self.values.chunks_exact(self.players)
    }

    pub(crate) fn column(&self, player: usize) -> impl Iterator<Item = f64> + Clone {
        self.rows().map(move |row| row[player])
    }

    /// Takes the morsels from `count` on away.
    pub(crate) fn split_off(&mut self, count: usize) -> Self {
        Self { values: self.values.split_off(count * self.players), ..*self }
    }

    /// Each player's worth of what she owns.
    pub(crate) fn scores(&self, owners: &[u8]) -> Vec<f64> {
        let mut scores = vec![0.0; self.players];
        for (row, &owner) in self.rows().zip(owners) {
            scores[usize::from(owner)] += row[usize::from(owner)];
        }
        scores
    }
}

fn common_divisor(mut one: u64, mut other: u64) -> u64 {
    while other > 0 && one != 1 {
        (one, other) = (other, one % other);
    }
    one
}

/// The first of the largest, by a key.
pub(crate) fn best_by<T>(items: impl IntoIterator<Item = T>, mut key: impl FnMut(&T) -> f64) -> Option<T> {
    let keyed = items.into_iter().map(|item| (key(&item), item));
    keyed.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, item)| item)
}
