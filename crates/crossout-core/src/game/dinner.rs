//! A dinner: morsels, their utilities, and the rules of the table.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::number::column::Column;
use crate::number::width::Width;
use crate::{Decimal, Error, TurnOrder, Weights};

/// The most players of a dinner.
pub const MAX_PLAYERS: usize = 20;

/// Morsels with a utility for each player, an order of turns, and perhaps payoff weights.
///
/// A dinner is valid by construction. Players and morsels are known by position, from 0.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, TurnOrder};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?;
/// assert!(dinner.turns().eq([1, 0, 1])); // as in the paper, the second player moves last
/// assert!(dinner.with_order(TurnOrder::Snake)?.turns().eq([0, 1, 1]));
/// # Ok::<(), crossout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dinner {
    pub(crate) columns: Vec<Column>,
    pub(crate) turns: Vec<u8>,
    pub(crate) order: TurnOrder,
    /// Whether the order was given, and is not just the default.
    pub(crate) has_order: bool,
    pub(crate) entitlements: Option<Box<[Decimal]>>,
    pub(crate) first: Option<usize>,
    pub(crate) weights: Option<Box<Weights>>,
}

/// Two morsels of equal worth to a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tie {
    /// Who cannot tell them apart.
    pub player: usize,
    /// The morsels, as listed.
    pub morsels: [usize; 2],
}

impl Dinner {
    /// A dinner from its morsels, each a utility for every player. The players alternate.
    /// With no morsels there are two players.
    ///
    /// # Errors
    /// If the morsels differ in length, or there are not from 2 to 20 players.
    pub fn new<M, U>(morsels: impl IntoIterator<Item = M>) -> Result<Self, Error>
    where
        M: IntoIterator<Item = U>,
        U: Into<Decimal>,
    {
        let mut columns = vec![Column::with_capacity(0); 2];
        let mut utilities = Vec::new();
        for (position, morsel) in morsels.into_iter().enumerate() {
            utilities.extend(morsel.into_iter().map(Into::into));
            if position == 0 {
                columns.resize(utilities.len(), Column::with_capacity(0));
            } else if utilities.len() != columns.len() {
                return Err(Error::UnevenMorsel(position));
            }
            for (column, utility) in columns.iter_mut().zip(utilities.drain(..)) {
                column.push(utility);
            }
        }
        Self::from_columns(columns)
    }

    /// A dinner from columns of one length.
    #[doc(hidden)]
    pub fn from_columns(columns: Vec<Column>) -> Result<Self, Error> {
        if !(2..=MAX_PLAYERS).contains(&columns.len()) {
            return Err(Error::PlayerCount(columns.len()));
        }
        if u32::try_from(columns[0].len()).is_err() {
            return Err(Error::TooManyMorsels);
        }
        let order = TurnOrder::default();
        let turns = order.turns(None, columns.len(), None, columns[0].len())?;
        Ok(Self { columns, turns, order, has_order: false, entitlements: None, first: None, weights: None })
    }

    /// A dinner of other morsels, that has this one's order of turns.
    pub(crate) fn with_columns(
        &self,
        columns: Vec<Column>,
        entitlements: Option<Box<[Decimal]>>,
    ) -> Result<Self, Error> {
        let order = self.order.clone();
        let has_order = self.has_order;
        let first = self.first;
        Self { columns, turns: Vec::new(), order, has_order, entitlements, first, weights: None }.with_turns()
    }

    /// The dinner with another order of turns.
    ///
    /// # Errors
    /// If a list is empty or has an unknown player, or Thue-Morse has more than two players.
    pub fn with_order(mut self, order: TurnOrder) -> Result<Self, Error> {
        (self.order, self.has_order) = (order, true);
        self.with_turns()
    }

    /// The dinner with this player starting. A [`TurnOrder::List`], and an order that follows
    /// entitlements, say for themselves who starts.
    ///
    /// # Errors
    /// If there is no such player.
    pub fn with_first(mut self, player: usize) -> Result<Self, Error> {
        self.first = Some(player);
        self.with_turns()
    }

    /// The dinner with these claims to it, of which only the ratios matter. They bear on the
    /// orders that [follow](TurnOrder::follows_entitlements) them, on [`analyse`](crate::analyse),
    /// [`settle`](crate::settle) and Nash welfare, and on no other order of turns.
    ///
    /// # Errors
    /// Unless there is one above 0 for each player.
    pub fn with_entitlements<E: Into<Decimal>>(
        mut self,
        entitlements: impl IntoIterator<Item = E>,
    ) -> Result<Self, Error> {
        let entitlements: Box<[Decimal]> = entitlements.into_iter().map(Into::into).collect();
        if entitlements.len() != self.player_count() {
            return Err(Error::NotOnePerPlayer(entitlements.len()));
        }
        if let Some(player) = entitlements.iter().position(|entitlement| entitlement.sign().is_le()) {
            return Err(Error::NoEntitlement(player));
        }
        self.entitlements = Some(entitlements);
        self.with_turns()
    }

    fn with_turns(mut self) -> Result<Self, Error> {
        self.turns = self.order.turns(self.first, self.player_count(), self.entitlements(), self.morsel_count())?;
        Ok(self)
    }

    /// Each player's entitlement, if they were given.
    pub fn entitlements(&self) -> Option<&[Decimal]> {
        self.entitlements.as_deref()
    }

    /// Each player's entitlement, which is 1 if none were given.
    #[doc(hidden)]
    pub fn claims(&self) -> Vec<Decimal> {
        self.entitlements().map_or_else(|| vec![Decimal::ONE; self.player_count()], <[_]>::to_vec)
    }

    #[doc(hidden)]
    pub fn has_equal_claims(&self) -> bool {
        self.entitlements().is_none_or(|all| all.iter().all(|one| *one == all[0]))
    }

    /// The dinner with players who maximise weighted payoffs.
    ///
    /// # Errors
    /// If there are more than two players.
    pub fn with_weights(mut self, weights: Weights) -> Result<Self, Error> {
        self.pair()?;
        self.weights = Some(Box::new(weights));
        Ok(self)
    }

    /// The number of players.
    pub fn player_count(&self) -> usize {
        self.columns.len()
    }

    /// The number of morsels.
    pub fn morsel_count(&self) -> usize {
        self.turns.len()
    }

    /// What a morsel is worth to a player.
    ///
    /// # Panics
    /// If there is no such player or morsel.
    #[inline]
    pub fn utility(&self, player: usize, morsel: usize) -> Decimal {
        self.columns[player].get(morsel)
    }

    /// The owner of each turn.
    pub fn turns(&self) -> impl ExactSizeIterator<Item = usize> {
        self.turns.iter().map(|&player| player.into())
    }

    /// The order of turns.
    pub fn order(&self) -> &TurnOrder {
        &self.order
    }

    /// Whether the order was given, and is not just the default.
    #[doc(hidden)]
    pub fn has_order(&self) -> bool {
        self.has_order
    }

    /// Who starts, if that was given.
    #[doc(hidden)]
    pub fn first(&self) -> Option<usize> {
        self.first
    }

    /// By player, her utilities.
    #[doc(hidden)]
    #[inline]
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The same dinner with its morsels listed in this order.
    #[doc(hidden)]
    #[must_use]
    pub fn reordered(&self, order: &[u32]) -> Self {
        Self { columns: self.columns.iter().map(|column| column.gather(order)).collect(), ..self.clone() }
    }

    /// The bytes that a sum of its utilities or payoffs can take.
    #[doc(hidden)]
    pub fn sum_bytes(&self) -> usize {
        self.width().bytes
    }

    /// The payoff weights, if there are any.
    pub fn weights(&self) -> Option<&Weights> {
        self.weights.as_deref()
    }

    /// Each player's weighted payoff, if the dinner has weights and these are two players' scores.
    pub fn payoffs(&self, scores: &[Decimal]) -> Option<[Decimal; 2]> {
        let weights = self.weights().filter(|_| scores.len() == 2)?;
        Some([0, 1].map(|player| weights.payoff(player, scores)))
    }

    /// The paper's D′, if the dinner has weights: the plain dinner that is played the same way.
    pub fn equivalent(&self) -> Option<Self> {
        let weights = self.weights.as_ref()?;
        Some(Self {
            columns: (0..2).map(|player| weights.equivalent(player, &self.columns)).collect(),
            turns: self.turns.clone(),
            order: self.order.clone(),
            has_order: self.has_order,
            entitlements: self.entitlements.clone(),
            first: self.first,
            weights: None,
        })
    }

    /// The dinner that shrewd players play: D′ if there are weights.
    pub(crate) fn as_played(&self) -> Cow<'_, Self> {
        self.equivalent().map_or(Cow::Borrowed(self), Cow::Owned)
    }

    /// The ties, by player and rising utility. Of k equal morsels come k − 1 neighbouring pairs.
    pub fn ties(&self) -> impl Iterator<Item = Tie> {
        self.columns.iter().enumerate().flat_map(|(player, column)| {
            let (sorted, tied) = column.ascending(|_, _| Ordering::Equal);
            (1..if tied { sorted.len() } else { 0 }).filter_map(move |i| {
                let pair = [sorted[i - 1], sorted[i]];
                let morsels = pair.map(|morsel| morsel as usize);
                column.compare(pair[0], pair[1]).is_eq().then_some(Tie { player, morsels })
            })
        })
    }

    /// The columns of exactly two players.
    pub(crate) fn pair(&self) -> Result<&[Column; 2], Error> {
        self.columns.as_slice().try_into().map_err(|_| Error::NeedsTwoPlayers)
    }

    /// How wide a sum of utilities or payoffs can be.
    pub(crate) fn width(&self) -> Width {
        let spans = self.columns.iter().map(Column::span);
        let (finest, largest) = spans.fold((0, 0), |all, one| (all.0.min(one.0), all.1.max(one.1)));
        let carries = self.morsel_count().max(1).ilog10() + 1;
        Width::of_digits(largest.abs_diff(finest) + carries + self.weights.as_deref().map_or(0, Weights::digits))
    }

    /// Marks the morsels in a list, which must be known and distinct.
    pub(crate) fn mark<'a>(&self, morsels: impl IntoIterator<Item = &'a usize>) -> Result<Vec<bool>, Error> {
        let mut marked = vec![false; self.morsel_count()];
        for &morsel in morsels {
            let mark = marked.get_mut(morsel).ok_or(Error::UnknownMorsel(morsel))?;
            if std::mem::replace(mark, true) {
                return Err(Error::RepeatedMorsel(morsel));
            }
        }
        Ok(marked)
    }
}
