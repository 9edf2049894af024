//! The rows of a settlement's CSV. Programs read them, so they are an interface.

use crate::Distribution;
use crate::agreement::Entry;
use crate::input::NamedDinner;

pub(super) fn of<'a>(
    named: &'a NamedDinner,
    distribution: &'a Distribution,
) -> impl Iterator<Item = Entry<'a>> + Clone {
    let Distribution { settlement, is_decided, .. } = distribution;
    let name = |player: usize| Some(&*named.players[player]);
    let of_morsel = |kind, morsel: usize| Entry {
        kind,
        item: Some(named.label(morsel)),
        appraisal: named.appraisals().get(morsel).cloned().flatten(),
        ..Entry::default()
    };
    let held = settlement.outcome.bundles.iter().enumerate().flat_map(move |(player, bundle)| {
        bundle.iter().map(move |&morsel| Entry {
            to: name(player),
            amount: Some(named.dinner.utility(player, morsel)),
            ..of_morsel(if is_decided[morsel] { "kept" } else { "item" }, morsel)
        })
    });
    let sold = settlement
        .sold
        .iter()
        .map(move |&morsel| Entry { amount: named.sale()[morsel].clone(), ..of_morsel("sold", morsel) });
    let by_player = [("from_sale", &settlement.from_sale), ("shortfall", &settlement.shortfall)].into_iter().flat_map(
        move |(kind, sums)| {
            let sums = sums.iter().flatten().enumerate().filter(|(_, sum)| sum.sign().is_ne());
            sums.map(move |(player, sum)| Entry {
                kind,
                to: name(player),
                amount: Some(sum.clone()),
                ..Entry::default()
            })
        },
    );
    let payments = settlement.payments.iter().map(move |made| Entry {
        kind: "payment",
        from: name(made.from),
        to: name(made.to),
        amount: Some(made.amount.clone()),
        ..Entry::default()
    });
    held.chain(sold).chain(payments).chain(by_player)
}
