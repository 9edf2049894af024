//! What to know of a balance sheet: how its lines count, what may be a slip, and what needs somebody else's consent.

use super::finding::{Finding, Topic};
use crate::estate::{Due, Scale, Settled};
use crate::language::{Arg, Message, Subject, message};
use crate::{Basis, Decimal, Fate, Item, ItemId, Kind, PersonId, Reason};

/// A figure that is so many times another, or so many times less, may have a digit too many or too few.
const SLIP: usize = 10;
/// Unless the larger of the two is below one part in so many of the whole, when it hardly matters.
const TRIFLE: usize = 100;
const MAX_SLIPS: usize = 10;
/// Two dates that are no further apart are meant as one.
const NEAR_DAYS: i32 = 15;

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
        |id: ItemId, item: &Item| settled.portions(id).to.iter().any(|portion| Some(portion.person) != item.holder);
    let has_amount = |item: &Item| item.amount.as_ref().is_some_and(|amount| amount.sign().is_gt());
    let is_uncounted = |id| fate(id) == Fate::SetAside || settled.allotment(id).reason == Reason::OutsideShares;
    let is_taxed = |item: &Item| item.taxed_at().is_some();
    let is_gain = |id: ItemId| settled.portions(id).to.iter().any(|portion| portion.own.sign().is_gt());
    let may_be_pension = |item: &Item| item.kind == Kind::Fund && (item.holder.is_some() || is_taxed(item));

    let notes = [
        about(&|id, _| is_uncounted(id), &|items| message!("not_counted", items = items)),
        about(&|id, item| is_taxed(item) && !is_uncounted(id), &|items| message!("counted_after_tax", items = items)),
    ];
    let warnings = [
        about(&|id, _| settled.named.like_debts.binary_search(&id).is_ok() && is_gain(id), &|items| {
            message!("named_like_debt", items = items)
        }),
        insolvency(settled),
        shortfall(settled),
        settled.distribution.are_advances_repaid.then(|| message!("advances_repaid")),
        about(&|id, item| item.kind == Kind::Debt && moves(id, item), &|items| {
            message!("lender_must_consent", items = items)
        }),
        about(&|id, item| may_be_pension(item) && moves(id, item), &|items| {
            message!("scheme_must_consent", items = items)
        }),
        about(&|id, item| item.kind == Kind::Debt && fate(id) == Fate::SetAside, &|items| {
            message!("debt_set_aside", items = items)
        }),
        about(&|id, item| item.kind == Kind::Thing && fate(id) == Fate::SetAside && has_amount(item), &|items| {
            // Turns that have been taken cannot be settled again.
            match settled.taking() {
                Some(_) => message!("value_not_picked", items = items),
                None => message!("value_set_aside", items = items),
            }
        }),
        instalments(settled),
    ];
    let public = |topic| move |message| Finding::new(topic, message).public();
    let notes = notes.into_iter().flatten().map(public(Topic::Division));
    let is_unasked = settled.taking().is_none() && settled.is_only_payment();
    let is_picked = |id, _: &Item| settled.allotment(id).reason == Reason::Picked;
    let unasked = is_unasked.then(|| about(&is_picked, &|items| message!("picked_unasked", items = items))).flatten();
    let private = [slips(settled), trades_over_limits(settled), unwanted(settled)].into_iter().flatten();
    let private = private.chain(unasked.map(|message| Finding::new(Topic::Warning, message)));
    notes.chain(private).chain(warnings.into_iter().flatten().map(public(Topic::Warning))).collect()
}

/// With no money the things have no figure that could be set against the debts.
fn insolvency(settled: &Settled) -> Option<Message> {
    let estate = settled.estate();
    let has = |kind| estate.items.any(|item| item.kind == kind);
    if !has(Kind::Debt) || settled.basis() == Basis::None && has(Kind::Thing) {
        return None;
    }
    let lines =
        estate.lines().filter(|(_, item)| matches!(item.kind, Kind::Thing | Kind::Fund | Kind::Debt | Kind::Loan));
    let portions = lines.map(|(id, _)| settled.portions(id)).flat_map(|item| item.to.into_iter().chain(item.proceeds));
    let net: Decimal = portions.map(|portion| portion.counted).sum();
    net.sign().is_lt().then(|| message!("debts_exceed_assets", sum = -net))
}

fn shortfall(settled: &Settled) -> Option<Message> {
    let lack = |person: PersonId| settled.distribution.people[person].shortfall.clone();
    let short: Vec<PersonId> = settled.estate().everyone().filter(|&person| lack(person).sign().is_gt()).collect();
    let sum = short.iter().copied().map(lack).reduce(|all, sum| all + sum)?;
    Some(message!("shortfall_is_open", people = Arg::list(short), sum = sum))
}

fn instalments(settled: &Settled) -> Option<Message> {
    let named = &settled.named;
    let first = named.particulars.first_instalment?;
    if settled.distribution.instalments.is_empty() {
        return Some(message!("no_instalments_needed"));
    }
    let Some(Due::Date(due)) = named.particulars.due else { return None };
    if first < due {
        return Some(message!("instalments_start_early"));
    }
    ((named.start_of_interest()? - due).get_days().abs() > NEAR_DAYS).then(|| message!("interest_starts_elsewhen"))
}

/// The method keeps to the cash limits, but a trade is the people's own.
fn trades_over_limits(settled: &Settled) -> Vec<Finding> {
    let (estate, payments) = (settled.estate(), &settled.distribution.payments);
    let warning = |person: PersonId| {
        let limit = estate.people[person].cash_limit.as_ref().filter(|_| settled.has_trades())?;
        let paid: Decimal = payments.iter().filter(|paid| paid.from == person).map(|paid| paid.amount.clone()).sum();
        let message = message!("trade_over_limit", person = person, sum = paid.clone());
        (paid > *limit).then(|| Finding::new(Topic::Warning, message).known_to(person))
    };
    estate.everyone().filter_map(warning).collect()
}

/// When picking in turns nobody may pass, so what is left for her may be dear, and of no use to her.
fn unwanted(settled: &Settled) -> Vec<Finding> {
    let estate = settled.estate();
    let is_picked =
        |&(id, item): &(ItemId, &Item)| item.kind == Kind::Thing && settled.allotment(id).reason == Reason::Picked;
    let warning = |(id, _): (ItemId, &Item)| {
        let wants = |person: PersonId| settled.worth(person, estate.first_morsel(id)).sign().is_gt();
        let mut takers = settled.portions(id).to.into_iter();
        let taker = takers.find(|portion| portion.counted.sign().is_gt() && !wants(portion.person))?;
        let message = message!("gets_unwanted", person = taker.person, item = id);
        estate.everyone().any(wants).then(|| Finding::new(Topic::Warning, message))
    };
    estate.lines().filter(is_picked).filter_map(warning).take(MAX_SLIPS).collect()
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
