//! Dividing by picks, which takes O(n log n) and needs only each player's order of preference.

use crate::game::plate::Plate;
use crate::number::column::Column;
use crate::{Dinner, Error, TurnOrder};

/// Morsels being picked, each by whoever's turn it is, as her favourite of those left.
struct Picking<'a> {
    dinner: &'a Dinner,
    favourites: Vec<Vec<u32>>,
    owners: Vec<u8>,
}

impl<'a> Picking<'a> {
    fn new(dinner: &'a Dinner, kept: &[Option<u8>]) -> Self {
        let owners = kept.iter().map(|keeper| keeper.unwrap_or(0)).collect();
        Self { dinner, favourites: dinner.columns.iter().map(Column::descending).collect(), owners }
    }

    /// Shares these morsels out. With `may_pass`, nobody takes what is worth 0 or less to her, and
    /// the turns must go on until all is taken.
    fn pick(&mut self, morsels: &[usize], turns: impl Iterator<Item = u8>, may_pass: bool) {
        let mut plate = Plate::only(self.owners.len(), morsels);
        let mut queues: Vec<_> = self.favourites.iter().map(Vec::as_slice).collect();
        let mut left = morsels.len();
        for player in turns {
            if left == 0 {
                break;
            }
            let morsel = plate.first_of(&mut queues[usize::from(player)]);
            if !may_pass || self.dinner.utility(player.into(), morsel as usize).sign().is_gt() {
                plate.remove(morsel);
                (self.owners[morsel as usize], left) = (player, left - 1);
            }
        }
    }
}

fn free(kept: &[Option<u8>]) -> Vec<usize> {
    (0..kept.len()).filter(|&morsel| kept[morsel].is_none()).collect()
}

fn turns(dinner: &Dinner, order: &TurnOrder, count: usize) -> Result<Vec<u8>, Error> {
    order.turns(dinner.first, dinner.player_count(), dinner.entitlements(), count)
}

/// Envy-free up to one morsel, if nothing is kept: by entitlements for goods alone (Chakraborty,
/// Schmidt-Kraepelin and Suksompong) or burdens alone (Wu, Zhang and Zhou), and for both if the
/// entitlements are equal (Aziz, Caragiannis, Igarashi and Walsh's double round robin).
pub(super) fn nearly_envy_free(dinner: &Dinner, kept: &[Option<u8>]) -> Result<Vec<u8>, Error> {
    let players = dinner.player_count();
    let is_wanted = |&morsel: &usize| dinner.columns.iter().any(|column| column.get(morsel).sign().is_gt());
    let (goods, burdens): (Vec<usize>, Vec<usize>) = free(kept).into_iter().partition(is_wanted);
    let mut picking = Picking::new(dinner, kept);
    // The burdens end with the first player's turn, and the goods begin with it. With equal claims
    // that is a double round robin whose dummies went first.
    picking.pick(&burdens, turns(dinner, &TurnOrder::Adams, burdens.len())?.into_iter().rev(), false);
    let rounds = turns(dinner, &TurnOrder::Adams, goods.len().div_ceil(players) * players)?;
    picking.pick(&goods, rounds.into_iter().chain((0..players as u8).cycle()), true);
    Ok(picking.owners)
}
