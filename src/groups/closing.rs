//! Closing a group, by whichever method it has.

use super::charter::GroupMethod;
use super::group::{Act, Clock, Group, Role, Round, time};
use super::rules::{Decide, unknown};
use crate::problem::{Code, Problem};

impl Group {
    /// Those without whom it closes.
    pub(crate) fn absent(&self) -> Vec<usize> {
        match self.play.as_ref().filter(|_| self.charter.method() == GroupMethod::Turns) {
            Some(play) => (0..self.members.len()).filter(|person| play.cut_short.contains(person)).collect(),
            None => self.silent().collect(),
        }
    }

    pub(super) fn close(&mut self, role: Role, decide: Decide, lot: String, clock: Clock) -> Result<(), Problem> {
        let may_close = role == Role::Organiser || role.player().is_ok() && self.charter.dinner.is_none();
        if !may_close {
            return Err(unknown());
        } else if self.is_closed {
            return Ok(());
        } else if self.charter.method() == GroupMethod::Turns {
            return self.cut_turns_short(decide, clock);
        }
        let silent = self.silent().count();
        let from = self.closes_from(clock).filter(|_| silent < self.members.len());
        if silent > 0 && from.is_none_or(|from| clock.now < from) {
            let otherwise = from.map(|from| format!(", or from {} on", time(from))).unwrap_or_default();
            let detail = format!(
                "There are no values yet from {}. Close it once everyone has answered{otherwise}.",
                self.names(self.silent())
            );
            return Err(Problem::new(Code::NotAllAnswered, detail));
        }
        if self.charter.method() == GroupMethod::Crossout {
            self.play = Some(self.crossed_out(lot.clone())?);
        }
        self.publish(decide(self, Round { lot, ..Round::default() })?, Act::Closed, clock.now);
        Ok(())
    }
}
