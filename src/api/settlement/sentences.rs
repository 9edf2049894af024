//! A settlement's findings in the words of the people concerned. Nothing is worked out here.

use super::findings::{Exactness, Finding, Findings, Guarantee, Standing, Warning};
use super::request::Money;
use super::settled::Settled;
use crate::api::paper::percent;
use crate::problem::wording::{counted, listed, listed_in_full, spoken};
use crate::{Decimal, SettlementMethod, TurnOrder};

/// Items that a sentence names, before it only counts the rest.
const NAMED: usize = 4;
/// Ties that get a sentence each.
const MAX_TIES: usize = 10;

pub(super) struct Sentences<'a> {
    pub(super) settled: &'a Settled,
    pub(super) findings: Findings,
}

impl<'a> Sentences<'a> {
    pub(super) fn new(settled: &'a Settled) -> Self {
        Self { settled, findings: Findings::of(settled) }
    }

    fn names(&self, players: &[usize]) -> String {
        self.settled.particulars.names(players.iter().copied())
    }

    /// For a finding that rests on their own values. In a group, to name them would tell of those.
    fn names_unless_secret(&self, players: &[usize]) -> String {
        if self.are_values_secret() { "at least one person".into() } else { self.names(players) }
    }

    /// An item's name is no noun that we can decline, so within a sentence it is quoted.
    fn item(&self, morsel: usize) -> String {
        if self.settled.named.names.is_some() {
            format!("“{}”", self.settled.named.item(morsel))
        } else {
            self.settled.named.item(morsel)
        }
    }

    /// "3 items: House and 2 × Chair", with those that matter most to the player first.
    fn items(&self, player: usize, morsels: &[usize]) -> String {
        let mut runs: Vec<(usize, usize)> = self.settled.runs(morsels).collect();
        let weight = |&(morsel, _): &(usize, usize)| (-self.settled.named.dinner.utility(player, morsel).abs(), morsel);
        if runs.len() > NAMED + 1 {
            runs.select_nth_unstable_by_key(NAMED, weight);
            runs.truncate(NAMED);
        }
        runs.sort_by_key(weight);
        let unnamed = morsels.len() - runs.iter().map(|run| run.1).sum::<usize>();
        let named = runs.iter().map(|&run| self.settled.pieces(run));
        format!(
            "{}: {}",
            counted(morsels.len(), "item"),
            listed(named.chain((unnamed > 0).then(|| format!("{unnamed} more"))), "and")
        )
    }

    fn are_values_secret(&self) -> bool {
        self.settled.particulars.are_values_secret
    }

    fn is_equal(&self) -> bool {
        self.settled.named.dinner.has_equal_claims()
    }

    fn one_item(&self) -> &'static str {
        if self.settled.named.together().is_empty() { "one item" } else { "one item or set" }
    }

    /// How it was divided, and then each finding.
    pub(super) fn summary(&self) -> Vec<String> {
        let is_told = |finding: &&Finding| !(self.are_values_secret() && matches!(finding, Finding::Lopsided(_)));
        let findings = self.findings.summary.iter().filter(is_told).map(|finding| self.finding(finding));
        self.method().into_iter().chain(findings).chain(self.choices()).collect()
    }

    /// With bids the findings tell the method.
    fn method(&self) -> Option<String> {
        let settlement = &self.settled.settlement;
        let method = match settlement.method {
            _ if !self.settled.kept.contains(&false) && self.settled.kept.contains(&true) => {
                "Who gets each item had been agreed already."
            }
            SettlementMethod::HighestBids => return None,
            SettlementMethod::MaxNashWelfare if settlement.proved == Some(true) => {
                "The division is the one that makes the people's own totals, multiplied together, as large as they can be. That rule favours an even result."
            }
            SettlementMethod::MaxNashWelfare => {
                "The division was chosen to make the people's own totals, multiplied together, large. That rule favours an even result. There were too many ways to try them all."
            }
            SettlementMethod::Exhaustive => {
                "The ways to divide the items were compared, to find one with no waste and, if that can be, no envy."
            }
            SettlementMethod::PicksAndExchanges => {
                "The items were picked in turns, each person's best choice first, and then exchanged where that helped."
            }
            SettlementMethod::PicksInTurn if settlement.shortfall.is_some() => {
                "The items were picked in turns: each person's favourite, of those that they could pay for."
            }
            _ => "The items were picked in turns, each person's favourite first.",
        };
        Some(method.into())
    }

    fn finding(&self, finding: &Finding) -> String {
        let Settled { settlement, money, are_chores, kept, .. } = self.settled;
        let part = if self.is_equal() { "an equal part" } else { "their agreed share" };
        let but_for = |exactness: &Exactness| match exactness {
            Exactness::Exact => "",
            Exactness::ButForRounding => ", but for the rounding of the payments",
        };
        let has_sold = !settlement.sold.is_empty();
        let whole = match money {
            Money::Appraisals => "the market value of the items",
            _ if *are_chores => "the burden",
            _ => "what the items are worth to those who get them",
        };
        let (and_sale, at_price) = if has_sold {
            (" and of what the sale brings", ", with what is sold counted at its price")
        } else {
            ("", "")
        };
        let frame = match (money, self.is_equal()) {
            (Money::Appraisals, true) => "Leaving the payments aside,",
            (Money::Appraisals, false) => "Leaving the payments aside, and allowing for the unequal shares,",
            (_, true) => "By their own values,",
            (_, false) => "By their own values, and allowing for the unequal shares,",
        };
        match finding {
            Finding::HighestBids => {
                let each = if kept.contains(&true) { "Apart from what was promised, each item" } else { "Each item" };
                let sets = if self.settled.named.together().is_empty() { "" } else { ", or set that goes together," };
                let sale = if has_sold { ", unless selling it does better" } else { "" };
                format!(
                    "{each}{sets} goes to whoever {}{sale}.",
                    if *are_chores { "minds it least" } else { "values it most" }
                )
            }
            Finding::LimitsOverruled => {
                let best = if settlement.proved == Some(true) {
                    "Of all divisions within the limits"
                } else {
                    "Of the many divisions that were tried"
                };
                format!(
                    "Because of the cash limits, not every item goes where it is worth most. {best}, this one is best for whoever fares worst."
                )
            }
            Finding::Evened(exactness) => {
                format!("With the payments, everyone has {part} of {whole}{and_sale}{}.", but_for(exactness))
            }
            Finding::Uneven(players) => {
                let verb = if players.len() == 1 { "is" } else { "are" };
                format!(
                    "The cash limits stop the payments from evening it out: {} {verb} left worse off than with {part} of {whole}{and_sale}.",
                    self.names(players)
                )
            }
            Finding::NoEnvy(exactness) => {
                format!("{frame} nobody would rather have another's share{}.", but_for(exactness))
            }
            Finding::Envious { players, is_by_one_group } => {
                let cause = match money {
                    Money::Bids => String::new(),
                    _ if *is_by_one_group => format!("; that would end if {} were taken away", self.one_item()),
                    _ => ", and no single item accounts for all of that".into(),
                };
                format!("{frame} {} would rather have another's share{cause}.", self.names_unless_secret(players))
            }
            Finding::Proportional(exactness) => {
                let claim = if *are_chores { "Nobody carries more than" } else { "Everyone gets at least" };
                format!("{claim} {part} of the whole as they value it{at_price}{}.", but_for(exactness))
            }
            Finding::Short(players) => {
                let verb = match (are_chores, if self.are_values_secret() { 1 } else { players.len() }) {
                    (true, 1) => "carries more",
                    (true, _) => "carry more",
                    (false, 1) => "gets less",
                    (false, _) => "get less",
                };
                let who = if self.are_values_secret() { "At least one person".into() } else { self.names(players) };
                format!("{who} {verb} than {part} of the whole as they value it{at_price}.")
            }
            Finding::Lopsided(players) => {
                let [least, most] = players.map(|player| {
                    let share = &settlement.shares[player];
                    let due = if self.is_equal() {
                        String::new()
                    } else {
                        format!(" (against a share of {})", percent(&share.entitled))
                    };
                    let verb = if *are_chores { "carries" } else { "gets" };
                    format!(
                        "{} {verb} {}{due}",
                        self.settled.name(player),
                        percent(&share.received.clone().unwrap_or_default())
                    )
                });
                format!("The result is uneven: of the whole, as each values it, {least} and {most}.")
            }
            Finding::Efficient if self.settled.named.terms().next().is_some() => {
                "No other division on these terms is better for one person and worse for none.".into()
            }
            Finding::Efficient => "No other division is better for one person and worse for none.".into(),
        }
    }

    /// How turns and ties were decided.
    fn choices(&self) -> Vec<String> {
        let Settled { named, settlement, lot, owners, .. } = self.settled;
        let by_order = lot.as_ref().map_or("the order in which the people are listed".into(), |lot| {
            format!("a lot drawn from the text “{}”", spoken(lot))
        });
        let mut sentences = Vec::new();
        if let [first, others @ ..] = &settlement.starters[..] {
            let dinner = &named.dinner;
            let follows_shares = !self.is_equal() && (!dinner.has_order() || dinner.order().follows_entitlements());
            let why = match dinner.order() {
                TurnOrder::List(_) => "The turns were given in a list".into(),
                _ if dinner.first().is_some() => "Who picks first was given".into(),
                _ if follows_shares => format!("The turns follow the shares, and between equal shares {by_order}"),
                _ => format!("That follows from {by_order}"),
            };
            let then = if others.is_empty() { String::new() } else { format!(", followed by {}", self.names(others)) };
            sentences.push(format!("{} had the first turn{then}. {why}.", self.settled.name(*first)));
        }
        // To learn of a tie is to learn another's bid.
        let shown = if self.are_values_secret() { &[][..] } else { &settlement.tied };
        let tied: Vec<usize> = shown.iter().map(|tie| tie.morsel).collect();
        let mut told = 0;
        for (morsel, count) in self.settled.runs(&tied).take(MAX_TIES) {
            let bidders = self.names(&settlement.tied[told].players);
            told += count;
            let set = if named.together().iter().flatten().any(|&member| member == morsel) {
                ", with what goes with it"
            } else {
                ""
            };
            sentences.push(match owners[morsel].filter(|_| count == 1) {
                Some(owner) => format!(
                    "{bidders} tied for {}{set}, and it goes to {}.",
                    self.item(morsel),
                    self.settled.name(owner.into())
                ),
                None => format!("{bidders} tied for “{}”{set}.", self.settled.pieces((morsel, count))),
            });
        }
        if told < tied.len() {
            sentences.push(format!("There were ties for {} too.", counted(tied.len() - told, "other item")));
        }
        if !tied.is_empty() || self.are_values_secret() && self.settled.money == Money::Bids {
            let aim = if settlement.shortfall.is_some() {
                "to fit the cash limits and keep the payments small"
            } else {
                "to keep the payments small"
            };
            let subject = if tied.is_empty() { "Any ties" } else { "Ties" };
            sentences.push(format!("{subject} were settled so as {aim}, and otherwise by {by_order}."));
        }
        if settlement.starters.is_empty() && self.settled.money == Money::None && self.settled.kept.contains(&false) {
            sentences.push(format!("If two divisions were equally good, the choice follows from {by_order}."));
        }
        sentences
    }

    pub(super) fn explanation(&self, player: usize) -> String {
        let (Settled { settlement, kept, are_chores, .. }, name) = (self.settled, self.settled.name(player));
        let (own, new): (Vec<usize>, Vec<usize>) =
            settlement.outcome.bundles[player].iter().partition(|&&morsel| kept[morsel]);
        let verb = if *are_chores { "takes on" } else { "receives" };
        let mut sentences = Vec::new();
        if !own.is_empty() {
            sentences.push(format!("{name} keeps {}.", self.items(player, &own)));
        }
        if !new.is_empty() {
            sentences.push(format!("{name} {verb} {}.", self.items(player, &new)));
        }
        if sentences.is_empty() {
            sentences.push(format!("{name} {verb} no item."));
        }
        sentences.extend(self.cash(player));
        sentences.push(self.standing(player));
        let limit = self.settled.named.cash_limits().find(|(limited, _)| *limited == player);
        if let Some((_, limit)) = limit.filter(|_| self.have_limits_overruled()) {
            let limit = self.settled.cash(limit);
            sentences.push(format!("The cash limits changed who gets what, and {name}'s is {limit}."));
        }
        sentences.join(" ")
    }

    fn have_limits_overruled(&self) -> bool {
        self.findings.summary.iter().any(|finding| matches!(finding, Finding::LimitsOverruled))
    }

    /// The summary says it too, but people must not miss it.
    pub(super) fn limits_warning(&self) -> Option<String> {
        let warning = "Because of the cash limits, not every item goes where it is worth most. Somebody may be worse off \
                       for that. If more money can be raised, settle again with higher limits.";
        self.have_limits_overruled().then(|| warning.into())
    }

    fn cash(&self, player: usize) -> Vec<String> {
        let settled = self.settled;
        let settlement = &self.settled.settlement;
        let mut paid = Vec::new();
        let mut received = Vec::new();
        match settlement.from_sale.as_ref().map(|parts| &parts[player]) {
            Some(part) if part.sign().is_gt() => received.push(format!("{} from the sale", settled.cash(part))),
            Some(part) if part.sign().is_lt() => {
                paid.push(format!("{} towards the cost of the sale", settled.cash(&-part)));
            }
            _ => {}
        }
        for payment in &settlement.payments {
            if payment.from == player {
                paid.push(format!("{} to {}", settled.cash(&payment.amount), settled.name(payment.to)));
            } else if payment.to == player {
                received.push(format!("{} from {}", settled.cash(&payment.amount), settled.name(payment.from)));
            }
        }
        let lists = [("pays", paid), ("receives", received)].into_iter().filter(|(_, sums)| !sums.is_empty());
        lists.map(|(verb, sums)| format!("{} {verb} {}.", settled.name(player), listed_in_full(sums, "and"))).collect()
    }

    /// What it comes to for her, and whether she would swap.
    pub(super) fn standing(&self, player: usize) -> String {
        if self.settled.is_only_payment() {
            self.share(player)
        } else {
            format!("{} {}", self.share(player), self.envy(player))
        }
    }

    fn share(&self, player: usize) -> String {
        let (Settled { named, settlement, money, are_chores, .. }, name) = (self.settled, self.settled.name(player));
        let (Standing { own, whole, .. }, share) = (&self.findings.standings[player], &settlement.shares[player]);
        let is_appraised = *money == Money::Appraisals;
        if named.is_ranked() && !is_appraised {
            let column = &named.dinner.columns()[player];
            let Some(best) = settlement.outcome.bundles[player].iter().map(|&morsel| column.get(morsel)).max() else {
                return format!("There was nothing left for {name}.");
            };
            return format!(
                "{name}'s best item is number {} on {name}'s own list.",
                1 + column.iter().filter(|worth| *worth > best).count()
            );
        }
        let lead = if is_appraised {
            format!("At market value, {name}'s part")
        } else {
            format!("As {name} values it, {name}'s part")
        };
        let with_cash = if self.settled.cash_of(player).sign().is_eq() { "" } else { ", money included," };
        let written =
            |sum: &Decimal| if is_appraised { self.settled.cash(sum) } else { self.settled.worth(player, sum) };
        let is_burden = *are_chores && whole.sign().is_lt() && own.sign().is_le();
        let due = if self.is_equal() { "an equal share" } else { "the agreed share" };
        let part = match &share.received {
            Some(part) if is_burden || whole.sign().is_gt() && own.sign().is_ge() => {
                format!(": {}, where {due} is {}", percent(part), percent(&share.entitled))
            }
            _ => String::new(),
        };
        if is_burden {
            format!("{lead}{with_cash} is a burden of {} out of {} in all{part}.", written(&-own), written(&-whole))
        } else {
            format!("{lead}{with_cash} comes to {} out of {} in all{part}.", written(own), written(whole))
        }
    }

    fn envy(&self, player: usize) -> String {
        let (Settled { named, money, .. }, name) = (self.settled, self.settled.name(player));
        let standing = &self.findings.standings[player];
        let claims = named.dinner.claims();
        let frame = if *money == Money::Appraisals { "Leaving the money aside, " } else { "" };
        let Some(envy) = &standing.envy else {
            let anyone = if claims.len() == 2 { self.settled.name(1 - player) } else { "anyone" };
            if self.is_equal() {
                return format!("{frame}{name} would gain nothing by swapping with {anyone}.");
            }
            return format!("{frame}{name} has no reason to envy {anyone}, given the size of each share.");
        };
        let what = if *money == Money::Bids { "items and money" } else { "items" };
        let given = if claims[envy.of] == claims[player] { "" } else { ", given the size of each share" };
        let by = match money {
            _ if named.is_ranked() => String::new(),
            Money::Appraisals => format!(", by {} as {name} values them", self.settled.worth(player, &envy.amount)),
            _ => format!(", by {}", self.settled.worth(player, &envy.amount)),
        };
        let is_rounding = self.findings.summary.iter().any(|finding| matches!(finding, Finding::NoEnvy(_)));
        let cause = if is_rounding {
            " That is only the rounding.".into()
        } else if standing.is_by_one_group {
            let set = if named.together().iter().flatten().any(|&member| member == envy.morsel) {
                " and what goes with it"
            } else {
                ""
            };
            format!(" That would not be so without {}{set}.", self.item(envy.morsel))
        } else {
            String::new()
        };
        format!("{frame}{name} would rather have {}'s {what}{given}{by}.{cause}", self.settled.name(envy.of))
    }

    /// What an honest person is sure of, and the known risk.
    pub(super) fn guarantee(&self) -> String {
        const HONEST: &str = "Whatever the others state, a person who states their true values";
        let sure = match self.findings.guarantee {
            Guarantee::ShareAndNoEnvy => format!("{HONEST} gets at least their share by those values, and has no cause to envy anyone, but for rounding."),
            Guarantee::ShareAtKeepersNumbers => format!("{HONEST} gets at least their share, with each promised item counted at its keeper's figure, but for rounding."),
            Guarantee::MarketShare => "Whatever anyone states, everyone gets their share of the market value, but for rounding. That may be less than their share by their own values.".into(),
            Guarantee::NoEnvyBeyondOneGroup => format!("{HONEST} envies nobody by more than {}. That one item may be large.", self.one_item()),
            Guarantee::NoMoreThanLimit => "Nobody pays more than their cash limit. Where a limit holds a payment back, the others are not sure of their share.".into(),
            Guarantee::Nothing => "With unequal shares or promised items, and no money, nobody is sure of any share.".into(),
        };
        let risk = match (self.findings.guarantee, self.settled.money) {
            (Guarantee::NoMoreThanLimit, _) => "Someone can gain by stating a lower limit than is true.",
            (Guarantee::ShareAtKeepersNumbers, _) => {
                "A keeper gains by putting a low figure on what they keep, so each promised item needs one agreed value."
            }
            (_, Money::Bids) => {
                "Someone who knows the others' values can gain by stating values close to theirs, so values are best given unseen."
            }
            (_, Money::Appraisals) => {
                "Picking first can be an advantage, and a market value that is too low favours whoever gets the item."
            }
            (_, Money::None) => "Someone can win an item by claiming to care for nothing else.",
        };
        format!("{sure} {risk}")
    }

    pub(super) fn disclosure(money: Money) -> &'static str {
        match money {
            Money::None => {
                "The result shows nobody's values. Who gets what, and what is said of its fairness, hints at who wanted what."
            }
            Money::Bids => {
                "The result shows nobody's values, but some follow from it. Whoever gets an item usually valued it most. From the payments and their own values, each person can work out what the others' winning values add up to. Where a cash limit held a payment back, that payment is the limit."
            }
            Money::Appraisals => {
                "The result shows nobody's values, and the payments follow from the market values alone. Who gets what hints at who wanted what. Where a cash limit held a payment back, that payment is the limit."
            }
        }
    }

    pub(super) fn suggestions(&self) -> Vec<String> {
        self.findings.warnings.iter().map(|warning| self.warning(warning)).collect()
    }

    fn warning(&self, warning: &Warning) -> String {
        let settled = self.settled;
        let fate = |morsel: usize| {
            settled.owners[morsel].map_or("is sold".into(), |owner| format!("goes to {}", settled.name(owner.into())))
        };
        match *warning {
            Warning::LikeRooms => "These look like rooms, and nothing here limits how many one person gets. To give each person one room and a part of the rent, use /rent, or the command “crossout rent”.".into(),
            Warning::PartedDebt(pair) => format!(
                "{} {}, while {} {}. If that debt is owed on that item, say that the two go together, and settle again.",
                self.item(pair.debt), fate(pair.debt), self.item(pair.item), fate(pair.item)
            ),
            Warning::KeptTooCheaply { morsel, keeper, .. } if self.are_values_secret() => format!(
                "{} keeps {}, and put a much lower value on it than somebody else did. Only the keeper's figure counts, and the lower it is, the less the others get. Agree on one value for it before you sign.",
                settled.name(keeper), self.item(morsel)
            ),
            Warning::KeptTooCheaply { morsel, keeper, rival } => {
                let [own, other] = [keeper, rival].map(|player| settled.worth(player, &settled.named.dinner.utility(player, morsel)));
                format!(
                    "{} keeps {} at {own}, while {} values it at {other}. Only the keeper's figure counts, and the lower it is, the less the others get. Agree on one value for it, and settle again.",
                    settled.name(keeper), self.item(morsel), settled.name(rival)
                )
            }
            Warning::PartlyPriced([priced, unpriced]) => format!(
                "{} could not be sold, because it goes with {}, which has no sale price. If they may be sold, give each a price; a debt's is below 0.",
                self.item(priced), self.item(unpriced)
            ),
            Warning::KeptLimitsFairness => "Promised items may limit how fair this can be. If one need not count towards a share, leave it out of the list. If it need not be kept, let it be divided too.".into(),
            Warning::NeedsMoney { dominant } => {
                let cause = dominant.filter(|_| !self.are_values_secret()).map_or("This division does not come out even.".into(), |(player, morsel)| {
                    format!("For {}, {} outweighs all the other items together.", settled.name(player), self.item(morsel))
                });
                let remedy = if settled.are_chores {
                    "Take turns from week to week; or let each person say in money what it is worth to be spared each item, and even it out with payments."
                } else {
                    "If money can change hands, whoever gets more can pay the others, by each person's own values or by market values."
                };
                format!("{cause} {remedy}")
            }
            Warning::BelowOwnShare(ref players) => format!(
                "If the people's own values are sums of money, then by those values this leaves {} with less than a full share. The payments even out only the market values.",
                self.names_unless_secret(players)
            ),
            Warning::BidsWouldBeBetter(ref players) => format!(
                "If the people's own values are sums of money, then paying by those, in place of the market values, would be better for {}{}.",
                self.names_unless_secret(players), if players.len() < settled.players().len() || self.are_values_secret() { " and worse for nobody" } else { "" }
            ),
            Warning::Trade(ref moves) => {
                let each = moves.iter().map(|&(morsel, taker)| format!("{} to {}", self.item(morsel), settled.name(taker)));
                format!("Passing {} would suit somebody better, and nobody worse. It is left to you, as it may cause envy.", listed(each, "and"))
            }
        }
    }
}
