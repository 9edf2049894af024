//! Rooms that are sent as an estate.

use crate::api::estate::reading::Registers;
use crate::api::estate::request::EstateRequest;
use crate::api::prelude::*;
use crate::estate::{NamedEstate, Party, Scale};
use crate::input::Money;
use crate::input::estate::{EstateBody, FiguresFor, ItemBody, Kind, Recipients};
use crate::problem::wording::{counted, quoted};
use crate::{Decimal, ItemId, PersonId};

const ESTATE: Place = Place::Key(&Place::Root, "estate");

/// Rooms to share, as `/sheet` proposes them. An item is a room, with `count` places, and its `values` are what a place is
/// worth each month. With `to` it is promised. A person's `cash_limit` is her budget, and `with` is whom she must share with.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoomsRequest {
    pub(super) estate: EstateBody,
    /// The rent of the whole home.
    #[schema(required, value_type = f64, format = "decimal", exclusive_minimum = 0)]
    pub(super) rent: Option<Decimal>,
    /// Each rent is a multiple of this; by default the currency's smallest, or else 0.01.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0)]
    pub(crate) unit: Option<Decimal>,
    /// The agreement's heading.
    pub(crate) title: Option<String>,
    /// The sign or code of the agreement's sums, such as `€` or `CHF`. Nothing is converted.
    currency: Option<String>,
    /// When the rent is to be paid, in any words, such as `the first of each month`.
    pub(crate) due: Option<String>,
    /// Anything else that the agreement should say, in up to 10,000 characters. Each line is a paragraph.
    pub(crate) remarks: Option<String>,
    /// Of the sentences, sums and dates: `en`, `de`, `fr` or `es`, with or without a region, as in `de-CH`.
    #[schema(value_type = Option<String>)]
    pub(crate) language: Option<Language>,
    /// With `true`, no sentence and no form of the agreement has anybody's own values or budget.
    unseen: Option<bool>,
}

object!(RoomsRequest, r#"a request such as {"estate":{"people":[…],"items":[…]},"rent":2400}"#, required: [estate], optional: [rent, unit, title, currency, due, remarks, language, unseen]);

impl FromBody for RoomsRequest {}

impl RoomsRequest {
    pub(crate) fn new(estate: EstateBody, rent: Option<Decimal>, currency: Option<String>) -> Self {
        Self { estate, rent, currency, unit: None, title: None, due: None, remarks: None, language: None, unseen: None }
    }

    /// A command's flags override the file's own fields.
    pub(crate) fn with_flags(mut self, flags: &Options) -> Result<Self, Problem> {
        let faults = &mut Faults::default();
        for (name, value) in &flags.0 {
            let text = Some(value.clone());
            match *name {
                "rent" => self.rent = flags.number(name, faults),
                "unit" => self.unit = flags.number(name, faults),
                "title" => self.title = text,
                "currency" => self.currency = text,
                "due" => self.due = text,
                "remarks" => self.remarks = text,
                "language" => self.language = flags.language(faults),
                _ => crate::api::estate::request::refuse_flag(name, faults),
            }
        }
        faults.finish().map(|()| self)
    }

    /// The rooms as things that are all open, and who is bound to which.
    pub(crate) fn read(self, context: &Context) -> Result<(NamedEstate, Registers, Vec<Party>), Problem> {
        let Self { mut estate, title, currency, due, remarks, language, unseen, .. } = self;
        let faults = &mut Faults::default();
        refuse_other_terms(&estate, faults);
        faults.finish()?;
        let partners: Vec<Option<String>> = estate.people.iter_mut().map(|person| person.with.take()).collect();
        let promises: Vec<Option<Recipients>> = estate.items.iter_mut().map(|room| room.to.take()).collect();
        estate.items.iter_mut().for_each(by_place);
        let request = EstateRequest {
            title,
            due,
            remarks,
            language,
            unseen,
            ..EstateRequest::new(estate, Money::Bids, currency)
        };
        let (mut rooms, registers) = request.read(context)?;
        rooms.are_rooms = true;
        rooms.scales.fill(Scale::Money);
        let parties = parties(&partners, promises, &registers, faults);
        let (people, places) = (rooms.estate.people.len(), rooms.estate.dinner().morsel_count());
        if places < people {
            let detail = format!(
                "There are {people} people and only {}. Add a room, or say how many share one.",
                counted(places, "place")
            );
            faults.invalid(&ESTATE.key("items"), || detail);
        }
        faults.finish().map(|()| (rooms, registers, parties))
    }
}

/// Only the differences between a person's figures matter, so a hundredth may be rounded away.
fn by_place(room: &mut ItemBody) {
    let (Some(FiguresFor::All), Some(places @ 1..)) = (room.figures_for.take(), room.count) else { return };
    let values = room.values.iter_mut().flat_map(|values| &mut values.0).map(|(_, value)| value);
    for figure in values.chain(room.amount.as_mut().map(|amount| &mut amount.0)) {
        *figure = figure.part(places);
    }
}

fn refuse_other_terms(estate: &EstateBody, faults: &mut Faults) {
    let mut refuse = |list: &str, index: usize, terms: &[(&str, bool)]| {
        for (field, _) in terms.iter().filter(|(_, is_given)| *is_given) {
            faults.invalid(&ESTATE.key(list).index(index).key(field), || {
                "This means nothing for rooms and rent. Remove it.".into()
            });
        }
    };
    for (index, person) in estate.people.iter().enumerate() {
        refuse("people", index, &[("share", person.share.is_some()), ("ranking", person.ranking.is_some())]);
    }
    for (index, room) in estate.items.iter().enumerate() {
        let ItemBody { kind, with, holder, sale, sell, tax, counts, .. } = room;
        let of_money =
            [("sale", sale.is_some()), ("sell", sell.is_some()), ("tax", tax.is_some()), ("counts", counts.is_some())];
        refuse(
            "items",
            index,
            &[
                ("kind", kind.is_some_and(|kind| kind != Kind::Thing)),
                ("with", with.is_some()),
                ("holder", holder.is_some()),
            ],
        );
        refuse("items", index, &of_money);
    }
}

/// Those who must share make one party, and a promise to any of them binds them all.
fn parties(
    partners: &[Option<String>],
    promises: Vec<Option<Recipients>>,
    registers: &Registers,
    faults: &mut Faults,
) -> Vec<Party> {
    let (people, items) = (ESTATE.key("people"), ESTATE.key("items"));
    // By person, one of her party.
    let mut heads: Vec<usize> = (0..partners.len()).collect();
    for (person, partner) in partners.iter().enumerate().filter_map(|(person, id)| Some((person, id.as_ref()?))) {
        let partner = registers.who(partner, &people.index(person).key("with"), faults).index();
        let (old, new) = (heads[person], heads[partner]);
        heads.iter_mut().filter(|head| **head == old).for_each(|head| *head = new);
    }
    let mut rooms = vec![None; partners.len()];
    for (index, promise) in promises.into_iter().enumerate() {
        let ids = match promise {
            Some(Recipients::One(id)) => vec![id],
            Some(Recipients::Ratios(ratios)) => {
                ratios.0.into_iter().filter(|(_, part)| part.sign().is_gt()).map(|(id, _)| id).collect()
            }
            None => continue,
        };
        let at = items.index(index);
        for id in ids {
            let room = &mut rooms[heads[registers.who(&id, &at.key("to"), faults).index()]];
            if *room.get_or_insert(index) != index {
                faults.invalid(&at.key("to"), || {
                    format!(
                        "{} has another room already, or shares with somebody who has. Keep one promise.",
                        quoted(&id)
                    )
                });
            }
        }
    }
    let party = |head: usize| Party {
        people: (0..heads.len()).filter(|&person| heads[person] == head).map(PersonId::new).collect(),
        room: rooms[head].map(ItemId::new),
    };
    (0..heads.len()).map(party).filter(|party| party.people.len() > 1 || party.room.is_some()).collect()
}
