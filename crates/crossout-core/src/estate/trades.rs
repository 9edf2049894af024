//! Trades that were agreed after the result.

use super::distribution::Transfer;
use super::ids::PersonId;
use super::layout::Destiny;
use super::lines::{Kind, Trade};
use super::sheet::Estate;
use crate::{Error, Flaw, Spot};

/// What a trade came to.
pub(super) struct Traded {
    pub(super) from: PersonId,
    pub(super) pieces: usize,
    pub(super) payment: Option<Transfer>,
}

/// Changes the owners, which are by morsel.
pub(super) fn make(estate: &Estate, number: usize, owners: &mut [Option<PersonId>]) -> Result<Traded, Error> {
    let trade = &estate.rules.trades[number];
    let flawed = |(field, detail)| Error::Flawed(vec![Flaw { spot: Spot::Trade(number), field, detail }]);
    let (from, pieces) = seller(estate, trade, owners).map_err(flawed)?;
    let set = estate.lines().filter(|(id, item)| item.with.unwrap_or(*id) == trade.item);
    for (id, item) in set {
        let hers = owners[estate.layout.morsels(id)].iter_mut().filter(|owner| **owner == Some(from));
        hers.take(if id == trade.item { pieces } else { item.count }).for_each(|owner| *owner = Some(trade.to));
    }
    let (debtor, creditor) = if trade.price.sign().is_gt() { (trade.to, from) } else { (from, trade.to) };
    let payment = Transfer { from: debtor, to: creditor, amount: trade.price.abs(), trade: Some(number) };
    Ok(Traded { from, pieces, payment: Some(payment).filter(|payment| payment.amount.sign().is_gt()) })
}

/// Who gives up how many pieces; or which field is wrong, and why.
fn seller(
    estate: &Estate,
    trade: &Trade,
    owners: &[Option<PersonId>],
) -> Result<(PersonId, usize), (&'static str, String)> {
    let item = &estate.items[trade.item];
    let (name, called) = (estate.items.name(trade.item), |person: PersonId| &estate.people[person].name);
    if !item.kind.is_valued() && item.kind != Kind::Debt {
        return Err((
            "item",
            format!(r#"Only a thing, a chore or a debt can be traded. To say who gets "{name}", give it a "to"."#),
        ));
    } else if let Some(head) = item.with.filter(|&head| head != trade.item) {
        return Err((
            "item",
            format!(r#""{name}" goes with "{}". Trade that, and this follows."#, estate.items.name(head)),
        ));
    } else if estate.layout.destinies[trade.item] == Destiny::Parted {
        return Err(("item", format!(r#""{name}" is owned jointly. Change its "to" instead."#)));
    }
    let owners = &owners[estate.layout.morsels(trade.item)];
    let pieces = |person: PersonId| owners.iter().filter(|owner| **owner == Some(person)).count();
    let others: Vec<PersonId> = estate.everyone().filter(|&person| person != trade.to && pieces(person) > 0).collect();
    let from = match (trade.from, &others[..]) {
        (_, []) if pieces(trade.to) > 0 => {
            return Err(("to", format!(r#"{} gets "{name}" already. Remove this trade."#, called(trade.to))));
        }
        (_, []) => {
            return Err((
                "item",
                format!(r#"Nobody gets "{name}", so nobody can trade it. To keep it, give it a "to"."#),
            ));
        }
        (Some(from), _) if others.contains(&from) => from,
        (Some(from), [holder, ..]) => {
            return Err((
                "from",
                format!(
                    r#"{} has no "{name}" to give to {}; {} has."#,
                    called(from),
                    called(trade.to),
                    called(*holder)
                ),
            ));
        }
        (None, &[only]) => only,
        (None, _) => return Err(("", format!(r#"Several people get pieces of "{name}". Say "from" whom this is."#))),
    };
    let least = if item.with.is_some() { pieces(from) } else { 1 };
    match trade.count.unwrap_or(pieces(from)) {
        count if (least..=pieces(from)).contains(&count) => Ok((from, count)),
        _ => Err((
            "count",
            format!(
                r#"Expected from {least} to {}, which is how many of "{name}" {} gets."#,
                pieces(from),
                called(from)
            ),
        )),
    }
}
