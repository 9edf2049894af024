//! What is true of a tenancy.

use std::cmp::Ordering;

use super::finding::{Finding, Topic};
use crate::estate::{Party, Rented};
use crate::language::{Arg, Message, Subject, message};
use crate::{Decimal, PersonId};

pub(super) fn findings(rented: &Rented) -> Vec<Finding> {
    let mut findings = division(rented);
    for person in rented.named.estate.everyone() {
        let own = |topic, message| Finding::new(topic, message).known_to(person);
        findings.push(Finding::new(Topic::Receipt(person), duty(rented, person)).public());
        let over = overstep(rented, person).map(|sum| message!("over_own_budget", person = person, sum = sum));
        findings.extend(over.map(|message| own(Topic::Limit(person), message)));
        findings.extend(standing(rented, person).into_iter().map(|message| own(Topic::Standing(person), message)));
    }
    findings.extend(budgets(rented).into_iter().flatten());
    findings.extend(warnings(rented).into_iter().map(|message| Finding::new(Topic::Warning, message).public()));
    findings.push(
        Finding::new(Topic::Guarantee, message!("sure_of_no_envy_of_rooms", bound = !rented.parties.is_empty()))
            .public(),
    );
    findings
}

fn sign(difference: &Decimal) -> &'static str {
    match difference.sign() {
        Ordering::Less => "less",
        Ordering::Equal => "same",
        Ordering::Greater => "more",
    }
}

/// The others who have a place in her room.
fn room_mates(rented: &Rented, person: PersonId) -> Vec<PersonId> {
    rented
        .named
        .estate
        .everyone()
        .filter(|&other| other != person && rented.room(other) == rented.room(person))
        .collect()
}

/// What the tenant's room is worth to the person.
fn worth(rented: &Rented, person: PersonId, tenant: PersonId) -> Decimal {
    rented.named.estate.dinner().utility(person.index(), rented.tenancy.rooms[tenant])
}

/// How much better the tenant's room at its rent would suit the person. Above 0 it is envy.
fn lure(rented: &Rented, person: PersonId, tenant: PersonId) -> Decimal {
    let gain = |tenant: PersonId| worth(rented, person, tenant) - &rented.tenancy.rents[tenant];
    gain(tenant) - gain(person)
}

/// By how much her rent is above her budget, if it is.
fn overstep(rented: &Rented, person: PersonId) -> Option<Decimal> {
    let over = &rented.tenancy.rents[person] - rented.named.estate.people[person].cash_limit.as_ref()?;
    over.sign().is_gt().then_some(over)
}

fn is_anyone_paid(rented: &Rented) -> bool {
    rented.tenancy.rents.iter().any(|rent| rent.sign().is_lt())
}

fn duty(rented: &Rented, person: PersonId) -> Message {
    let rent = &rented.tenancy.rents[person];
    let (room, mates) = (rented.room(person), room_mates(rented, person));
    if mates.is_empty() {
        return message!("has_room", person = person, room = room, sign = sign(rent), rent = rent.abs());
    }
    message!(
        "shares_room",
        person = person,
        room = room,
        people = Arg::list(mates),
        sign = sign(rent),
        rent = rent.abs()
    )
}

fn division(rented: &Rented) -> Vec<Finding> {
    let everyone = rented.named.estate.everyone();
    let mut pairs = everyone.clone().flat_map(|one| everyone.clone().map(move |other| (one, other)));
    let has_envy = pairs.clone().any(|(one, other)| lure(rented, one, other).sign().is_gt());
    let is_bound = !rented.parties.is_empty();
    let conditions = match (is_anyone_paid(rented), rented.has_budgets()) {
        (false, false) => "unpaid",
        (false, true) => "both",
        (true, false) => "none",
        (true, true) => "budgets",
    };
    let told = |party: &Party| match party.room {
        Some(room) => message!("room_is_promised", room = room, people = Arg::list(party.people.iter().copied())),
        None => message!("room_must_be_shared", people = Arg::list(party.people.iter().copied())),
    };
    let mut messages: Vec<Message> = rented.parties.iter().map(told).collect();
    messages.push(message!("rooms_worth_most", bound = is_bound));
    if rented.tenancy.envy_free {
        messages.push(if has_envy { message!("rent_envy_by_rounding") } else { message!("rent_no_envy") });
        messages.push(message!("fairest_rents", conditions = conditions));
    } else {
        messages.push(message!("rent_envy_of_the_bound"));
    }
    let is_level = |one, other| lure(rented, one, other).sign().is_eq() && !rented.is_bound(one);
    if pairs.any(|(one, other)| rented.room(one) != rented.room(other) && is_level(one, other) && is_level(other, one))
    {
        messages.push(message!("could_swap", budgets = rented.has_budgets()));
    }
    messages.into_iter().map(|message| Finding::new(Topic::Division, message).public()).collect()
}

/// In her own numbers, why no other room at its rent would suit her better.
fn standing(rented: &Rented, person: PersonId) -> Vec<Message> {
    let rents = &rented.tenancy.rents;
    // Of the places in one room, the cheapest speaks for all.
    let speaks = |&tenant: &PersonId| {
        let is_cheapest =
            room_mates(rented, tenant).iter().all(|&mate| (&rents[tenant], tenant) < (&rents[mate], mate));
        rented.room(tenant) != rented.room(person) && is_cheapest
    };
    let others: Vec<PersonId> = rented.named.estate.everyone().filter(speaks).collect();
    let own = worth(rented, person, person);
    let mut messages = vec![message!(
        "room_worth",
        person = person,
        room = rented.room(person),
        worth = Subject::Worth(person, own.clone())
    )];
    for &tenant in &others {
        let (cost, gain) = (&rents[tenant] - &rents[person], worth(rented, person, tenant) - &own);
        messages.push(message!(
            "room_compared",
            person = person,
            room = rented.room(tenant),
            cost = cost.abs(),
            cost_sign = sign(&cost),
            worth = Subject::Worth(person, gain.abs()),
            worth_sign = sign(&gain),
        ));
    }
    if let Some(best) = others.iter().map(|&tenant| lure(rented, person, tenant)).max() {
        let is_waived = rented.is_bound(person) && !rented.tenancy.envy_free;
        let rivals = others.iter().filter(|&&tenant| lure(rented, person, tenant) == best);
        let rooms = Arg::list(rivals.map(|&tenant| message!("quoted", name = rented.room(tenant))));
        messages.push(message!(
            "best_room",
            person = person,
            rooms = rooms,
            sign = if is_waived && best.sign().is_gt() { "waived" } else { sign(&best) },
            sum = Subject::Worth(person, best)
        ));
    }
    messages
}

/// If the budgets do not hold: why not, and whose.
fn budgets(rented: &Rented) -> Option<[Finding; 2]> {
    let estate = &rented.named.estate;
    let over = |person: PersonId| Some(message!("overstep", person = person, sum = overstep(rented, person)?));
    let oversteps: Vec<Message> = estate.everyone().filter_map(over).collect();
    oversteps.first()?;
    let all_budgets: Option<Decimal> = estate.people.iter().map(|person| person.cash_limit.clone()).sum();
    let cause = match all_budgets {
        Some(all) if all < rented.rent => "sum",
        _ if rented.tenancy.over_budget.sign().is_eq() => "rounding",
        _ if is_anyone_paid(rented) => "envy",
        _ => "unpaid",
    };
    Some([
        Finding::new(Topic::Warning, message!("over_budgets", cause = cause, unit = estate.rules.unit.clone()))
            .public(),
        Finding::new(Topic::Warning, message!("whose_budgets", oversteps = Arg::list(oversteps)))
            .veiled_as(message!("whose_budgets_unseen")),
    ])
}

/// The figures count for a place each, and yet everyone's add up to the rent if each room is counted once.
fn whole_rooms(rented: &Rented) -> Option<Message> {
    let estate = &rented.named.estate;
    let spends_rent = |person: PersonId| {
        let worths = estate.lines().map(|(id, _)| estate.dinner().utility(person.index(), estate.first_morsel(id)));
        worths.sum::<Decimal>() == rented.rent
    };
    let shared = estate.lines().filter(|(_, room)| room.count > 1).map(|(id, _)| message!("quoted", name = id));
    let is_likely = estate.items.any(|room| room.count > 1) && estate.everyone().all(spends_rent);
    is_likely.then(|| message!("figures_seem_for_whole_rooms", rooms = Arg::short_list(shared)))
}

fn warnings(rented: &Rented) -> Vec<Message> {
    let estate = &rented.named.estate;
    let (rooms, rents) = (&rented.tenancy.rooms, &rented.tenancy.rents);
    let mut warnings = Vec::new();
    let paid: Vec<PersonId> = estate.everyone().filter(|&person| rents[person].sign().is_lt()).collect();
    if !paid.is_empty() {
        warnings.push(message!("paid_to_live", count = paid.len(), people = Arg::list(paid)));
    }
    if estate.everyone().any(|person| room_mates(rented, person).iter().any(|&mate| rents[mate] != rents[person])) {
        warnings.push(message!("odd_places", unit = estate.rules.unit.clone()));
    }
    let places = 0..estate.dinner().morsel_count();
    if rooms.len() < places.len() {
        let described = |place: usize| match estate.item_of(place) {
            room if estate.items[room].count > 1 => message!("place_in", room = room),
            room => message!("quoted", name = room),
        };
        let spare = places.filter(|place| !rooms.contains(place));
        warnings.push(message!("left_empty", rooms = Arg::short_list(spare.map(described))));
    }
    warnings.extend(whole_rooms(rented));
    let stated = rented.named.sheet.as_ref().and_then(|sheet| sheet.rent.clone());
    if let Some(stated) = stated.filter(|stated| *stated != rented.rent) {
        warnings.push(message!("other_rent_in_sheet", stated = stated, rent = rented.rent.clone()));
    }
    warnings
}
