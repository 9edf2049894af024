//! From a dinner, as JSON, a table or a group gave it, to an estate.

use std::collections::BTreeMap;

use crossout_core::internal::{Shelf, sets};

use super::named::{NamedEstate, Scale, Sheet};
use super::particulars::Particulars;
use crate::input::{Context, Label, NamedDinner, Note, Reading};
use crate::problem::Problem;
use crate::problem::wording::{ISOLATES, spoken};
use crate::{Basis, Decimal, Estate, Item, ItemId, Kind, Person, PersonId, Rules};

/// For a line's places on the shelf and in the layout, its owner and its allotment.
const LINE_BYTES: usize = 48;

impl NamedEstate {
    /// Its morsels are those of the dinner, in the same order.
    pub(crate) fn of_dinner(
        named: &NamedDinner,
        rules: Rules,
        particulars: Particulars,
        are_rooms: bool,
        context: &Context,
    ) -> Result<Self, Problem> {
        let dinner = &named.dinner;
        let name_bytes: usize = named.names.iter().flat_map(|names| names.iter()).map(str::len).sum();
        // The result is paid for now too, since two requests that each held half would wait for each other.
        let has_terms = named.terms().next().is_some() || !named.appraisals().is_empty();
        let line_bytes = LINE_BYTES + if has_terms { size_of::<Item>() } else { 0 };
        context.linear().reserve(dinner.morsel_count() * (line_bytes + 8 * dinner.player_count()) + name_bytes)?;
        let reading = named.reading();
        let mut people: Vec<Person> = match reading {
            Some(reading) => reading.people.iter().map(Person::new).collect(),
            None => named.players.iter().map(|name| Person::new(&**name)).collect(),
        };
        for (person, share) in people.iter_mut().zip(dinner.claims()) {
            person.share = share;
        }
        for (player, limit) in named.cash_limits() {
            people[player].cash_limit = Some(limit.clone());
        }
        Ok(Self {
            currency: particulars.currency_of(named, rules.basis).into(),
            scales: (0..people.len()).map(|player| scale(named, player, rules.basis, &particulars)).collect(),
            estate: Estate::of_dinner(dinner.clone(), people, items(named, are_rooms), rules),
            sheet: reading.map(sheet),
            descriptions: BTreeMap::new(),
            like_debts: Vec::new(),
            has_opinions: true,
            particulars,
            are_rooms,
        })
    }
}

/// Copies are one item as far as their terms are alike. A name such as "Garage #12" makes no copy.
fn items(named: &NamedDinner, are_rooms: bool) -> Shelf {
    let count = named.dinner.morsel_count();
    let (sets, set_count) = sets(count, named.together());
    let mut sizes = vec![0_u32; set_count];
    for &set in &sets {
        sizes[set] += 1;
    }
    let sum = |sums: &[Option<Decimal>], morsel: usize| sums.get(morsel).filter(|_| !are_rooms).cloned().flatten();
    let terms = |morsel: usize| {
        let set = Some(sets[morsel]).filter(|&set| sizes[set] > 1);
        (sum(named.appraisals(), morsel), sum(named.sale(), morsel), named.keeper(morsel), set)
    };
    let mut heads = vec![None; set_count];
    let mut items = Shelf::default();
    let mut first = 0;
    while first < count {
        let (amount, sale, keeper, set) = terms(first);
        let copies = named.copies_of(first);
        let alike =
            copies.as_ref().map(|(_, all)| (first..all.end).take_while(|&copy| terms(copy) == terms(first)).count());
        let name = match (copies, named.label(first)) {
            (Some((name, _)), _) if alike > Some(1) => name,
            (_, Label::Name(name)) => name,
            (_, Label::Position(_)) => "",
        };
        let mut item = Item::new("", Kind::Thing);
        item.count = alike.unwrap_or(1);
        item.with = set.map(|set| *heads[set].get_or_insert(ItemId::new(items.count())));
        item.to.extend(keeper.map(|player| (PersonId::new(player), Decimal::ONE)));
        (item.amount, item.sale) = (amount, sale);
        first += item.count;
        items.push(name, item);
    }
    items
}

fn scale(named: &NamedDinner, player: usize, basis: Basis, particulars: &Particulars) -> Scale {
    let is_money = match basis {
        Basis::Bids => true,
        Basis::Appraisals => named.has_sums() && are_like_appraisals(named),
        _ => named.has_sums() && particulars.currency.is_some(),
    };
    match named.reading() {
        _ if named.is_ranked() => Scale::Ranks,
        _ if is_money => Scale::Money,
        reading => Scale::Other(reading.map_or("", |reading| reading.units[player])),
    }
}

/// Whether somebody's utilities are of the size of the market values.
fn are_like_appraisals(named: &NamedDinner) -> bool {
    let market: f64 = named.appraisals().iter().flatten().map(|value| value.roughly().abs()).sum();
    let columns = named.dinner.columns().iter();
    let mut sizes = columns.map(|column| column.iter().map(|worth| worth.roughly().abs()).sum::<f64>());
    sizes.any(|size| (market / 2.0..=market * 2.0).contains(&size))
}

fn sheet(reading: &Reading) -> Sheet {
    // These are sentences of ours that have users' text in them.
    let within = |sentence: &str| spoken(sentence).replace(ISOLATES, "");
    let assumptions = reading.assumptions.iter().map(|assumption| {
        let assumed = assumption.choices.iter().position(|choice| *choice == assumption.assumed);
        [&*assumption.detail, assumed.map_or("", |assumed| &assumption.options[assumed].label)].map(within)
    });
    Sheet {
        notes: reading.notes.iter().map(|note| note.message.clone()).collect(),
        is_whole: reading.notes.iter().all(|note| note.code != Note::LEFT_OUT),
        assumptions: assumptions.collect(),
        is_net_of_debts: reading.is_net_of_debts(),
        is_like_rooms: reading.are_likely_rooms,
        rent: reading.rent.as_ref().and_then(|rent| rent.parse().ok()),
    }
}
