//! Brams and Taylor's simultaneous choices, as the paper describes them. O(n log n).

use super::steps::{Step, Story};
use crate::game::plate::Plate;
use crate::number::column::Column;
use crate::{Dinner, Error, Outcome, TurnOrder};

pub(super) fn divide(dinner: &Dinner, story: &mut Story) -> Result<Outcome, Error> {
    let orders = dinner.pair()?.each_ref().map(Column::descending);
    let mut queues = orders.each_ref().map(Vec::as_slice);
    let mut unnamed = Plate::full(dinner.morsel_count());
    let mut pile = unnamed.clone();
    let mut bundles = vec![Vec::new(); 2];
    let mut contested = 0;
    while 2 * bundles[0].len() + contested < dinner.morsel_count() {
        let named = queues.each_mut().map(|queue| unnamed.first_of(queue));
        let favourites = named.map(|morsel| morsel as usize);
        if named[0] == named[1] {
            unnamed.remove(named[0]);
            contested += 1;
            story.tell(Step::Contest { morsel: favourites[0] });
            continue;
        }
        for (bundle, morsel) in bundles.iter_mut().zip(named) {
            unnamed.remove(morsel);
            pile.remove(morsel);
            bundle.push(morsel as usize);
        }
        story.tell(Step::NameFavourites { favourites });
    }
    story.end_chapter();

    let turns = TurnOrder::ThueMorse.turns(dinner.first, 2, None, contested)?;
    let taken = pile.deal(&mut orders.each_ref().map(Vec::as_slice), turns.iter().copied());
    for (player, morsel) in turns.into_iter().zip(taken) {
        let player = usize::from(player);
        let morsel = morsel as usize;
        bundles[player].push(morsel);
        story.tell(Step::TakeFromPile { player, morsel });
    }
    Ok(Outcome::scored(dinner, bundles))
}
