//! From a balance sheet as it was sent to an estate: ids become places, and the estate's flaws get theirs in the request.

use std::collections::{BTreeMap, HashMap};

use jiff::ToSpan;
use jiff::civil::Date;

use super::request::EstateRequest;
use crate::api::prelude::*;
use crate::estate::{Due, NamedEstate, Particulars, Taking, checked_lot};
use crate::input::estate::{
    ByPerson, FiguresFor, InstalmentsBody, ItemBody, Metadata, PersonBody, Recipients, TradeBody,
};
use crate::input::{Name, Names, is_named_like_debt, normal};
use crate::language::{message, smallest_unit};
use crate::problem::wording::{did_you_mean, quoted, spoken};
use crate::{Basis, Decimal, Error, Estate, Instalments, Item, ItemId, Kind, Person, PersonId, Rules, Spot, Trade};
use crossout_core::internal::MAX_PLAYERS;

const MAX_DESCRIPTION: usize = 1000;
const ESTATE: Place = Place::Key(&Place::Root, "estate");
const PEOPLE: Place = Place::Key(&ESTATE, "people");
const ITEMS: Place = Place::Key(&ESTATE, "items");
const TRADES: Place = Place::Key(&Place::Root, "trades");
const INSTALMENTS: Place = Place::Key(&Place::Root, "instalments");

/// What the sender knows the people, or the items, by.
pub(crate) struct Register {
    noun: &'static str,
    pub(crate) ids: Names,
    pub(super) metadata: Vec<Option<Metadata>>,
}

impl Register {
    /// Also the names, of which those that stand twice have their ids added.
    fn new<'a>(
        noun: &'static str,
        listed: impl Iterator<Item = (&'a Name, &'a Option<Name>)> + Clone,
        at: &Place,
        faults: &mut Faults,
    ) -> (Self, Vec<String>) {
        let mut ids = Names::default();
        let mut uses = HashMap::<String, usize>::new();
        let shown = |name: &str| normal(spoken(name).trim()).into_owned();
        for (index, (Name(name), id)) in listed.clone().enumerate() {
            *uses.entry(shown(name)).or_default() += 1;
            let (field, id) = id.as_ref().map_or(("name", name), |Name(id)| ("id", id));
            if !ids.insert(id).1 {
                faults.invalid(&at.index(index).key(field), || {
                    format!(r#"Another {noun} is known as {} already. Give each an "id" of its own; their names may be the same."#, quoted(id))
                });
            }
        }
        let name = |(Name(name), id): (&Name, &Option<Name>)| match id {
            Some(Name(id)) if id != name && uses[&shown(name)] > 1 => {
                message!("told_apart", name = name.clone(), id = id.clone()).text(Language::default())
            }
            _ => name.clone(),
        };
        (Self { noun, ids, metadata: Vec::new() }, listed.map(name).collect())
    }

    /// After a fault it gives any place.
    fn find(&self, id: &str, at: &Place, faults: &mut Faults) -> usize {
        self.ids.position(id).unwrap_or_else(|| {
            let hint = || did_you_mean(id, self.ids.iter());
            faults.invalid(at, || {
                format!(
                    r#"There is no {} {}.{} Use its "id", or its "name" if it has none."#,
                    self.noun,
                    quoted(id),
                    hint()
                )
            });
            0
        })
    }
}

pub(crate) struct Registers {
    pub(crate) people: Register,
    pub(super) items: Register,
}

impl EstateRequest {
    pub(crate) fn read(self, context: &Context) -> Result<(NamedEstate, Registers), Problem> {
        self.read_after(None, context)
    }

    /// The same, if the people may have taken turns of their own.
    pub(super) fn read_after(
        self,
        taking: Option<Taking>,
        context: &Context,
    ) -> Result<(NamedEstate, Registers), Problem> {
        let reader = &mut Reader::new(context);
        let (people, items) = (self.estate.people, self.estate.items);
        make_room(&people, &items, reader)?;
        let faults = &mut reader.faults;
        let (people_ids, people_names) =
            Register::new("person", people.iter().map(|one| (&one.name, &one.id)), &PEOPLE, faults);
        let (item_ids, item_names) =
            Register::new("item", items.iter().map(|one| (&one.name, &one.id)), &ITEMS, faults);
        let mut registers = Registers { people: people_ids, items: item_ids };
        if self.money.is_none() {
            let detail = r#""money" is missing. Say "bids" to even out people's own values, "appraisals" for the agreed amounts, or "none"."#;
            faults.invalid(&Place::Root, || detail.into());
        }
        let texts = [&self.title, &self.currency, &self.due, &self.remarks].map(Option::as_deref);
        let mut particulars = Particulars::new(texts, self.language, &Place::Root, faults);
        particulars.is_unseen = self.unseen == Some(true);
        let mut rules = Rules::new(self.money.map_or(Basis::None, Into::into));
        rules.unit = self.unit.unwrap_or_else(|| smallest_unit(particulars.currency.as_deref().unwrap_or_default()));
        (rules.picks, particulars.taking) = (taking.as_ref().map(|taking| taking.picks.clone()), taking);
        rules.lot = self.lot.map(|lot| checked_lot(&lot, faults));
        rules.first = self.first.map(|id| registers.who(&id, &Place::Root.key("first"), faults));
        let trades = self.trades.into_iter().flatten().enumerate();
        rules.trades = trades.map(|(index, trade)| registers.trade(trade, &TRADES.index(index), faults)).collect();
        (rules.instalments, particulars.first_instalment) =
            self.instalments.and_then(|plan| instalments(plan, faults)).unzip();

        let mut like_debts = Vec::new();
        let (mut descriptions, mut lines, mut heirs) = (BTreeMap::new(), Vec::new(), Vec::new());
        for (index, (mut body, name)) in people.into_iter().zip(people_names).enumerate() {
            if body.pass == Some(true) && rules.basis != Basis::Appraisals {
                let detail = || r#"This is only for "appraisals". Remove it, and give her "values" of 0."#.into();
                faults.invalid(&PEOPLE.index(index).key("pass"), detail);
            }
            let description = described(body.description.take(), &PEOPLE.index(index), faults);
            particulars.parties.extend(description.map(|words| (PersonId::new(index), words)));
            registers.people.metadata.push(body.metadata.take());
            heirs.push(registers.person(body, name, &PEOPLE.index(index), faults));
        }
        for (index, (mut body, name)) in items.into_iter().zip(item_names).enumerate() {
            let description = described(body.description.take(), &ITEMS.index(index), faults);
            descriptions.extend(description.map(|words| (ItemId::new(index), words)));
            like_debts.extend((body.kind.is_none() && is_named_like_debt(&body.name.0)).then(|| ItemId::new(index)));
            registers.items.metadata.push(body.metadata.take());
            lines.push(registers.item(body, name, &ITEMS.index(index), faults));
        }
        faults.finish()?;
        let estate = Estate::new(heirs, lines, rules).map_err(refusal)?;
        Ok((NamedEstate::of_balance_sheet(estate, particulars, descriptions, like_debts), registers))
    }
}

/// Holds the request to the limits, and reserves what its estate will take.
fn make_room(people: &[PersonBody], items: &[ItemBody], reader: &mut Reader) -> Result<(), Problem> {
    if people.len() > MAX_PLAYERS {
        let detail =
            format!("An estate may have at most {MAX_PLAYERS} people, and this has {}. Leave some out.", people.len());
        return Err(Problem::at(Code::LimitExceeded, &PEOPLE, detail));
    }
    reader.noun = "items, with each piece counted";
    for (index, item) in items.iter().enumerate() {
        let parts = if let Some(Recipients::Ratios(ratios)) = &item.to { ratios.0.len().min(MAX_PLAYERS) } else { 1 };
        let pieces = item.count.unwrap_or(1).clamp(parts.max(1), u32::MAX as usize);
        reader.count_morsels(pieces, &ITEMS.index(index))?;
        let line_bytes = 2 * size_of::<Item>() + size_of::<crate::Allotment>() + size_of::<crate::Portion>();
        reader.work.reserve(line_bytes + 3 * item.name.0.len() + pieces * size_of::<Decimal>() * (3 + people.len()))?;
    }
    Ok(())
}

impl Registers {
    pub(crate) fn who(&self, id: &str, at: &Place, faults: &mut Faults) -> PersonId {
        PersonId::new(self.people.find(id, at, faults))
    }

    fn what(&self, id: &str, at: &Place, faults: &mut Faults) -> ItemId {
        ItemId::new(self.items.find(id, at, faults))
    }

    fn numbers(&self, ByPerson(given): ByPerson, at: &Place, faults: &mut Faults) -> Vec<(PersonId, Decimal)> {
        // Any more would repeat a person, which the estate refuses.
        given
            .into_iter()
            .take(MAX_PLAYERS + 1)
            .map(|(id, number)| (self.who(&id, &at.key(&id), faults), number))
            .collect()
    }

    fn person(&self, body: PersonBody, name: String, at: &Place, faults: &mut Faults) -> Person {
        if body.with.is_some() {
            faults.invalid(&at.key("with"), || {
                "Only rooms are shared, so this is only for POST /rent. Remove it.".into()
            });
        }
        let mut person = Person::new(name);
        let ranking = at.key("ranking");
        let ranked = |ids: Vec<String>| {
            ids.iter().enumerate().map(|(rank, id)| self.what(id, &ranking.index(rank), faults)).collect()
        };
        person.share = body.share.map_or(person.share, |share| share.0);
        person.cash_limit = body.cash_limit.map(|limit| limit.0);
        person.passes = body.pass == Some(true);
        person.ranking = body.ranking.map(ranked);
        person
    }

    fn item(&self, body: ItemBody, name: String, at: &Place, faults: &mut Faults) -> Item {
        let mut item = Item::new(name, body.kind.map_or(Kind::Thing, Into::into));
        item.amount = body.amount.map(|amount| amount.0);
        item.values = body.values.map(|values| self.numbers(values, &at.key("values"), faults)).unwrap_or_default();
        item.count = body.count.unwrap_or(1);
        item.with = body.with.map(|id| self.what(&id, &at.key("with"), faults));
        item.holder = body.holder.map(|id| self.who(&id, &at.key("holder"), faults));
        item.to = match body.to {
            Some(Recipients::One(id)) => vec![(self.who(&id, &at.key("to"), faults), Decimal::ONE)],
            // No ratios at all are refused as ratios of 0 are.
            Some(Recipients::Ratios(ratios)) if ratios.0.is_empty() => vec![(PersonId::new(0), Decimal::ZERO)],
            Some(Recipients::Ratios(ratios)) => self.numbers(ratios, &at.key("to"), faults),
            None => Vec::new(),
        };
        item.sale = body.sale.map(|price| price.0);
        item.sell = body.sell.unwrap_or(false);
        item.tax = body.tax.map(|rate| rate.0);
        item.counts = body.counts.unwrap_or(true);
        if body.figures_for == Some(FiguresFor::All) && item.count > 1 {
            let count = Decimal::from(item.count);
            for figure in item.values.iter_mut().map(|(_, value)| value).chain(&mut item.amount).chain(&mut item.sale) {
                let part = figure.part(item.count);
                if &part * &count != *figure {
                    faults.invalid(&at.key("figures_for"), || {
                        format!("{figure} is not {count} equal sums. Give the figures for one piece.")
                    });
                }
                *figure = part;
            }
        }
        item
    }

    fn trade(&self, body: TradeBody, at: &Place, faults: &mut Faults) -> Trade {
        let mut trade =
            Trade::new(self.what(&body.item, &at.key("item"), faults), self.who(&body.to, &at.key("to"), faults));
        trade.price = body.price.map(|price| price.0).unwrap_or_default();
        trade.from = body.from.map(|id| self.who(&id, &at.key("from"), faults));
        trade.count = body.count;
        trade
    }
}

fn described(description: Option<String>, at: &Place, faults: &mut Faults) -> Option<String> {
    let description = description?;
    if description.chars().nth(MAX_DESCRIPTION).is_some() {
        let detail = || format!("This may have at most {MAX_DESCRIPTION} characters. Shorten it.");
        faults.add(Code::LimitExceeded, &at.key("description"), detail);
    }
    Some(spoken(&description)).filter(|words| !words.is_empty())
}

fn instalments(body: InstalmentsBody, faults: &mut Faults) -> Option<(Instalments, Date)> {
    let mut plan = Instalments::new(body.count);
    plan.months = body.months.unwrap_or(plan.months);
    plan.rate = body.rate.map_or(plan.rate, |rate| rate.0);
    let at = INSTALMENTS.key("first");
    let Due::Date(first) = Due::new(body.first, &at, faults) else {
        if !faults.within(&at) {
            faults.invalid(&at, || "Expected the day of the first instalment, such as 2027-03-01.".into());
        }
        return None;
    };
    // A count or a gap that is too large is the estate's to refuse.
    let span = plan.count.min(Instalments::MAX_COUNT) * plan.months.min(Instalments::MAX_MONTHS);
    if first.checked_add(i32::try_from(span).unwrap_or(0).months()).is_err() {
        faults.invalid(&at, || "The last instalment would fall after the year 9999. Give an earlier day.".into());
    }
    Some((plan, first))
}

/// An estate's flaws, each at its place in the request.
pub(super) fn refusal(error: Error) -> Problem {
    let Error::Flawed(flaws) = error else { return error.into() };
    let mut faults = Faults::default();
    for flaw in flaws {
        let at = match flaw.spot {
            Spot::Estate => ESTATE,
            Spot::Person(index) => PEOPLE.index(index),
            Spot::Item(index) => ITEMS.index(index),
            Spot::Trade(index) => TRADES.index(index),
            Spot::Instalments => INSTALMENTS,
            _ => Place::Root,
        };
        faults.invalid(&if flaw.field.is_empty() { at } else { at.key(flaw.field) }, || flaw.detail);
    }
    faults.finish().err().unwrap_or_else(crate::problem::response::internal)
}
