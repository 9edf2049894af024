//! Where two divisions are just as good, taking the one that leaves more with its holders.

use std::collections::BTreeMap;

use super::arranged::{Arranged, SOLD};
use super::cash::Cash;
use crate::Decimal;

/// With no money. Two players who agree on everything may swap all that they get, and two morsels that everyone
/// values alike may change places. Neither changes any verdict.
pub(super) fn without_money(arranged: &Arranged, owners: &mut [u8]) {
    let dinner = &*arranged.dinner;
    let free = arranged.free();
    let held: Vec<(usize, u8)> = free.iter().filter_map(|&morsel| Some((morsel, arranged.holder(morsel)?))).collect();
    if held.is_empty() {
        return;
    }
    let kept = arranged.held(&arranged.settled());
    let players = dinner.player_count() as u8;
    for (one, other) in (0..players).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let [first, second] = [one, other].map(usize::from);
        let are_twins = arranged.claims[first] == arranged.claims[second]
            && [first, second].iter().all(|&player| kept[player].sign().is_eq())
            && dinner.columns[first].iter().eq(dinner.columns[second].iter());
        let swapped =
            |owner: u8| [(one, other), (other, one)].iter().find(|pair| pair.0 == owner).map_or(owner, |pair| pair.1);
        let at_home =
            |owner: &dyn Fn(u8) -> u8| held.iter().filter(|&&(morsel, holder)| owner(owners[morsel]) == holder).count();
        if are_twins && at_home(&swapped) > at_home(&|owner| owner) {
            for &morsel in &free {
                owners[morsel] = swapped(owners[morsel]);
            }
        }
    }
    // By their figures and their owner, the morsels that are not with a holder.
    let figures = |morsel: usize| dinner.columns.iter().map(|column| column.get(morsel)).collect::<Vec<_>>();
    let mut strays = BTreeMap::<(Vec<Decimal>, u8), Vec<usize>>::new();
    for &morsel in free.iter().filter(|&&morsel| arranged.holder(morsel) != Some(owners[morsel])) {
        strays.entry((figures(morsel), owners[morsel])).or_default().push(morsel);
    }
    for (morsel, holder) in held {
        while owners[morsel] != holder
            && let Some(stray) = strays.get_mut(&(figures(morsel), holder)).and_then(Vec::pop)
        {
            if owners[stray] == holder && arranged.holder(stray) != Some(holder) {
                owners.swap(morsel, stray);
                strays.entry((figures(stray), owners[stray])).or_default().push(stray);
            }
        }
    }
}

/// With bids and cash limits: a morsel goes back to a holder who bid as much, if everyone then ends with the same.
pub(super) fn within_limits(arranged: &Arranged, owners: &mut [u8]) {
    let proceeds = arranged.proceeds(owners);
    let ends = |held: &[Decimal]| {
        let cash = Cash::limited(held, &arranged.claims, &arranged.bounds, &proceeds)?;
        Some((
            held.iter().zip(&cash.scaled).map(|(held, own)| held * &cash.scale + own).collect::<Vec<_>>(),
            cash.scale,
        ))
    };
    let mut held = arranged.held(owners);
    let before = ends(&held);
    for morsel in arranged.free() {
        let owner = owners[morsel];
        let Some(holder) = arranged.holder(morsel).filter(|&holder| owner != holder && owner != SOLD) else { continue };
        let mut after = held.clone();
        after[usize::from(owner)] -= &arranged.dinner.utility(owner.into(), morsel);
        after[usize::from(holder)] += &arranged.dinner.utility(holder.into(), morsel);
        if ends(&after) == before {
            (owners[morsel], held) = (holder, after);
        }
    }
}
