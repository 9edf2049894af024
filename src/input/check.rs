//! From a request whose fields are each sound to a dinner that is sound as a whole.

use std::borrow::Cow;

use serde::Deserializer;

use super::Reader;
use super::dinner::{DinnerRequest, NamedOrder, Order, WeightsRequest};
use super::json::{ByName, FromJson, Keyword, Read};
use super::morsels::{FAULTY, Morsels, Origin};
use super::named::{Extras, NamedDinner};
use super::names::{Name, Names, find_player, same, too_many_players};
use super::options::Options;
use super::parameters::Ties;
use super::preferences::Preferences;
use super::terms::{self, Catalogue};
use crate::problem::wording::{counted, listed, quoted, unknown};
use crate::problem::{Code, Faults, Place, Problem};
use crate::{Decimal, Dinner, Error, TurnOrder, Weights};
use crossout_core::internal::{Column, MAX_PLAYERS};

type Players = Vec<Cow<'static, str>>;

impl FromJson for NamedDinner {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let Some(mut request) = DinnerRequest::read(json, at, reader)? else { return Ok(None) };
        if !reader.dinner_options.is_empty() {
            Options(reader.dinner_options.clone()).apply(&mut request, false, &mut reader.faults);
        }
        reader.or_stop(|reader| request.check(at, reader))
    }
}

impl DinnerRequest {
    /// The dinner of a group, which has these terms. The morsels' names are distinct.
    pub(crate) fn of_group(
        mut self,
        players: &[String],
        morsels: &[String],
        utilities: Vec<Column>,
        reader: &mut Reader,
    ) -> Result<NamedDinner, Problem> {
        reader.count_morsels(morsels.len(), &Place::Root.key("morsels"))?;
        let names = Some(Box::new(morsels.iter().collect::<Names>()));
        self.morsels =
            Some(Morsels { columns: utilities, names, lengths: Vec::new(), gaps: Vec::new(), origin: Origin::Group });
        self.players = Some(players.iter().cloned().map(Name).collect());
        let checked = self.check(&Place::Root.key("terms"), reader)?;
        reader.conclude(checked)
    }

    /// Goes as far as the faults so far allow, so that one answer lists as many as it can.
    pub(super) fn check(mut self, at: &Place, reader: &mut Reader) -> Read<NamedDinner, Problem> {
        let faults = &mut reader.faults;
        let shapes = [
            ("morsels", self.morsels.is_some()),
            ("valuations", self.valuations.is_some()),
            ("rankings", self.rankings.is_some()),
        ];
        let given = shapes.iter().filter(|shape| shape.1).map(|shape| quoted(shape.0));
        match shapes.iter().filter(|shape| shape.1).count() {
            1 => {}
            0 if !faults.is_empty() => return Ok(None),
            count => {
                let found = if count == 0 { "none".into() } else { listed(given, "and") };
                faults.invalid(at, || {
                    format!(r#"Give exactly one of "morsels", "valuations" and "rankings"; found {found}."#)
                });
                return Ok(None);
            }
        }
        let preferences = self.valuations.take().map(|given| given.0).or(self.rankings.take().map(|given| given.0));
        let is_of_group = self.morsels.as_ref().is_some_and(|morsels| matches!(morsels.origin, Origin::Group));
        let players_at = if is_of_group { &Place::Root } else { at };
        let Some(players) = self.players(preferences.as_ref(), players_at, faults) else { return Ok(None) };

        let mut morsels = match (preferences, self.morsels.take()) {
            (Some(preferences), _) => preferences.into_morsels(&players, self.default_utility.as_ref(), at, reader)?,
            (None, Some(morsels)) => {
                self.check_morsels(&morsels, &players, at, faults);
                morsels
            }
            (None, None) => return Ok(None),
        };
        let faults = &mut reader.faults;
        let first = self.first.as_ref().and_then(|Name(name)| find_player(&players, name, &at.key("first"), faults));
        let order = self.order(&players, at, faults);
        let weights = self.weights.take().and_then(|weights| weights.check(&players, &at.key("weights"), faults));
        let entitlements =
            self.entitlements.take().map(|given| entitlements(given, &players, &at.key("entitlements"), faults));
        let extras = if faults.is_empty() { self.extras(&mut morsels, &players, at, reader)? } else { None };
        if !reader.faults.is_empty() {
            return Ok(None);
        }

        let Morsels { mut columns, names, origin, .. } = morsels;
        columns.resize(players.len(), Column::with_capacity(0));
        let dinner = Dinner::from_columns(columns)
            .and_then(|dinner| entitlements.into_iter().try_fold(dinner, Dinner::with_entitlements))
            .and_then(|dinner| order.into_iter().try_fold(dinner, Dinner::with_order))
            .and_then(|dinner| first.into_iter().try_fold(dinner, Dinner::with_first))
            .and_then(|dinner| weights.into_iter().try_fold(dinner, Dinner::with_weights))
            .map_err(|error| Problem::invalid(at, error.to_string()))?;
        let break_ties = self.ties == Some(Ties::Break);
        Ok(Some(NamedDinner { dinner, players, names, origin, break_ties, extras }))
    }

    fn extras(
        &mut self,
        morsels: &mut Morsels,
        players: &Players,
        at: &Place,
        reader: &mut Reader,
    ) -> Result<Option<Box<Extras>>, Problem> {
        let has_terms =
            self.kept.is_some() || self.together.is_some() || self.sale.is_some() || self.cash_limits.is_some();
        if !has_terms && self.copies.is_none() && self.appraisals.is_none() && morsels.gaps.is_empty() {
            return Ok(None);
        }
        let listed = self
            .copies
            .take()
            .map(|copies| terms::expand(morsels, copies, &at.key("copies"), reader))
            .transpose()?
            .flatten();
        let names = morsels.names.as_deref();
        let count = morsels.columns.first().map_or(0, Column::len);
        reader.work.reserve(if self.together.is_some() || self.sale.is_some() { 128 } else { 32 } * count)?;
        let catalogue = Catalogue { names, listed: listed.as_ref(), count };
        let faults = &mut reader.faults;
        let appraisals = self.appraisals.take().map(|given| catalogue.sums(given, &at.key("appraisals"), faults));
        let kept = self.kept.take().map(|given| catalogue.kept(given, players, &at.key("kept"), faults));
        let together = self.together.take().map(|given| catalogue.groups(&given, &at.key("together"), faults));
        let sale = self.sale.take().map(|given| catalogue.sums(given, &at.key("sale"), faults));
        let limits = self.cash_limits.take().map(|given| terms::limits(given, players, &at.key("cash_limits"), faults));
        let twins = names.map(|names| terms::twins(names, &morsels.gaps, reader)).transpose()?;
        Ok(Some(Box::new(Extras {
            appraisals: appraisals.unwrap_or_default(),
            kept: kept.unwrap_or_default(),
            together: together.unwrap_or_default(),
            sale: sale.unwrap_or_default(),
            cash_limits: limits.unwrap_or_default(),
            twins: twins.unwrap_or_default(),
            listed,
            reading: None,
        })))
    }

    fn players(&mut self, preferences: Option<&Preferences>, at: &Place, faults: &mut Faults) -> Option<Players> {
        let field = at.key("players");
        let (players, place): (Players, _) = match (self.players.take(), preferences) {
            (Some(names), _) => (names.into_iter().map(|Name(name)| name.into()).collect(), field),
            (None, _) if faults.within(&field) => return None,
            (None, Some(given)) => {
                (given.players().map(|name| name.to_owned().into()).collect(), at.key(given.field()))
            }
            (None, None) => return Some(vec!["Alice".into(), "Bob".into()]),
        };
        if players.len() > MAX_PLAYERS {
            too_many_players(&place, faults);
            return None;
        }
        let mut sound = true;
        let mut fault = |at: &Place, detail: String| {
            sound = false;
            faults.invalid(at, || detail);
        };
        if players.len() < 2 {
            fault(&place, format!("A dinner needs at least two players, but found {}. Add another.", players.len()));
        }
        for (index, name) in players.iter().enumerate() {
            if players[..index].iter().any(|earlier| same(earlier, name)) {
                fault(
                    &field.index(index),
                    format!("Two players are called {}. Give each a name of her own.", quoted(name)),
                );
            } else if let Some(given) = preferences.filter(|given| given.players().all(|known| !same(known, name))) {
                fault(&field.index(index), unknown("player", name, given.players()));
            }
        }
        if let Some(given) = preferences {
            for left_out in given.players().filter(|known| players.iter().all(|name| !same(name, known))) {
                fault(&field, format!("{left_out} is in \"{}\" but not here. List every player.", given.field()));
            }
        }
        sound.then_some(players)
    }

    fn check_morsels(&self, morsels: &Morsels, players: &Players, at: &Place, faults: &mut Faults) {
        if self.default_utility.is_some() && !matches!(morsels.origin, Origin::Table(_)) {
            let detail =
                r#"This fills gaps in "valuations", "rankings" or a table, and "morsels" has none. Remove it."#;
            faults.invalid(&at.key("default_utility"), || detail.into());
        }
        if morsels.lengths.iter().fold(true, |all, &length| all & (length == players.len() as u8)) {
            return;
        }
        let field = at.key("morsels");
        for (index, &length) in morsels.lengths.iter().enumerate() {
            if usize::from(length) != players.len() && length != FAULTY {
                let morsel = field.index(index);
                let place = if morsels.names.is_some() { morsel.key("utilities") } else { morsel };
                faults.invalid(&place, || {
                    let found = usize::from(length);
                    let expected = players.len();
                    let mend = if found > expected {
                        r#"Remove the rest, or name every player in "players"."#
                    } else {
                        "Add what is missing."
                    };
                    format!(
                        "Expected {expected} utilities, one each for {}, but found {found}. {mend}",
                        listed(players, "and")
                    )
                });
            }
        }
    }

    fn order(&self, players: &Players, at: &Place, faults: &mut Faults) -> Option<TurnOrder> {
        let field = at.key("order");
        Some(match self.order.as_ref()? {
            &Order::Named(named) => {
                if named == NamedOrder::ThueMorse && players.len() > 2 {
                    faults.invalid(&field, || {
                        r#"The Thue-Morse order is for two players. Use "snake", or a list."#.into()
                    });
                }
                let order = TurnOrder::from(named);
                if order.follows_entitlements() && self.first.is_some() {
                    faults.invalid(&at.key("first"), || {
                        format!(r#"In the order "{}" the largest entitlement starts. Remove "first"."#, named.word())
                    });
                }
                order
            }
            Order::List(names) => {
                if names.is_empty() {
                    faults.invalid(&field, || "The list of turns is empty. Name at least one player.".into());
                }
                if self.first.is_some() {
                    faults.invalid(&at.key("first"), || r#"A list in "order" says who starts. Remove "first"."#.into());
                }
                let turn =
                    |(index, Name(name)): (usize, &Name)| find_player(players, name, &field.index(index), faults);
                TurnOrder::List(names.iter().enumerate().filter_map(turn).collect())
            }
        })
    }
}

fn entitlements(ByName(given): ByName<Decimal>, players: &Players, at: &Place, faults: &mut Faults) -> Vec<Decimal> {
    let mut claims = vec![None; players.len()];
    for (name, claim) in given {
        if claim.sign().is_le() {
            faults.invalid(&at.key(&name), || {
                format!("Expected a number above 0, but found {claim}. Leave out anyone who gets nothing.")
            });
        }
        if let Some(player) = find_player(players, &name, &at.key(&name), faults) {
            claims[player] = Some(claim);
        }
    }
    if claims.contains(&None) && !faults.within(at) {
        let missing = players.iter().zip(&claims).filter(|(_, claim)| claim.is_none()).map(|(name, _)| quoted(name));
        faults.invalid(at, || {
            format!("There is none for {}. Give one for each person: 1 for an ordinary share.", listed(missing, "or"))
        });
    }
    claims.into_iter().flatten().collect()
}

impl WeightsRequest {
    fn check(self, players: &Players, at: &Place, faults: &mut Faults) -> Option<Weights> {
        if players.len() > 2 {
            let detail = || {
                format!(
                    "Weights are for two players, and this dinner has {}. Remove them.",
                    counted(players.len(), "player")
                )
            };
            faults.add(Code::InvalidWeights, at, detail);
        }
        if faults.within(at) {
            return None;
        }
        let first = [self.alpha_a.unwrap_or(Decimal::ONE), self.beta_a.unwrap_or_default()];
        let second = [self.alpha_b.unwrap_or_default(), self.beta_b.unwrap_or(Decimal::ONE)];
        let weights = Weights::new(first, second);
        if let Err(Error::ZeroWeights(player)) = weights {
            let fields = ["alpha_a and beta_a", "alpha_b and beta_b"][player];
            faults.add(Code::InvalidWeights, at, || {
                format!("{fields} are both 0, so {} cares for nothing. Make one of them other than 0.", players[player])
            });
        }
        weights.ok()
    }
}
