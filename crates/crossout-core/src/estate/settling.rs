//! Settling an estate: its dinner under its terms, then the transfers of money, and then any trades.

use std::collections::BTreeMap;

use super::distribution::{Account, Distribution, Instalment, Portions, Transfer};
use super::ids::{ItemId, PersonId};
use super::layout::Destiny;
use super::lines::{Basis, Item};
use super::sheet::Estate;
use super::transfers::Transfers;
use super::{allotments, instalments, trades};
use crate::settlement::{SOLD, judge_again};
use crate::{Decimal, Error, Flaw, Money, PlayerView, Reason, Settlement, Spot, Terms, Work, settle};

impl Estate {
    /// Says who gets what, and who pays whom. The result is the same each time, and in any order of the lists.
    ///
    /// # Errors
    /// [`Error::Flawed`] if a trade is of what its person does not get, or if a sale that must be made costs more than
    /// the cash limits allow; or if the work is interrupted.
    pub fn settle(&self, work: &mut Work) -> Result<Distribution, Error> {
        let (mut settlement, are_advances_repaid) = self.divide(self.rules.basis, work)?;
        let mut owners = vec![None; self.layout.origins.len()];
        for (person, bundle) in self.everyone().zip(&settlement.outcome.bundles) {
            for &morsel in bundle {
                owners[morsel] = Some(person);
            }
        }
        let transfers = Transfers::new(self, &settlement);
        let mut payments = transfers.payments.clone();
        let instalments = instalments::defer(self, &mut payments, &transfers.borne(self.people.len()));

        let mut traded = Vec::new();
        for number in 0..self.rules.trades.len() {
            work.unlimited(|work| work.spend(self.items.count()))?;
            let made = trades::make(self, number, &mut owners)?;
            traded.push((made.from, made.pieces));
            payments.extend(made.payment);
        }
        if !traded.is_empty() {
            let mut cash = settlement.cash.take().unwrap_or_else(|| vec![Decimal::ZERO; self.people.len()]);
            for Transfer { from, to, amount, .. } in payments.iter().filter(|payment| payment.trade.is_some()) {
                cash[*from] -= amount;
                cash[*to] += amount;
            }
            let players: Vec<u8> =
                owners.iter().map(|owner| owner.map_or(SOLD, |person| person.index() as u8)).collect();
            judge_again(self.dinner(), &self.terms(self.rules.basis), &players, cash, &mut settlement)?;
        }

        let is_decided = self.decided(&settlement.groups);
        for (reason, _) in settlement.reasons.iter_mut().zip(&is_decided).filter(|(_, is_decided)| **is_decided) {
            *reason = Reason::Agreed;
        }
        let (items, drawn) = allotments::of(self, &owners, &settlement.reasons, &transfers);
        let views = match &settlement.cash {
            Some(paid) if self.rules.basis == Basis::Bids => {
                PlayerView::of_all(self.dinner(), &settlement.outcome, Some((paid, &Decimal::ONE)))
            }
            _ => settlement.views.clone(),
        };
        Ok(Distribution {
            people: self.accounts(&owners, &drawn, &payments, &instalments, settlement.shortfall.as_deref()),
            is_decided,
            verdicts: settlement.verdicts,
            proved: settlement.proved,
            gap: settlement.gap.clone(),
            welfare_gap: settlement.welfare_gap.clone(),
            items,
            drawn,
            payments,
            instalments,
            are_advances_repaid,
            settlement,
            owners,
            views,
            traded,
        })
    }

    /// What bids would give, of an estate that has only things and chores.
    #[doc(hidden)]
    pub fn by_bids(&self, work: &mut Work) -> Result<Settlement, Error> {
        Ok(self.divide(Basis::Bids, work)?.0)
    }

    /// The settlement of the dinner, and whether the advances had to count as loans.
    fn divide(&self, basis: Basis, work: &mut Work) -> Result<(Settlement, bool), Error> {
        let mut terms = self.terms(basis);
        if basis != Basis::None {
            return self.even_out(terms, work);
        }
        let mut of_things = settle(self.dinner(), &terms, work)?;
        let is_set_aside = |morsel| {
            let is_thing = self.head(self.item_of(morsel)).kind.is_valued();
            is_thing && self.price(morsel).is_none_or(|price| price.sign().is_eq())
        };
        if (0..self.layout.origins.len()).all(|morsel| self.is_with_things(morsel) || is_set_aside(morsel)) {
            // Somebody had to hold them while the things were divided.
            of_things.sold = (0..self.layout.origins.len()).filter(|&morsel| !self.is_with_things(morsel)).collect();
            for bundle in &mut of_things.outcome.bundles {
                bundle.retain(|&morsel| self.is_with_things(morsel));
            }
            return Ok((of_things, false));
        }
        // The things are now everyone's own, and count as 0.
        terms = self.terms(Basis::Appraisals);
        terms.kept.retain(|&(_, morsel)| !self.is_with_things(morsel));
        for (player, bundle) in of_things.outcome.bundles.iter().enumerate() {
            terms = terms.with_kept(player, bundle.iter().copied().filter(|&morsel| self.is_with_things(morsel)));
        }
        let (of_money, are_advances_repaid) = self.even_out(terms, work)?;
        let Settlement { method, proved, welfare_gap, views, verdicts, improvement, reasons, .. } = of_things;
        Ok((
            Settlement {
                method,
                proved,
                welfare_gap,
                views,
                verdicts,
                improvement,
                reasons,
                starters: Vec::new(),
                ..of_money
            },
            are_advances_repaid,
        ))
    }

    /// Whether somebody gets it as a thing or a chore, or with one.
    fn is_with_things(&self, morsel: usize) -> bool {
        self.head(self.item_of(morsel)).kind.is_valued() && self.layout.keepers[morsel] != Some(SOLD)
    }

    /// The rule of hotchpot: nobody ends with less than her advances, if that can be.
    fn even_out(&self, mut terms: Terms, work: &mut Work) -> Result<(Settlement, bool), Error> {
        let floors: Vec<Option<Decimal>> = self.everyone().map(|person| self.advances(person)).collect();
        let has_floors = floors.iter().any(Option::is_some);
        if has_floors {
            terms.floors = floors;
            match settle(self.dinner(), &terms, work) {
                Err(Error::CannotBePaid) => terms.floors.clear(),
                result => return Ok((result?, false)),
            }
        }
        match settle(self.dinner(), &terms, work) {
            Err(Error::CannotBePaid) => {
                let detail = r#"What is sold leaves a debt that is more than all the cash limits together. Raise a "cash_limit", or say "to" whom the item goes."#;
                Err(Error::Flawed(vec![Flaw { spot: Spot::Estate, field: "people", detail: detail.into() }]))
            }
            result => Ok((result?, has_floors)),
        }
    }

    fn terms(&self, basis: Basis) -> Terms {
        let layout = &self.layout;
        let mut terms = Terms::default().with_unit(self.rules.unit.clone()).with_money(match basis {
            Basis::None => Money::None,
            Basis::Bids => Money::Bids,
            Basis::Appraisals => Money::Appraisals(layout.sums.clone()),
        });
        (terms.lot, terms.seats, terms.is_brisk) = (self.rules.lot.clone(), layout.seats.clone(), layout.is_brisk);
        if self.people.iter().any(|person| !person.passes) {
            terms.passing = (0..self.people.len()).filter(|&person| self.people[person].passes).collect();
        }
        for (morsel, &id) in layout.origins.iter().enumerate() {
            let item = &self.items[id];
            // With no money, what is no thing is worth 0 to all, so anyone may keep it.
            let is_idle = basis == Basis::None && !self.is_with_things(morsel);
            let keeper = if is_idle { Some(layout.seats[0] as u8) } else { layout.keepers[morsel] };
            match keeper {
                Some(SOLD) => terms.sold.push(morsel),
                Some(player) => terms.kept.push((player.into(), morsel)),
                None => {}
            }
            if let Some(head) = item.with.filter(|_| layout.destinies[id] != Destiny::Parted) {
                terms = terms.with_together([self.first_morsel(head), morsel]);
            }
            if let Some(price) = self.price(morsel).filter(|_| basis != Basis::None) {
                terms = terms.with_sale(morsel, price.clone());
            }
            if keeper.is_none() && item.with.is_none_or(|head| head == id) {
                terms.holders.extend(self.tying_holder(id, item, basis).map(|holder| (holder.index(), morsel)));
            }
        }
        for person in self.everyone().filter(|_| basis != Basis::None && self.rules.instalments.is_none()) {
            if let Some(limit) = &self.people[person].cash_limit {
                let funds: Decimal = self.held_funds(person).into_iter().map(|(_, net)| net).sum();
                terms = terms.with_cash_limit(person.index(), funds + limit);
            }
        }
        terms
    }

    /// Picks in turn have no ties of their own. There a holder keeps what nobody else ranks, or values more than she does.
    fn tying_holder(&self, id: ItemId, item: &Item, basis: Basis) -> Option<PersonId> {
        let holder = item.holder?;
        let worth = |person: PersonId| self.dinner().utility(person.index(), self.first_morsel(id));
        let figure = |person: PersonId| item.figure(person).map(|figure| item.kind.signed(figure.clone()));
        let is_rival = |other: PersonId| match self.people[other].ranking {
            _ if other == holder => false,
            Some(_) => worth(other).sign().is_gt(),
            None => figure(other) > figure(holder),
        };
        (basis != Basis::Appraisals || !self.everyone().any(is_rival)).then_some(holder)
    }

    /// By morsel, whether any of its group was decided beforehand.
    fn decided(&self, groups: &[usize]) -> Vec<bool> {
        let mut decided_groups = vec![false; groups.len()];
        for (&group, keeper) in groups.iter().zip(&self.layout.keepers) {
            decided_groups[group] |= keeper.is_some();
        }
        groups.iter().map(|&group| decided_groups[group]).collect()
    }

    fn accounts(
        &self,
        owners: &[Option<PersonId>],
        drawn: &BTreeMap<ItemId, Portions>,
        payments: &[Transfer],
        later: &[Instalment],
        shortfall: Option<&[Decimal]>,
    ) -> Vec<Account> {
        let blank = |person: PersonId| Account {
            total: Decimal::ZERO,
            counted: Decimal::ZERO,
            shortfall: shortfall.map_or(Decimal::ZERO, |sums| sums[person.index()].clone()),
        };
        let mut accounts: Vec<Account> = self.everyone().map(blank).collect();
        let mut add = |person: PersonId, own: &Decimal, counted: &Decimal| {
            accounts[person].total += own;
            accounts[person].counted += counted;
        };
        for (morsel, owner) in owners.iter().enumerate() {
            if let Some(person) = owner.filter(|_| !drawn.contains_key(&self.item_of(morsel))) {
                add(person, &self.own(person, morsel), &self.counted(person, morsel));
            }
        }
        for portion in drawn.values().flat_map(|item| item.to.iter().chain(&item.proceeds)) {
            add(portion.person, &portion.own, &portion.counted);
        }
        let at_once = payments.iter().map(|paid| (paid.from, paid.to, paid.amount.clone()));
        for (from, to, sum) in
            at_once.chain(later.iter().map(|paid| (paid.from, paid.to, &paid.amount - &paid.interest)))
        {
            add(to, &sum, &sum);
            add(from, &-&sum, &-&sum);
        }
        accounts
    }
}
