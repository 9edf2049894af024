//! What to know of a balance sheet: how its lines count, what may be a slip, and what needs somebody else's consent.

use super::finding::{Finding, Topic};
use crate::estate::{Scale, Settled};
use crate::language::{Arg, Message, Subject, message};
use crate::{Basis, Decimal, Fate, Item, ItemId, Kind, PersonId, Reason};

/// A figure that is so many times another, or so many times less, may have a digit too many or too few.
const SLIP: usize = 10;
/// Unless the larger of the two is below one part in so many of the whole, when it hardly matters.
const TRIFLE: usize = 100;
const MAX_SLIPS: usize = 10;

pub(super) fn findings(settled: &Settled) -> Vec<Finding> {
    let estate = settled.estate();
    let fate = |id: ItemId| settled.allotment(id).fate;
    let about = |is_meant: &dyn Fn(ItemId, &Item) -> bool, message: &dyn Fn(Arg) -> Message| {
        let mut items = estate
            .lines()
            .filter(|&(id, item)| is_meant(id, item))
            .map(|(id, _)| message!("quoted", name = id))
            .peekable();
        items.peek().is_some().then(|| message(Arg::short_list(items)))
    };
    let moves =
        |id: ItemId, item: &Item| settled.allotment(id).to.iter().any(|portion| Some(portion.person) != item.holder);
    let has_amount = |item: &Item| item.amount.as_ref().is_some_and(|amount| amount.sign().is_gt());
    let is_uncounted = |id| fate(id) == Fate::SetAside || settled.allotment(id).reason == Reason::OutsideShares;
    let has_no_instalments = estate.rules.instalments.is_some() && settled.distribution.instalments.is_empty();

    let notes = [
        about(&|id, _| is_uncounted(id), &|items| message!("not_counted", items = items)),
        about(&|_, item| item.tax.as_ref().is_some_and(|rate| rate.sign().is_gt()), &|items| {
            message!("counted_after_tax", items = items)
        }),
    ];
    let warnings = [
        settled.distribution.are_advances_repaid.then(|| message!("advances_repaid")),
        about(&|id, item| item.kind == Kind::Debt && moves(id, item), &|items| {
            message!("lender_must_consent", items = items)
        }),
        about(&|id, item| item.kind == Kind::Fund && moves(id, item), &|items| {
            message!("scheme_must_consent", items = items)
        }),
        about(&|id, item| item.kind == Kind::Debt && fate(id) == Fate::SetAside, &|items| {
            message!("debt_set_aside", items = items)
        }),
        about(&|id, item| item.kind == Kind::Thing && fate(id) == Fate::SetAside && has_amount(item), &|items| {
            message!("value_set_aside", items = items)
        }),
        has_no_instalments.then(|| message!("no_instalments_needed")),
    ];
    let public = |topic| move |message| Finding::new(topic, message).public();
    let notes = notes.into_iter().flatten().map(public(Topic::Division));
    notes.chain(slips(settled)).chain(warnings.into_iter().flatten().map(public(Topic::Warning))).collect()
}

/// A person's figure that is far from the agreed amount, or if there is none, from all the others' figures.
fn slips(settled: &Settled) -> Vec<Finding> {
    let estate = settled.estate();
    let valuers: Vec<PersonId> =
        estate.everyone().filter(|&person| settled.named.scales[person] == Scale::Money).collect();
    let whole: Decimal = settled.distribution.people.iter().map(|account| account.total.abs()).sum();
    let is_far = |one: &Decimal, other: &Decimal| {
        let (less, more) = (one.abs().min(other.abs()), one.abs().max(other.abs()));
        less.sign().is_gt() && &less * &SLIP.into() <= more && more * Decimal::from(TRIFLE) >= whole
    };
    let slip = |(id, item): (ItemId, &Item)| {
        let first = estate.first_morsel(id);
        let worth = |person: PersonId| settled.worth(person, first);
        let finding = |person, message| Finding::new(Topic::Warning, message).known_to(person);
        let mut valuers =
            valuers.iter().copied().filter(|_| item.kind.is_valued() && !settled.distribution.is_decided[first]);
        if let Some(amount) = item.amount.as_ref().filter(|amount| amount.sign().is_ne()) {
            let person = valuers.find(|&person| is_far(&worth(person), amount))?;
            let own = Subject::Worth(person, worth(person).abs());
            return Some(finding(
                person,
                message!("slip_from_amount", person = person, item = id, own = own, amount = amount.abs()),
            ));
        }
        // To tell her that would be to tell her of the others' figures.
        let others = |person: PersonId| estate.everyone().filter(move |&other| other != person);
        let is_odd = |&person: &PersonId| others(person).all(|other| is_far(&worth(person), &worth(other)));
        let person = valuers
            .filter(is_odd)
            .max_by_key(|&person| worth(person).abs())
            .filter(|_| settled.basis() != Basis::None)?;
        let own = Subject::Worth(person, worth(person).abs());
        Some(Finding::new(Topic::Warning, message!("slip_from_others", person = person, item = id, own = own)))
    };
    estate.lines().filter_map(slip).take(MAX_SLIPS).collect()
}
