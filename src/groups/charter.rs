//! What the organiser sets down: the people, the items and the terms.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Deserializer, Serialize};
use utoipa::ToSchema;

use super::terms::{Dinner, stored};
use crate::input::dinner::Order;
use crate::input::estate::{EstateBody, InstalmentsBody, ItemBody, Kind, PersonBody};
use crate::input::json::{Number, keywords, object};
use crate::input::{Money, Names, normal};
use crate::language::Language;
use crate::{Decimal, TurnOrder};

/// A group as an estate: the body of `/estate`, or with `rent` that of `/rent`, less anybody's `values`, `ranking` and
/// `cash_limit`.
#[derive(Clone, ToSchema)]
#[schema(as = EstateGroup)]
#[serde(deny_unknown_fields)]
pub(crate) struct Listing {
    pub(crate) estate: EstateBody,
    /// It is required, unless there is a `rent`, or the `method` is one of turns.
    pub(crate) money: Option<Money>,
    pub(crate) method: Option<GroupMethod>,
    /// With `turns` or `crossout`: a named order, or a list of people's ids. With unequal shares the default is `adams`. With
    /// equal ones it is `snake` for `turns`, and `alternating` for `crossout`.
    pub(crate) order: Option<Order>,
    /// With `turns`: how long a turn lasts.
    #[schema(value_type = Option<u32>, minimum = 1)]
    pub(crate) pick_seconds: Option<usize>,
    /// The rent of the whole home. The items are then rooms.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) rent: Option<Number>,
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(crate) unit: Option<Number>,
    /// With neither this nor `first`, a lot is drawn at the close.
    pub(crate) lot: Option<String>,
    pub(crate) first: Option<String>,
    pub(crate) title: Option<String>,
    pub(crate) currency: Option<String>,
    pub(crate) due: Option<String>,
    pub(crate) remarks: Option<String>,
    /// As for `/estate`. A request's own `language` goes before it.
    #[schema(value_type = Option<String>)]
    pub(crate) language: Option<Language>,
    pub(crate) instalments: Option<InstalmentsBody>,
    /// After this time, and due notice, the group can close without those who have not answered.
    #[schema(format = DateTime)]
    pub(crate) deadline: Option<String>,
    /// Only for a change: the revision that it was made from.
    #[schema(value_type = Option<u32>)]
    pub(crate) revision: Option<usize>,
}

object!(written Listing, r#"a group such as {"money":"bids","estate":{"people":[…],"items":[…]}}"#, required: [estate], optional: [money, method, order, pick_seconds, rent, unit, lot, first, title, currency, due, remarks, language, instalments, deadline, revision]);

keywords! {
    /// `sealed` (the default): the values are given unseen, and the estate is settled by them. `crossout`: two people each
    /// rank all the things, unseen, and get the crossout outcome. `turns`: the people pick for themselves.
    GroupMethod, "method": Sealed = "sealed", Crossout = "crossout", Turns = "turns",
}

impl<'de> Deserialize<'de> for Listing {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        stored(json)
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Charter {
    pub(crate) listing: Listing,
    /// If it was sent as a dinner. That is then what is settled, and the listing says the same as nearly as it can.
    pub(crate) dinner: Option<Dinner>,
}

impl Charter {
    pub(crate) fn people(&self) -> impl Iterator<Item = &str> + Clone {
        self.listing.estate.people.iter().map(PersonBody::id)
    }

    pub(crate) fn person(&self, index: usize) -> &str {
        self.listing.estate.people[index].id()
    }

    pub(crate) fn name(&self, index: usize) -> &str {
        &self.listing.estate.people[index].name.0
    }

    pub(crate) fn items(&self) -> &[ItemBody] {
        &self.listing.estate.items
    }

    pub(crate) fn item_ids(&self) -> Names {
        self.items().iter().map(ItemBody::id).collect()
    }

    pub(crate) fn is_of_rooms(&self) -> bool {
        self.listing.rent.is_some()
    }

    pub(crate) fn method(&self) -> GroupMethod {
        self.listing.method.unwrap_or(GroupMethod::Sealed)
    }

    /// Whether the things are given out pick by pick.
    pub(crate) fn has_turns(&self) -> bool {
        self.method() != GroupMethod::Sealed
    }

    pub(super) fn shares(&self) -> Vec<Decimal> {
        self.listing
            .estate
            .people
            .iter()
            .map(|person| person.share.as_ref().map_or(Decimal::ONE, |share| share.0.clone()))
            .collect()
    }

    pub(crate) fn position_of(&self, id: &str) -> Option<usize> {
        self.people().position(|known| normal(known) == normal(id))
    }

    pub(crate) fn order(&self) -> TurnOrder {
        let shares = self.shares();
        match &self.listing.order {
            Some(Order::Named(named)) => (*named).into(),
            Some(Order::List(ids)) => TurnOrder::List(ids.iter().filter_map(|id| self.position_of(&id.0)).collect()),
            None if shares.iter().any(|share| *share != shares[0]) => TurnOrder::Adams,
            None if self.method() == GroupMethod::Crossout => TurnOrder::Alternating,
            None => TurnOrder::Snake,
        }
    }

    /// By item, how often it can be picked. A set is picked once, by its head.
    pub(crate) fn pieces(&self) -> Vec<usize> {
        let heads: HashSet<_> = self.items().iter().filter_map(|item| item.with.as_deref().map(normal)).collect();
        let pieces = |(item, is_asked): (&ItemBody, bool)| match item.count {
            _ if !is_asked => 0,
            Some(count) if !heads.contains(&normal(item.id())) => count,
            _ => 1,
        };
        self.items().iter().zip(self.asked()).map(pieces).collect()
    }

    pub(crate) fn takes_rankings(&self) -> bool {
        self.dinner.is_none() && matches!(self.listing.money, Some(Money::None | Money::Appraisals))
    }

    /// Whether people say how much they mind this item, with no minus sign.
    pub(crate) fn is_minded(&self, item: usize) -> bool {
        self.dinner.is_none() && self.items()[item].kind == Some(Kind::Chore)
    }

    /// By item, whether a test holds of it, or of anything that it goes with, directly or through others.
    pub(super) fn follows(&self, holds: impl Fn(&ItemBody) -> bool) -> Vec<bool> {
        let items = self.items();
        let by_id: HashMap<_, _> = items.iter().map(|item| normal(item.id())).zip(0..).collect();
        let leader = |item: &ItemBody| by_id.get(&*normal(item.with.as_ref()?)).copied();
        let (leaders, own): (Vec<Option<usize>>, Vec<bool>) =
            items.iter().map(|item| (leader(item), holds(item))).unzip();
        // A chain that is longer than the list is a circle, which the trial refuses.
        let chain = |item: usize| std::iter::successors(Some(item), |&link| leaders[link]).take(items.len());
        (0..items.len()).map(|item| chain(item).any(|link| own[link])).collect()
    }

    /// By item, whether people have figures of their own for it, or can pick it. The rest counts at its amount for everyone.
    pub(crate) fn asked(&self) -> Vec<bool> {
        let decided = self.follows(|item| item.to.is_some() || item.sell == Some(true) || item.counts == Some(false));
        let is_asked = |(item, is_decided): (&ItemBody, bool)| {
            let is_picked_with_another = self.has_turns() && item.with.is_some();
            let is_open = matches!(item.kind, None | Some(Kind::Thing | Kind::Chore)) && !is_decided;
            self.dinner.is_some() || self.is_of_rooms() || is_open && !is_picked_with_another
        };
        self.items().iter().zip(decided).map(is_asked).collect()
    }

    /// In seconds since 1970, rounded up.
    pub(crate) fn deadline(&self) -> Option<i64> {
        let time: jiff::Timestamp = self.listing.deadline.as_ref()?.parse().ok()?;
        Some(time.as_second() + i64::from(time.subsec_nanosecond() > 0))
    }
}
