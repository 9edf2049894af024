//! A group's charter and values as the request that one of the other routes would take.

use crate::api::estate::SettledEstate;
use crate::api::estate::request::EstateRequest;
use crate::api::paper::Agreed;
use crate::api::prelude::*;
use crate::api::rent::request::RentRequest;
use crate::api::rent::rooms::RoomsRequest;
use crate::api::rent::{Letting, Tenants};
use crate::api::settlement::SettledDinner;
use crate::api::settlement::request::SettlementRequest;
use crate::estate::Taking;
use crate::groups::{Charter, Dinner, GroupMethod, Listing, Play, Round, Standing, prohibitive_cost, worths};
use crate::input::Money;
use crate::input::estate::{ByPerson, EstateBody};
use crate::{Decimal, ItemId, PersonId};

pub(super) enum Job {
    Estate(Box<SettledEstate>),
    Dinner(Box<SettledDinner>),
    Rent(Box<Tenants>),
}

/// Its people may read the result in any language.
const LANGUAGE: Option<Language> = Some(Language::POSTPONED);

impl Job {
    pub(super) fn run(
        charter: &Charter,
        standings: &[Standing],
        (round, play): (&Round, Option<&Play>),
        context: &Context,
    ) -> Result<Self, Problem> {
        if let Some(dinner) = &charter.dinner {
            return of_dinner(charter, dinner, standings, &round.lot, context);
        }
        let estate = with_values(charter, standings);
        let taking = charter.has_turns().then(|| taking(charter, play));
        let Listing { money, rent, unit, lot, first, title, currency, due, remarks, instalments, .. } =
            charter.listing.clone();
        let unit = unit.map(|unit| unit.0);
        if let Some(Number(rent)) = rent {
            let mut request = RoomsRequest::new(estate, Some(rent), currency);
            (request.unit, request.title, request.due, request.remarks) = (unit, title, due, remarks);
            request.language = LANGUAGE;
            return Ok(Self::Rent(Tenants::answer(Letting::Rooms(request.into()), context)?.into()));
        }
        let lot = lot.or_else(|| first.is_none().then(|| round.lot.clone()));
        let trades = Some(round.trades.0.clone());
        let request = EstateRequest {
            estate,
            money,
            unit,
            lot,
            first,
            title,
            currency,
            due,
            remarks,
            language: LANGUAGE,
            trades,
            instalments,
            unseen: None,
        };
        let mut settled = SettledEstate::after(request, taking, context)?;
        // After a trade an item is with somebody whose bid lost.
        settled.settled.named.particulars.shows_winning_bids = money == Some(Money::Bids) && round.trades.0.is_empty();
        Ok(Self::Estate(settled.into()))
    }
}

/// With no play, as in a trial, nothing is picked.
fn taking(charter: &Charter, play: Option<&Play>) -> Taking {
    let ids = charter.item_ids();
    let picks = play.into_iter().flat_map(Play::picks);
    Taking {
        is_crossout: charter.method() == GroupMethod::Crossout,
        order: charter.order(),
        starters: play.into_iter().flat_map(|play| &play.starters).copied().map(PersonId::new).collect(),
        picks: picks
            .filter_map(|(made, id)| Some((ItemId::new(ids.position(id)?), PersonId::new(made.person))))
            .collect(),
    }
}

fn with_values(charter: &Charter, standings: &[Standing]) -> EstateBody {
    let mut estate = charter.listing.estate.clone();
    for (person, standing) in estate.people.iter_mut().zip(standings) {
        // Where people choose for themselves, a limit only says what is paid at once.
        let is_heeded = !charter.has_turns() || charter.listing.instalments.is_some();
        person.cash_limit = standing.values.limit().filter(|_| is_heeded).map(Number);
    }
    if charter.has_turns() {
        return estate;
    }
    let (asked, prohibitive) = (charter.asked(), prohibitive_cost(charter, standings));
    for (index, item) in estate.items.iter_mut().enumerate().filter(|(index, _)| asked[*index]) {
        let figure = |(id, worth): (&str, Option<Decimal>)| {
            Some((id.to_owned(), if charter.is_minded(index) { -worth? } else { worth? }))
        };
        let worths = worths(charter, standings, index, prohibitive.as_ref());
        item.values = Some(ByPerson(charter.people().zip(worths).filter_map(figure).collect()));
    }
    for (person, Standing { values, passes }) in estate.people.iter_mut().zip(standings) {
        let wants_nothing = passes.iter().zip(&asked).all(|(passes, is_asked)| *passes || !is_asked);
        person.pass = Some(wants_nothing && charter.listing.money == Some(Money::Appraisals));
        let ids = |ranking: &Vec<usize>| ranking.iter().map(|&item| charter.items()[item].id().to_owned()).collect();
        person.ranking = values.ranking.as_ref().map(ids);
    }
    estate
}

fn of_dinner(
    charter: &Charter,
    sent: &Dinner,
    standings: &[Standing],
    lot: &str,
    context: &Context,
) -> Result<Job, Problem> {
    let terms = sent.terms.meaning.clone();
    let limit = |(name, own): (&String, &Standing)| Some((name.clone(), own.values.limit()?));
    let limits = Some(ByName(sent.players.iter().zip(standings).filter_map(limit).collect()));
    let mut dinner = DinnerRequest::default();
    (dinner.entitlements, dinner.copies, dinner.appraisals) = (terms.entitlements, terms.copies, terms.appraisals);
    (dinner.kept, dinner.together, dinner.sale) = (terms.kept, terms.together, terms.sale);
    dinner.cash_limits = limits.clone().filter(|_| terms.rent.is_none());
    let rows: Vec<_> = (0..sent.morsels.len()).map(|item| worths(charter, standings, item, None)).collect();
    let column = |person: usize| rows.iter().map(|row| row[person].clone().unwrap_or_default()).collect();
    let utilities = (0..standings.len()).map(column).collect();
    let dinner = dinner.of_group(&sent.players, &sent.morsels, utilities, &mut Reader::new(context))?;
    let (title, unit, currency, due, remarks) =
        (charter.listing.title.clone(), terms.unit, terms.currency, terms.due, terms.remarks);

    if terms.rent.is_some() {
        let request = RentRequest {
            dinner,
            rent: terms.rent,
            budgets: limits,
            unit,
            title,
            currency,
            due,
            remarks,
            language: LANGUAGE,
        };
        return Ok(Job::Rent(Tenants::answer(request.into(), context)?.into()));
    }
    let request = SettlementRequest {
        dinner,
        money: terms.money,
        unit,
        lot: Some(lot.into()),
        title,
        currency,
        due,
        remarks,
        language: LANGUAGE,
    };
    Ok(Job::Dinner(SettledDinner::answer(request, context)?.into()))
}
