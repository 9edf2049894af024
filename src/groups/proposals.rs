//! Changing a result: by trades that those whom they touch accept, or by everyone's reopening the group.

use super::group::{Act, Group, Proposal, Role, Round, State, Trades};
use super::rules::Decide;
use crate::problem::{Code, Place, Problem};

/// The people whom some more trades would touch.
pub(crate) type Touch<'a> = &'a dyn Fn(&Group, &Trades) -> Result<Vec<usize>, Problem>;

impl Group {
    /// Gives its number, from 1. Whoever proposes accepts.
    pub(super) fn propose(
        &mut self,
        role: Role,
        trades: Option<&Trades>,
        (touch, decide): (Touch, Decide),
        now: i64,
    ) -> Result<usize, Problem> {
        let person = role.player()?;
        let player = self.charter.person(person).to_owned();
        if !self.is_closed {
            return Err(Problem::new(Code::GroupOpen, "The group is open, so there is no result to change yet."));
        }
        let text = |trades: Option<&Trades>| serde_json::to_string(&trades).ok();
        let is_same = |one: &Proposal| {
            one.state == State::Open && one.player == player && text(one.trades.as_ref()) == text(trades)
        };
        if let Some(index) = self.proposals.iter().position(is_same) {
            return Ok(index + 1);
        }
        self.require_room()?;
        let needs = match trades {
            Some(trades) => touch(self, trades)?,
            None => (0..self.members.len()).collect(),
        };
        let needs = needs.into_iter().map(|person| self.charter.person(person).into()).collect();
        let accepted = vec![player.clone()];
        self.proposals.push(Proposal { player, trades: trades.cloned(), needs, accepted, state: State::Open });
        self.record(Act::Proposed, Some(person), now);
        self.carry_out(self.proposals.len() - 1, decide, now)?;
        Ok(self.proposals.len())
    }

    /// Whoever made it may decline it too, and so take it back.
    pub(super) fn reply(
        &mut self,
        role: Role,
        number: usize,
        accepts: bool,
        decide: Decide,
        now: i64,
    ) -> Result<(), Problem> {
        let person = role.player()?;
        let player = self.charter.person(person).to_owned();
        let Some(proposal) = self.proposals.get_mut(number.wrapping_sub(1)) else {
            return Err(Problem::new(Code::NotFound, "This group has no proposal of that number."));
        };
        if !proposal.needs.contains(&player) && proposal.player != player {
            return Err(Problem::invalid(
                &Place::Root,
                "This proposal does not touch you, so it is for the others to answer.",
            ));
        }
        let has_accepted = proposal.accepted.contains(&player);
        match (proposal.state, accepts) {
            (State::Open | State::Accepted, true) if has_accepted => Ok(()),
            (State::Declined, false) => Ok(()),
            (State::Open, true) => {
                proposal.accepted.push(player);
                self.record(Act::Accepted, Some(person), now);
                self.carry_out(number - 1, decide, now)
            }
            (State::Open, false) => {
                proposal.state = State::Declined;
                self.record(Act::Declined, Some(person), now);
                Ok(())
            }
            _ => Err(Problem::new(
                Code::ProposalEnded,
                "This proposal is no longer open. Fetch the group to see what came of it.",
            )),
        }
    }

    /// If all who must have accepted.
    fn carry_out(&mut self, index: usize, decide: Decide, now: i64) -> Result<(), Problem> {
        let Proposal { needs, accepted, trades, .. } = &self.proposals[index];
        if !needs.iter().all(|id| accepted.contains(id)) {
            return Ok(());
        }
        if let Some(trades) = trades {
            self.publish(decide(self, self.round_with(trades))?, Act::Traded, now);
        } else {
            self.revision += 1;
            (self.is_closed, self.asked_in, self.asked_at) = (false, self.revision, now);
            self.play = None;
            self.members.iter_mut().for_each(|member| member.shows_board = false);
            self.record(Act::Reopened, None, now);
        }
        for proposal in self.proposals.iter_mut().filter(|proposal| proposal.state == State::Open) {
            proposal.state = State::Lapsed;
        }
        self.proposals[index].state = State::Accepted;
        Ok(())
    }

    /// That of the result, with these trades after its own.
    pub(crate) fn round_with(&self, trades: &Trades) -> Round {
        let mut round = self.outcome().map(|outcome| outcome.round.clone()).unwrap_or_default();
        round.trades.0.extend(trades.0.iter().cloned());
        round
    }
}
