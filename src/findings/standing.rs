//! How one person fares. It rests on her own values, so it is for her alone.

use super::division::frame;
use super::finding::{Finding, Topic};
use crate::estate::{Run, Scale, Settled};
use crate::input::Money;
use crate::input::json::Keyword;
use crate::language::{Arg, Message, Subject, message, percent};
use crate::{Basis, Decimal, PersonId};

/// Items that a sentence names, before it only counts the rest.
const NAMED: usize = 4;

pub(super) fn findings(settled: &Settled, person: PersonId) -> impl Iterator<Item = Finding> {
    let mut standing = share(settled, person);
    if !settled.is_only_payment() {
        standing.extend(envy(settled, person));
    }
    standing.into_iter().map(move |message| Finding::new(Topic::Standing(person), message).known_to(person))
}

/// What each gets and pays. An agreement has tables for that.
pub(crate) fn receipts(settled: &Settled) -> impl Iterator<Item = Finding> {
    settled.estate().everyone().flat_map(|person| {
        let messages = [items(settled, person), cash(settled, person)].concat();
        messages.into_iter().map(move |message| Finding::new(Topic::Receipt(person), message).known_to(person))
    })
}

fn items(settled: &Settled, person: PersonId) -> Vec<Message> {
    let is_decided = |morsel: &&usize| settled.distribution.is_decided[**morsel];
    let (kept, new): (Vec<usize>, Vec<usize>) = settled.bundle(person).iter().partition(is_decided);
    let mut messages = Vec::new();
    if !kept.is_empty() {
        messages.push(message!("keeps", person = person, count = kept.len(), items = dearest(settled, person, &kept)));
    }
    if !new.is_empty() || kept.is_empty() {
        let items = dearest(settled, person, &new);
        messages.push(if settled.are_chores {
            message!("takes_on", person = person, count = new.len(), items = items)
        } else {
            message!("receives", person = person, count = new.len(), items = items)
        });
    }
    messages
}

/// The few that matter most to her, and a count of the rest.
fn dearest(settled: &Settled, person: PersonId, morsels: &[usize]) -> Arg {
    let mut runs: Vec<Run> = settled.runs(morsels).collect();
    let weight = |run: &Run| (-settled.worth(person, run.first).abs(), run.first);
    if runs.len() > NAMED + 1 {
        runs.select_nth_unstable_by_key(NAMED, weight);
        runs.truncate(NAMED);
    }
    runs.sort_by_key(weight);
    let unnamed = morsels.len() - runs.iter().map(|run| run.count).sum::<usize>();
    let rest = (unnamed > 0).then(|| message!("list_more", count = unnamed).into());
    Arg::list(runs.into_iter().map(|run| settled.pieces(run.item, run.count)).chain(rest))
}

fn cash(settled: &Settled, person: PersonId) -> Vec<Message> {
    let mut messages = Vec::from_iter(settled.sale_for(person));
    for payment in &settled.distribution.payments {
        let (from, to, sum) = (payment.from, payment.to, payment.amount.clone());
        if from == person {
            messages.push(message!("pays", from = from, to = to, sum = sum));
        } else if to == person {
            messages.push(message!("is_paid", from = from, to = to, sum = sum));
        }
    }
    messages
}

fn share(settled: &Settled, person: PersonId) -> Vec<Message> {
    let market = settled.basis() == Basis::Appraisals;
    if settled.is_only_payment() && !market {
        return Vec::new();
    }
    if settled.named.scales[person] == Scale::Ranks && !market {
        let best = settled.bundle(person).iter().map(|&morsel| settled.worth(person, morsel)).max();
        let estate = settled.estate();
        let worths = estate.lines().map(|(id, _)| settled.worth(person, estate.first_morsel(id)));
        let rank = |best| message!("best_rank", person = person, count = worths.filter(|worth| *worth > best).count());
        return best.filter(|best| best.sign().is_gt()).map(rank).into_iter().collect();
    }
    let part = settled.part(person);
    let burden = settled.are_chores && part.is_some();
    let [own, whole] = settled.own_and_whole(person).map(|sum| {
        let sum = if burden { -sum } else { sum };
        if market { Subject::Money(sum) } else { Subject::Worth(person, sum) }
    });
    let paid = settled.settlement().cash.as_ref().filter(|_| settled.basis() != Basis::None);
    let cash = match paid {
        Some(cash) if cash[person].sign().is_ne() => "yes",
        None if settled.settlement().cash.is_some() => "apart",
        _ => "no",
    };
    let share = percent(&settled.settlement().shares[person].entitled);
    let sums =
        message!("standing", person = person, market = market, cash = cash, burden = burden, own = own, whole = whole);
    let in_percent = |part| message!("standing_in_percent", person = person, part = percent(&part), share = share);
    [sums].into_iter().chain(part.map(in_percent)).collect()
}

fn envy(settled: &Settled, person: PersonId) -> Vec<Message> {
    let view = &settled.distribution.views[person];
    let Some(envy) = &view.envy else { return vec![message!("content", person = person, frame = frame(settled))] };
    let estate = settled.estate();
    let other = PersonId::new(envy.of);
    let equal = estate.people[person].share == estate.people[other].share;
    let basis = Money::of(settled.basis()).word();
    let mut messages = vec![message!("envies", person = person, other = other, basis = basis, equal = equal)];
    if settled.named.scales[person] != Scale::Ranks {
        // Between unequal shares it is a quotient of many digits.
        let cents = envy.amount.rounded_to(&Decimal::small(1, -2));
        let sum = if envy.amount < Decimal::ONE { envy.amount.rounded_quotient(&Decimal::ONE, 2) } else { cents };
        messages.push(message!("envy_amount", person = person, sum = Subject::Worth(person, sum)));
    }
    if settled.settlement().verdicts.envy_free {
        messages.push(message!("envy_is_rounding"));
    } else if view.ef1 && settled.basis() != Basis::Bids {
        let item = estate.item_of(envy.morsel);
        let sets = estate.items[item].with.is_some();
        messages.push(message!("envy_ends_without", item = settled.pieces(item, 1), sets = sets));
    }
    messages
}
