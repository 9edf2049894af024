//! A settlement in the words of the people concerned.

use super::request::Money;
use super::settled::Settled;
use crate::problem::wording::{counted, listed};
use crate::{Decimal, SettlementMethod};

/// Items that a sentence names, before it only counts the rest.
const NAMED: usize = 4;

pub(crate) struct Sentences<'a>(pub(crate) &'a Settled);

fn percent(fraction: &Decimal) -> String {
    let hundredfold = fraction * &Decimal::from(100);
    format!("{}%", hundredfold.rounded_quotient(&Decimal::ONE, if hundredfold.abs() < 10.into() { 2 } else { 3 }))
}

impl Sentences<'_> {
    fn name(&self, player: usize) -> &str {
        &self.0.named.players[player]
    }

    fn players(&self) -> std::ops::Range<usize> {
        0..self.0.named.players.len()
    }

    /// Those that matter most to the player first.
    fn items(&self, player: usize, morsels: &[usize]) -> String {
        let mut morsels = morsels.to_vec();
        let weight = |&morsel: &usize| (-self.0.named.dinner.utility(player, morsel).abs(), morsel);
        let count = if morsels.len() > NAMED + 1 { NAMED } else { morsels.len() };
        if count < morsels.len() {
            morsels.select_nth_unstable_by_key(count, weight);
        }
        morsels[..count].sort_by_key(weight);
        let rest = (count < morsels.len()).then(|| counted(morsels.len() - count, "more item"));
        listed(morsels[..count].iter().map(|&morsel| self.0.item(morsel)).chain(rest), "and")
    }

    /// How it was divided, and then each verdict.
    pub(crate) fn summary(&self) -> Vec<String> {
        let (settlement, is_equal) = (&self.0.settlement, self.0.named.dinner.has_equal_claims());
        let (verdicts, part) = (settlement.verdicts, if is_equal { "an equal part" } else { "their agreed share" });
        let each = if self.0.kept.contains(&true) { "Apart from what was promised, each" } else { "Each" };
        let method = match settlement.method {
            SettlementMethod::MaxNashWelfare if settlement.proved == Some(true) => "Of all ways to divide the items, this one does best for everyone together, by each person's own values.".into(),
            SettlementMethod::MaxNashWelfare => "Of the many ways that were tried, this one does best for everyone together, by each person's own values. There are too many to rule out a slightly better one.".into(),
            SettlementMethod::Exhaustive => "Of all ways to divide the items without waste, this one has the least envy, and is best for whoever fares worst.".into(),
            SettlementMethod::PicksAndExchanges => "The items were picked in turns, each person's best choice first, and then exchanged where that helped.".into(),
            SettlementMethod::HighestBids if self.0.are_chores => format!("{each} item goes to whoever minds it least. The payments then leave everyone with {part} of the burden."),
            SettlementMethod::HighestBids => format!("{each} item goes to whoever values it most. The payments then leave everyone with {part} of what the items are worth to those who get them."),
            SettlementMethod::PicksInTurn => format!("The items were picked in turns, each person's favourite first. The payments then leave everyone with {part} of the market value of it all."),
        };
        let frame = match (self.0.money, is_equal) {
            (Money::Appraisals, true) => "Leaving the payments aside, ",
            (Money::Appraisals, false) => "Leaving the payments aside, and allowing for the unequal shares, ",
            (_, false) => "Allowing for the unequal shares, ",
            _ => "As each person sees it, ",
        };
        let whose = |test: &dyn Fn(usize) -> bool| {
            listed(self.players().filter(|&player| test(player)).map(|player| self.name(player)), "and")
        };
        let envious = || whose(&|player| settlement.views[player].envy.is_some());
        let envy = match (verdicts.envy_free, verdicts.ef1) {
            (true, _) => format!("{frame}nobody would rather have another's share."),
            (_, true) => format!(
                "{frame}{} would rather have another's share; in each case a single item makes the difference.",
                envious()
            ),
            _ => format!(
                "{frame}{} would rather have another's share, in at least one case by more than one item.",
                envious()
            ),
        };
        let proportion = match (verdicts.proportional, self.0.are_chores) {
            _ if self.0.money == Money::Appraisals => None,
            (true, true) => Some(format!("Nobody carries more than {part} of the whole.")),
            (true, false) => Some(format!("Everyone gets at least {part} of the whole.")),
            (false, are_chores) => {
                let falls_short = |player: usize| !settlement.views[player].proportional;
                let is_one = self.players().filter(|&player| falls_short(player)).count() == 1;
                let verb = [["get less", "gets less"], ["carry more", "carries more"]][usize::from(are_chores)]
                    [usize::from(is_one)];
                Some(format!("{} {verb} than {part} of the whole.", whose(&falls_short)))
            }
        };
        let waste = verdicts
            .efficient
            .filter(|&is_efficient| is_efficient)
            .map(|_| "No other division is better for one person and worse for none.".into());
        [Some(method), Some(envy), proportion, waste].into_iter().flatten().collect()
    }

    pub(crate) fn explanation(&self, player: usize) -> String {
        let (settlement, name) = (&self.0.settlement, self.name(player));
        let (kept, is_chores) = (&self.0.kept, self.0.are_chores);
        let (own, new): (Vec<usize>, Vec<usize>) =
            settlement.outcome.bundles[player].iter().partition(|&&morsel| kept[morsel]);
        let verb = if is_chores { "takes on" } else { "gets" };
        let mut sentences = vec![match (own.is_empty(), new.is_empty()) {
            (true, true) => format!("{name} {verb} no item."),
            (true, false) => format!("{name} {verb} {}.", self.items(player, &new)),
            (false, true) => format!("{name} keeps {}.", self.items(player, &own)),
            (false, false) => {
                format!("{name} keeps {}, and {verb} {}.", self.items(player, &own), self.items(player, &new))
            }
        }];
        let paid = settlement
            .payments
            .iter()
            .filter(|made| made.from == player)
            .map(|made| format!("{} to {}", self.0.cash(&made.amount), self.name(made.to)));
        let received = settlement
            .payments
            .iter()
            .filter(|made| made.to == player)
            .map(|made| format!("{} from {}", self.0.cash(&made.amount), self.name(made.from)));
        match self.cash(player).sign() {
            std::cmp::Ordering::Less => sentences.push(format!("{name} pays {}.", listed(paid, "and"))),
            std::cmp::Ordering::Greater => sentences.push(format!("{name} receives {}.", listed(received, "and"))),
            std::cmp::Ordering::Equal => {}
        }
        sentences.push(self.share(player, is_chores));
        sentences.push(self.envy(player));
        sentences.join(" ")
    }

    fn cash(&self, player: usize) -> Decimal {
        self.0.settlement.cash.as_ref().map_or(Decimal::ZERO, |cash| cash[player].clone())
    }

    fn share(&self, player: usize, is_chores: bool) -> String {
        let (Settled { named, settlement, money, .. }, name) = (self.0, self.name(player));
        let (share, bundle) = (&settlement.shares[player], &settlement.outcome.bundles[player]);
        let due =
            if named.dinner.has_equal_claims() { "an equal share".into() } else { format!("{name}'s agreed share") };
        let with_cash = if self.cash(player).sign().is_eq() { "that" } else { "all that together" };
        let (lead, held, total) = if *money == Money::Appraisals {
            let sum = |morsels: &mut dyn Iterator<Item = usize>| {
                morsels.filter_map(|morsel| self.0.appraisal(morsel).cloned()).sum::<Decimal>()
            };
            ("At market value".into(), sum(&mut bundle.iter().copied()), sum(&mut (0..named.dinner.morsel_count())))
        } else {
            (
                format!("By {name}'s own values"),
                settlement.outcome.scores[player].clone(),
                named.dinner.columns[player].total(),
            )
        };
        let held = held + self.cash(player);
        if named.is_ranked() && *money != Money::Appraisals {
            let best = bundle.iter().map(|&morsel| named.dinner.utility(player, morsel)).max();
            let place = |best: Decimal| 1 + named.dinner.columns[player].iter().filter(|worth| *worth > best).count();
            return best.map_or_else(
                || "There was too little to go round.".into(),
                |best| format!("The best of that is number {} on {name}'s own list.", place(best)),
            );
        }
        let written =
            |sum: &Decimal| if *money == Money::Appraisals { self.0.cash(sum) } else { self.0.worth(player, sum) };
        let part = |received: &Decimal| format!(": {}, where {due} is {}", percent(received), percent(&share.entitled));
        let part = share
            .received
            .as_ref()
            .filter(|received| received.sign().is_ge() && (is_chores || total.sign().is_gt()))
            .map_or_else(String::new, part);
        if is_chores && held.sign().is_le() {
            return format!(
                "{lead}, {with_cash} is a burden of {} out of {} in all{part}.",
                written(&-held),
                written(&-total)
            );
        }
        format!("{lead}, {with_cash} comes to {} out of {} in all{part}.", written(&held), written(&total))
    }

    fn envy(&self, player: usize) -> String {
        let (Settled { named, settlement, money, .. }, name) = (self.0, self.name(player));
        let (view, claims) = (&settlement.views[player], named.dinner.claims());
        let frame = if *money == Money::Appraisals { "Leaving the money aside, " } else { "" };
        let Some(envy) = &view.envy else {
            let anyone = if claims.len() == 2 { self.name(1 - player) } else { "anyone" };
            if named.dinner.has_equal_claims() {
                return format!("{frame}{name} would gain nothing by swapping with {anyone}.");
            }
            return format!("{frame}{name} has no reason to envy {anyone}, given the size of each share.");
        };
        let other = self.name(envy.of);
        let given = if claims[envy.of] == claims[player] { "" } else { ", given the size of each share" };
        let by = if named.is_ranked() { String::new() } else { format!(", by {}", self.0.worth(player, &envy.amount)) };
        let cause = if view.ef1 {
            format!(" One item, {}, accounts for that.", self.0.item(envy.morsel))
        } else {
            String::new()
        };
        format!("{frame}{name} would rather have {other}'s items{given}{by}.{cause}")
    }

    pub(crate) fn suggestions(&self) -> Vec<String> {
        let Settled { named, settlement, money, .. } = self.0;
        let (verdicts, kept, mut suggestions) = (settlement.verdicts, &self.0.kept, Vec::new());
        let mut envies =
            settlement.views.iter().enumerate().filter_map(|(player, view)| Some((player, view.envy.as_ref()?)));
        let is_unfair = !verdicts.envy_free || !verdicts.proportional;
        if is_unfair
            && (*money == Money::Bids || envies.clone().any(|(_, envy)| kept[envy.morsel]))
            && kept.contains(&true)
        {
            suggestions.push("What is kept already limits how fair this can be. If it need not count towards a share, leave it out of the list; if it need not be kept, let it be divided too.".into());
        }
        if is_unfair && *money == Money::None {
            let is_most = |(player, envy): &(usize, &crate::Envy)| {
                let stake: Decimal = named.dinner.columns[*player].iter().map(|worth| worth.abs()).sum();
                named.dinner.utility(*player, envy.morsel).abs() > stake * Decimal::HALF
            };
            let cause = envies.find(is_most).map_or_else(
                || "These items do not come out even.".into(),
                |(_, envy)| format!("{} is most of the whole.", capitalised(&self.0.item(envy.morsel))),
            );
            let remedy = if self.0.are_chores {
                "Take turns at it from week to week; or, if money can change hands, let each person say what being spared each item is worth, and settle by bids."
            } else {
                "If money can change hands, settle by bids or by market values: whoever gets more then pays the others."
            };
            suggestions.push(format!("{cause} {remedy}"));
        }
        if !verdicts.envy_free && *money == Money::Appraisals {
            suggestions.push("The payments even out market values, not what the items mean to each person. If everyone says in money what each item is worth to them, settling by bids leaves no envy.".into());
        }
        if let Some(better) = &settlement.improvement {
            let (before, after) = (settlement.outcome.owners(), better.owners());
            let moved: Vec<usize> = (0..before.len()).filter(|&morsel| before[morsel] != after[morsel]).collect();
            let trade = |&morsel: &usize| {
                format!(
                    "{} from {} to {}",
                    self.0.item(morsel),
                    self.name(before[morsel].into()),
                    self.name(after[morsel].into())
                )
            };
            let lead = match moved.len() {
                ..=NAMED => format!(
                    "Passing {} would suit somebody better, and nobody worse.",
                    listed(moved.iter().map(trade), "and")
                ),
                _ => "Some trades of several items would suit somebody better, and nobody worse.".into(),
            };
            let catch = if *money == Money::Appraisals {
                "Trade as you like, and pay each other the difference in market value."
            } else {
                "It is left to you, as it may cause envy."
            };
            suggestions.push(format!("{lead} {catch}"));
        }
        suggestions
    }
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}
