//! What the group routes take, and its checks.

use std::borrow::Cow;

use crossout_core::internal::MAX_PLAYERS;
use serde::de::Deserializer;
use serde_json::value::RawValue;

use super::decide::try_charter;
use super::method::with_method;
use crate::api::prelude::*;
use crate::groups::{Charter, Dinner, GroupMethod, GroupTerms, Listing, Terms, Trades, fields};
use crate::input::dinner::Order;
use crate::input::estate::TradeBody;
use crate::input::json::{self, FromJson, Read};
use crate::input::schema::{self, schema};
use crate::input::{Name, Names, Source, add_name, find_morsel, find_player, normal};

/// It is no setting, so that every replica can close what another has made.
pub(super) const MAX_MORSELS: usize = 1000;
const MAX_SECRET: usize = 200;
const MAX_TRADES: usize = 100;

/// A group to be made, or to take another's place.
pub(super) enum Founding {
    Dinner(Box<GroupRequest>),
    Estate(Box<Listing>),
}

schema!(Founding as "Founding" with GroupRequest, Listing => schema::either(schema::reference::<GroupRequest>(), schema::reference::<Listing>())
    .description(Some("A group, with an `estate`, or with `players` and `morsels`.")));

impl FromJson for Founding {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let text: &RawValue = serde::Deserialize::deserialize(json)?;
        if fields(text).contains_key("estate") {
            return Ok(reader.or_stop(|reader| json::parse(text.get(), at, reader))?.map(Box::new).map(Self::Estate));
        }
        Ok(reader.or_stop(|reader| json::parse(text.get(), at, reader))?.map(Box::new).map(Self::Dinner))
    }
}

/// A group as a dinner.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct GroupRequest {
    /// What it is about, and the agreement's heading.
    title: Option<String>,
    /// From 2 to 20 names.
    #[schema(value_type = Vec<String>)]
    players: Vec<Name>,
    /// The names of the morsels, or of the rooms: at most 1,000, copies included.
    #[schema(value_type = Vec<String>)]
    morsels: Vec<Name>,
    #[schema(value_type = Option<GroupTerms>)]
    terms: Option<Terms>,
    /// These three are as for an `EstateGroup`. With a method of turns the group is then an estate.
    method: Option<GroupMethod>,
    order: Option<Order>,
    #[schema(value_type = Option<u32>, minimum = 1)]
    pick_seconds: Option<usize>,
    /// As for an `EstateGroup`.
    #[schema(format = DateTime)]
    deadline: Option<String>,
    /// As for an `EstateGroup`.
    #[schema(value_type = Option<String>)]
    language: Option<Language>,
    /// Only for a change: the revision that it was made from.
    #[schema(value_type = Option<u32>)]
    revision: Option<usize>,
}

object!(GroupRequest, r#"a group such as {"title":"Mill Lane","players":["Ann","Ben"],"morsels":["house","car"]}"#, required: [players, morsels], optional: [title, terms, method, order, pick_seconds, deadline, language, revision]);

/// Whatever else a join has is ignored.
#[derive(Default, ToSchema)]
pub(super) struct JoinRequest {
    /// A word of her own, in any case. Once she has set one, her invitation opens her place only with it.
    secret: Option<String>,
}

impl FromJson for JoinRequest {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let text: &RawValue = serde::Deserialize::deserialize(json)?;
        let Some(secret) = fields(text).remove("secret") else { return Ok(Some(Self::default())) };
        let secret = reader.or_stop(|reader| json::parse(secret.get(), &at.key("secret"), reader))?;
        Ok(secret.map(|secret| Self { secret: Some(secret) }))
    }
}

/// A change to a result: one of the two.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ProposalRequest {
    /// Those whom they touch must accept.
    trades: Option<Vec<TradeBody>>,
    /// Everyone must accept, and then answer again.
    reopen: Option<bool>,
}

object!(ProposalRequest, r#"a proposal such as {"trades":[{"item":"Piano","to":"Ben"}]} or {"reopen":true}"#, required: [], optional: [trades, reopen]);

/// Who has lost her link.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ResetRequest {
    player: String,
}

object!(ResetRequest, r#"a request such as {"player":"Ann"}"#, required: [player], optional: []);

/// A JSON body, and no parameter but `language`: a token must never be in a query string.
pub(super) struct Json<T>(pub(super) T);

impl<T: FromJson> FromJson for Json<T> {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(T::read(json, at, reader)?.map(Self))
    }
}

impl<T: FromJson> FromBody for Json<T> {
    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        if form_urlencoded::parse(query.as_bytes()).any(|(name, _)| name != "language") {
            let detail = "This route takes no query string but `language`. A token goes in the header `Group-Token`.";
            return Err(Problem::invalid(&Place::Root, detail));
        }
        // A route that needs no body is content with an empty one.
        Self::from_json(
            &Source { bytes: if source.bytes.is_empty() { b"{}" } else { source.bytes }, ..*source },
            context,
        )
    }
}

impl Founding {
    /// Also the revision that it was made from. Its terms are checked by a trial of them.
    pub(super) fn charter(self, context: &Context) -> Result<(Charter, Option<usize>), Problem> {
        let (revision, charter) = match self {
            Self::Dinner(request) => (request.revision, request.charter()?),
            Self::Estate(mut listing) => (listing.revision.take(), of_listing(*listing)?),
        };
        let charter = with_method(charter)?;
        if charter.listing.deadline.is_some() && charter.deadline().is_none() {
            let detail = "Expected a time with its offset, such as 2027-03-01T18:00:00Z or 2027-03-01T18:00:00+01:00.";
            return Err(Problem::invalid(&Place::Root.key("deadline"), detail));
        }
        try_charter(&charter, context).map(|()| (charter, revision))
    }
}

fn of_listing(listing: Listing) -> Result<Charter, Problem> {
    let (mut faults, estate) = (Faults::default(), Place::Root.key("estate"));
    let mut refuse_secret = |is_given: bool, list: &str, index: usize, field: &str| {
        if is_given {
            let detail = || "In a group each person sends this with her own link. Remove it.".into();
            faults.invalid(&estate.key(list).index(index).key(field), detail);
        }
    };
    for (index, person) in listing.estate.people.iter().enumerate() {
        refuse_secret(person.cash_limit.is_some(), "people", index, "cash_limit");
        refuse_secret(person.pass.is_some(), "people", index, "pass");
        refuse_secret(person.ranking.is_some(), "people", index, "ranking");
    }
    for (index, item) in listing.estate.items.iter().enumerate() {
        refuse_secret(item.values.is_some(), "items", index, "values");
    }
    let Listing { money, lot, first, instalments, .. } = &listing;
    let of_estates = [
        ("money", money.is_some()),
        ("lot", lot.is_some()),
        ("first", first.is_some()),
        ("instalments", instalments.is_some()),
    ];
    for (field, _) in of_estates.into_iter().filter(|(_, is_given)| *is_given && listing.rent.is_some()) {
        faults.invalid(&Place::Root.key(field), || r#"This means nothing with "rent". Remove it."#.into());
    }
    // The trial takes time for each person and item, so their numbers are checked before it.
    for (list, count, most) in
        [("people", listing.estate.people.len(), MAX_PLAYERS), ("items", listing.estate.items.len(), MAX_MORSELS)]
    {
        if count > most {
            faults.add(Code::LimitExceeded, &estate.key(list), || {
                format!("A group may have at most {most} {list}, and this has {count}. Leave some out.")
            });
        }
    }
    faults.finish().map(|()| Charter { listing, dinner: None })
}

impl GroupRequest {
    fn charter(self) -> Result<Charter, Problem> {
        let mut faults = Faults::default();
        if self.players.len() > MAX_PLAYERS {
            let detail = format!(
                "A group may have at most {MAX_PLAYERS} players, and this has {}. Leave some out.",
                self.players.len()
            );
            return Err(Problem::at(Code::LimitExceeded, &Place::Root.key("players"), detail));
        }
        let mut seen = Names::default();
        let at = Place::Root.key("morsels");
        for (index, name) in self.morsels.iter().enumerate() {
            add_name(&mut seen, &name.0, &at.index(index), &mut faults);
        }
        if self.morsels.is_empty() {
            faults.invalid(&at, || "There is nothing to divide. Name at least one item.".into());
        }
        let terms = self.terms.unwrap_or_default();
        let burdens = terms.meaning.burdens.iter().flatten();
        let terms_at = Place::Root.key("terms");
        let burdens_at = terms_at.key("burdens");
        for (index, name) in burdens.enumerate() {
            find_morsel(Some(&seen), seen.len(), &MorselRef::Name(name.clone()), &burdens_at.index(index), &mut faults);
        }
        if terms.meaning.rent.is_some() && terms.meaning.money.is_some() {
            faults.invalid(&terms_at.key("money"), || {
                r#"With "rent" the values are always sums of money. Remove this."#.into()
            });
        }
        faults.finish()?;
        let texts = |names: Vec<Name>| names.into_iter().map(|name| name.0).collect();
        let dinner = Dinner { players: texts(self.players), morsels: texts(self.morsels), terms };
        let mut charter = dinner.charter(self.title, self.deadline);
        (charter.listing.method, charter.listing.order) = (self.method, self.order);
        (charter.listing.pick_seconds, charter.listing.language) = (self.pick_seconds, self.language);
        Ok(charter)
    }
}

impl JoinRequest {
    /// The same for any way of typing it.
    pub(super) fn secret(&self) -> Result<Option<String>, Problem> {
        let secret = self.secret.as_ref().map(|word| normal(word.trim()).to_lowercase());
        if secret.as_ref().is_some_and(|word| !(1..=MAX_SECRET).contains(&word.chars().count())) {
            return Err(Problem::invalid(
                &Place::Root.key("secret"),
                format!("Expected from 1 to {MAX_SECRET} characters."),
            ));
        }
        Ok(secret)
    }
}

impl ProposalRequest {
    /// `None` if it is to reopen.
    pub(super) fn trades(self) -> Result<Option<Trades>, Problem> {
        match (self.trades, self.reopen == Some(true)) {
            (None, true) => Ok(None),
            (Some(trades), false) if (1..=MAX_TRADES).contains(&trades.len()) => Ok(Some(Trades(trades))),
            _ => Err(Problem::invalid(
                &Place::Root,
                format!(r#"Give either "reopen":true, or from 1 to {MAX_TRADES} "trades"."#),
            )),
        }
    }
}

impl ResetRequest {
    pub(super) fn player(&self, charter: &Charter) -> Result<usize, Problem> {
        let players: Vec<Cow<str>> = charter.people().map(Into::into).collect();
        let mut faults = Faults::default();
        let player = find_player(&players, &self.player, &Place::Root.key("player"), &mut faults);
        faults.finish().map(|()| player.unwrap_or_default())
    }
}
