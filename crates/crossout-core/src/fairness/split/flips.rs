//! The ways in which morsels can change hands, in the order in which to try them.

use std::hash::BuildHasher;
use std::ops::Range;

use super::goal::Pair;
use super::prices::{Edge, Pile, Split, advantage, change};
use crate::{Decimal, Error, Work};

const TURNS_BETWEEN_LOSSES: usize = 3;

/// Some like morsels going to the other player.
pub(super) struct Flip {
    /// What that wastes, at the prices.
    pub(super) loss: Decimal,
    pub(super) change: Pair,
    /// The change in the first player's number of morsels, if that matters.
    pub(super) count: isize,
    /// Where they stand in [`Flips::morsels`].
    pub(super) span: Range<usize>,
}

pub(super) struct Flips {
    pub(super) flips: Vec<Flip>,
    pub(super) morsels: Vec<usize>,
}

impl Flips {
    /// Those that waste no more than `slack`.
    pub(super) fn new(
        pile: &Pile,
        edge: &Edge,
        start: &Split,
        slack: &Decimal,
        work: &mut Work,
    ) -> Result<Self, Error> {
        work.spend(8 * pile.morsels.len() * pile.steps)?;
        let single = |(morsel, (utilities, _)): (usize, &(Pair, usize))| {
            let loss = (advantage(&edge.prices, utilities) - &edge.place_price).abs();
            let is_hers = start.is_hers[morsel];
            let change = change(utilities, is_hers);
            let can_help = pile.size.is_some() || change.iter().any(|change| change.sign().is_gt());
            (can_help && loss <= *slack).then_some(((loss, is_hers, change), morsel))
        };
        let mut singles: Vec<_> = pile.morsels.iter().enumerate().filter_map(single).collect();
        work.spend(100 * singles.len() * pile.steps)?;
        singles.sort_unstable();

        let mut flips = Vec::new();
        let mut at = 0;
        for (class, equals) in singles.chunk_by(|one, other| one.0.0 == other.0.0).enumerate() {
            for side in equals.chunk_by(|one, other| one.0.1 == other.0.1) {
                let mut own = Vec::new();
                for alike in side.chunk_by(|one, other| one.0 == other.0) {
                    let (loss, is_hers, change) = &alike[0].0;
                    let end = at + alike.len();
                    // Binary splitting, as in bounded knapsack: batches of 1, 2, 4 and so on add up to any number.
                    for batch in (0..).map(|power| 1 << power).take_while(|&batch| batch <= alike.len()) {
                        let span = at..end.min(at + batch);
                        let times = Decimal::from(span.len());
                        let sign = if *is_hers { -1 } else { 1 };
                        let count = pile.size.map_or(0, |_| sign * span.len().cast_signed());
                        at = span.end;
                        own.push(Flip {
                            loss: loss * &times,
                            change: change.each_ref().map(|change| change * &times),
                            count,
                            span,
                        });
                    }
                }
                // A few of mixed sizes reach far more scores than the smallest do.
                own.sort_by_cached_key(|flip| {
                    (flip.span.len(), foldhash::quality::FixedState::default().hash_one(flip.span.start as u64))
                });
                // Each flip gets a turn, by rising loss. Where many have one loss, the next loss starts a few turns
                // after it, and does not wait for them all.
                flips.extend(own.into_iter().zip(TURNS_BETWEEN_LOSSES * class..));
            }
        }
        flips.sort_by_key(|&(_, turn)| turn);
        Ok(Self {
            flips: flips.into_iter().map(|(flip, _)| flip).collect(),
            morsels: singles.into_iter().map(|(_, morsel)| morsel).collect(),
        })
    }
}
