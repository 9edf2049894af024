//! What the group routes take, and its checks.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::Decimal;
use crate::api::prelude::*;
use crate::groups::{Charter, GroupTerms, Terms, Values};
use crate::input::json::{ByMorsel, FromJson, Read};
use crate::input::{Money, Name, Names, Source, add_name, find_morsel, find_player, normal};
use crate::problem::wording::{listed, quoted};

/// A group to be made.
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
}

object!(GroupRequest, r#"a group such as {"title":"Mill Lane","players":["Ann","Ben"],"morsels":["house","car"]}"#, required: [players, morsels], optional: [title, terms]);

/// A player's secret numbers.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ValuesRequest {
    /// By name, what each morsel is worth to her; of one with `copies`, each piece. A debt is below 0.
    #[schema(value_type = BTreeMap<String, f64>)]
    utilities: ByMorsel<Decimal>,
    /// Her cash limit, or with `rent` her budget.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0)]
    limit: Option<Decimal>,
}

object!(ValuesRequest, r#"values such as {"utilities":{"house":320000,"car":9000},"limit":50000}"#, required: [utilities], optional: [limit]);

/// Who has lost her link.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ResetRequest {
    player: String,
}

object!(ResetRequest, r#"a request such as {"player":"Ann"}"#, required: [player], optional: []);

/// A JSON body, and no query string: a token must never be in one.
pub(super) struct Json<T>(pub(super) T);

impl<T: FromJson> FromJson for Json<T> {
    fn read<'de, D: serde::Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        Ok(T::read(json, at, reader)?.map(Self))
    }
}

impl<T: FromJson> FromBody for Json<T> {
    fn from_body(source: &Source, query: &str, context: &Context) -> Result<Self, Problem> {
        if !query.is_empty() {
            let detail = "This route takes no query string. A token goes in the header `Group-Token`.";
            return Err(Problem::invalid(&Place::Root, detail));
        }
        // A route that needs no body is content with an empty one.
        Self::from_json(
            &Source { bytes: if source.bytes.is_empty() { b"{}" } else { source.bytes }, ..*source },
            context,
        )
    }
}

impl GroupRequest {
    /// Its terms are checked by a trial of them.
    pub(super) fn charter(self) -> Result<Charter, Problem> {
        let mut faults = Faults::default();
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
        Ok(Charter { title: self.title, players: texts(self.players), morsels: texts(self.morsels), terms })
    }
}

impl ValuesRequest {
    pub(super) fn values(&self, charter: &Charter) -> Result<Values, Problem> {
        let mut faults = Faults::default();
        let mut names = Names::default();
        let at = Place::Root.key("utilities");
        charter.morsels.iter().for_each(|name| _ = names.insert(name));
        let terms = &charter.terms.meaning;
        let burdens: HashSet<_> = terms.burdens.iter().flatten().map(|name| normal(name)).collect();
        let mut utilities = vec![None; names.len()];
        for (name, utility) in &self.utilities.0 {
            let found =
                find_morsel(Some(&names), names.len(), &MorselRef::Name(name.clone()), &at.key(name), &mut faults);
            if found.is_some_and(|morsel| utilities[morsel].replace(utility.to_string()).is_some()) {
                faults.invalid(&at.key(name), || format!("{} is given twice. Keep one.", quoted(name)));
            }
            if utility.sign().is_gt() && burdens.contains(&normal(name)) {
                faults.invalid(&at.key(name), || format!("{} is a debt or a chore. Give 0, or less.", quoted(name)));
            }
        }
        if utilities.contains(&None) {
            let missing = charter.morsels.iter().zip(&utilities).filter(|(_, utility)| utility.is_none());
            let missing = listed(missing.map(|(name, _)| quoted(name)), "or");
            faults.invalid(&at, || {
                format!("There is no value for {missing}. Give each a number, 0 if it is worth nothing to you.")
            });
        }
        let has_money = terms.rent.is_some() || terms.money.is_some_and(|money| money != Money::None);
        let at = Place::Root.key("limit");
        match &self.limit {
            Some(_) if !has_money => {
                faults.invalid(&at, || "No money changes hands in this group. Leave the limit out.".into());
            }
            Some(limit) if limit.sign().is_lt() => {
                faults.invalid(&at, || "Expected a sum of 0 or more: the most that you can pay.".into());
            }
            _ => {}
        }
        faults.finish()?;
        Ok(Values {
            utilities: utilities.into_iter().flatten().collect(),
            limit: self.limit.as_ref().map(Decimal::to_string),
        })
    }
}

impl ResetRequest {
    pub(super) fn player(&self, charter: &Charter) -> Result<usize, Problem> {
        let players: Vec<Cow<str>> = charter.players.iter().map(Into::into).collect();
        let mut faults = Faults::default();
        let player = find_player(&players, &self.player, &Place::Root.key("player"), &mut faults);
        faults.finish().map(|()| player.unwrap_or_default())
    }
}
