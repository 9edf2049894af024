//! What the organiser sets down: the people, the items and the terms.

use std::collections::HashMap;

use serde::{Deserialize, Deserializer, Serialize};
use utoipa::ToSchema;

use super::terms::{Dinner, stored};
use crate::input::estate::{EstateBody, InstalmentsBody, ItemBody, Kind, PersonBody};
use crate::input::json::{Number, object};
use crate::input::{Money, Names, normal};

/// A group as an estate: the body of `/estate`, or with `rent` that of `/rent`, less anybody's `values`, `ranking` and
/// `cash_limit`.
#[derive(Clone, ToSchema)]
#[schema(as = EstateGroup)]
#[serde(deny_unknown_fields)]
pub(crate) struct Listing {
    pub(crate) estate: EstateBody,
    /// It is required, unless there is a `rent`.
    pub(crate) money: Option<Money>,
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
    pub(crate) instalments: Option<InstalmentsBody>,
    /// After this time, and due notice, the group can close without those who have not answered.
    #[schema(format = DateTime)]
    pub(crate) deadline: Option<String>,
    /// Only for a change: the revision that it was made from.
    #[schema(value_type = Option<u32>)]
    pub(crate) revision: Option<usize>,
}

object!(written Listing, r#"a group such as {"money":"bids","estate":{"people":[…],"items":[…]}}"#, required: [estate], optional: [money, rent, unit, lot, first, title, currency, due, remarks, instalments, deadline, revision]);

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

    pub(crate) fn takes_rankings(&self) -> bool {
        self.dinner.is_none() && matches!(self.listing.money, Some(Money::None | Money::Appraisals))
    }

    /// Whether people say how much they mind this item, with no minus sign.
    pub(crate) fn is_minded(&self, item: usize) -> bool {
        self.dinner.is_none() && self.items()[item].kind == Some(Kind::Chore)
    }

    /// By item, whether people have figures of their own for it. The rest counts at its amount for everyone.
    pub(crate) fn asked(&self) -> Vec<bool> {
        let items = self.items();
        let by_id: HashMap<_, _> = items.iter().map(|item| normal(item.id())).zip(0..).collect();
        let leader = |item: &usize| by_id.get(&*normal(items[*item].with.as_ref()?)).copied();
        let is_open = |item: &ItemBody| item.to.is_none() && item.sell != Some(true) && item.counts != Some(false);
        let is_asked = |item: usize| {
            // A chain that is longer than the list is a circle, which the trial refuses.
            let mut chain = std::iter::successors(Some(item), leader).take(items.len());
            matches!(items[item].kind, None | Some(Kind::Thing | Kind::Chore))
                && chain.all(|link| is_open(&items[link]))
        };
        (0..items.len()).map(|item| self.dinner.is_some() || self.is_of_rooms() || is_asked(item)).collect()
    }

    /// In seconds since 1970, rounded up.
    pub(crate) fn deadline(&self) -> Option<i64> {
        let time: jiff::Timestamp = self.listing.deadline.as_ref()?.parse().ok()?;
        Some(time.as_second() + i64::from(time.subsec_nanosecond() > 0))
    }
}
