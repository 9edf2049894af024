//! Sentences for a reader who has never heard of game theory.

use crate::input::NamedDinner;
use crate::problem::wording::{counted, listed};
use crate::{Decimal, Division, Outcome, PlayerView, Procedure, Step};

/// What a player's share is worth to her, what the others' would be, and what causes any envy.
pub(super) fn view(named: &NamedDinner, player: usize, outcome: &Outcome, view: &PlayerView) -> String {
    let name = &named.players[player];
    let own = &view.values[player];
    let total: Decimal = view.values.iter().cloned().sum();
    let items = counted(outcome.bundles[player].len(), "item");
    let claims = named.dinner.claims();
    let rival = (0..view.values.len())
        .rev()
        .filter(|&other| other != player)
        .max_by(|&one, &other| (&view.values[one] * &claims[other]).cmp(&(&view.values[other] * &claims[one])))
        .unwrap_or(player);
    let other = &named.players[rival];
    let theirs = &view.values[rival];
    let best = if view.values.len() > 2 { ", the best of the others," } else { "" };
    let worths = format!(
        "{name} gets {items}, worth {own} to {name}, out of {total} for everything. {other}'s share{best} would be worth {theirs} to {name}"
    );
    if claims[rival] != claims[player] {
        let own = &claims[player];
        let theirs = &claims[rival];
        let verdict = view
            .envy
            .as_ref()
            .map_or_else(|| "has no reason to envy".into(), |envy| format!("is {} short, and envies", envy.amount));
        return format!(
            "{worths}. Their entitlements are {own} to {theirs}, and by that measure {name} {verdict} {other}."
        );
    }
    let Some(envy) = &view.envy else {
        return format!("{worths}, so {name} has no reason to swap.");
    };
    let item = named.label(envy.morsel);
    let worth = named.dinner.utility(player, envy.morsel);
    let holder =
        if worth.sign().is_gt() { format!("in {other}'s share") } else { format!("a burden in {name}'s own share") };
    let cause = if worth.abs() >= envy.amount {
        format!("One item accounts for it: without {item} ({holder}, worth {worth} to {name}) the envy would be gone.")
    } else {
        format!("No one item accounts for it; the largest part is {item} ({holder}, worth {worth} to {name}).")
    };
    format!("{worths}, which is {} more, so {name} would rather swap. {cause}", envy.amount)
}

/// How a procedure went, from its rule to its result.
pub(super) fn division(named: &NamedDinner, procedure: Procedure, division: &Division) -> Vec<String> {
    let mut sentences = vec![rule(procedure).to_owned()];
    if !named.dinner.has_equal_claims() {
        sentences.push("Each score counts in the product as often as its owner has shares.".into());
    }
    sentences.extend(division.steps.iter().map(|made| step(named, made)));
    let Some(outcome) = &division.outcome else {
        sentences.push(
            "However the items are split, someone would rather have the other's share. No envy-free split exists."
                .into(),
        );
        return sentences;
    };
    if let Some(shared) = &division.shared {
        let parts = shared
            .fractions
            .iter()
            .zip(&named.players)
            .map(|(part, name)| format!("{name} gets {}", percent(part, &Decimal::ONE)));
        sentences.push(format!(
            "Handing over all of {} would overshoot, so it is split: {}.",
            named.label(shared.morsel),
            listed(parts, "and")
        ));
    }
    for (player, (bundle, score)) in outcome.bundles.iter().zip(&outcome.scores).enumerate() {
        let name = &named.players[player];
        let total = named.dinner.columns()[player].total();
        let holding = match &division.shared {
            Some(shared) if bundle.is_empty() => format!("part of {}", named.label(shared.morsel)),
            Some(shared) => format!("{}, plus part of {}", morsels(named, bundle), named.label(shared.morsel)),
            None => morsels(named, bundle),
        };
        // A share of a total means little where some morsels are burdens.
        let has_share = total.sign().is_gt() && procedure != Procedure::ContestedPile;
        let share = if has_share { format!(" ({} of {name}'s total)", percent(score, &total)) } else { String::new() };
        sentences.push(format!("{name} ends with {holding}, worth {score} to {name}{share}."));
    }
    sentences
}

fn rule(procedure: Procedure) -> &'static str {
    match procedure {
        Procedure::Undercut => {
            "The aim is a split in which each has at least half of everything by their own values, so that neither envies the other."
        }
        Procedure::ContestedPile => {
            "In each round both name their favourite of what is left. Items that both name are set aside, and shared in turns at the end."
        }
        Procedure::EnvyCycle => {
            "The items are handed out in the order listed, each to someone whom nobody envies at that moment."
        }
        Procedure::AdjustedWinner => {
            "Both players' values are scaled to the same total. Each item goes to whoever then values it more, and the leader gives items back until they are level."
        }
        Procedure::MaxNashWelfare => {
            "Of all ways to divide the items, this one gives something of value to as many people as possible, and then makes the product of their scores the largest."
        }
        Procedure::Leximin => {
            "Of all ways to divide the items, this one is best for whoever gets the smaller part of their own total, and then best for the other."
        }
        _ => "",
    }
}

fn step(named: &NamedDinner, step: &Step) -> String {
    let name = |player: &usize| &*named.players[*player];
    let item = |morsel: &usize| named.label(*morsel);
    match step {
        Step::NameFavourites { favourites: [one, other] } => {
            format!("{} names {} and {} names {}, so each takes that.", name(&0), item(one), name(&1), item(other))
        }
        Step::Contest { morsel } => format!("Both name {}, so it goes to the contested pile.", item(morsel)),
        Step::TakeFromPile { player, morsel } => format!("{} takes {} from the pile.", name(player), item(morsel)),
        Step::GiveToUnenvied { player, morsel } => {
            format!("Nobody envies {}, who gets {}.", name(player), item(morsel))
        }
        Step::PassBundles { players } => {
            let takes = players
                .iter()
                .zip(players.iter().cycle().skip(1))
                .map(|(taker, giver)| format!("{} takes {}'s share", name(taker), name(giver)));
            format!("Everyone is envied, so shares change hands, to the gain of each: {}.", listed(takes, "and"))
        }
        Step::Win { player, morsels: won } => format!("{} starts with {}.", name(player), morsels(named, won)),
        Step::HandOver { player, morsel } => {
            format!(
                "{} is ahead and hands over {}, on which the two come closest to agreeing.",
                name(player),
                item(morsel)
            )
        }
        Step::Propose { player, morsels: kept } => {
            let name = name(player);
            let kept = morsels(named, kept);
            format!("{name} proposes to keep {kept}: at least half of everything to {name}, with no item to spare.")
        }
        Step::Accept { player } => {
            format!("{0} accepts, since the rest is worth at least as much to {0}.", name(player))
        }
        Step::Undercut { player, morsel } => {
            format!(
                "{0} undercuts, and takes that share less {1}, which is still at least half to {0}.",
                name(player),
                item(morsel)
            )
        }
        Step::SplitInHalf => {
            "Neither can undercut the other, but the items split into two shares that both value equally.".into()
        }
        Step::Omit { steps } => format!("This goes on for {}.", counted(*steps, "more step")),
        _ => String::new(),
    }
}

fn morsels(named: &NamedDinner, morsels: &[usize]) -> String {
    listed(morsels.iter().map(|&morsel| named.label(morsel)), "and")
}

fn percent(part: &Decimal, whole: &Decimal) -> String {
    let hundredfold = part * &Decimal::from(100);
    let rounded = hundredfold.rounded_quotient(whole, 3);
    format!("{}{rounded}%", if &rounded * whole == hundredfold { "" } else { "about " })
}
