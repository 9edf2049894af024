//! The method `crossout`: from two rankings to the turns that the crossout strategy takes.

use super::charter::GroupMethod;
use super::group::{Group, Role};
use super::news::News;
use super::play::Play;
use crate::problem::{Code, Place, Problem};
use crate::{Dinner, TurnOrder, crossout};

/// The dinner of a group's two rankings. It has a morsel for each piece that can be picked.
pub(crate) struct Crossing {
    /// By morsel, its item.
    pub(crate) items: Vec<usize>,
    /// By morsel and by person. Her favourite of n things is worth n, and one that she has not ranked 0.
    pub(crate) worths: Vec<[usize; 2]>,
}

impl Group {
    fn crossing(&self) -> Crossing {
        let pieces = self.charter.pieces();
        let (things, mut worths) = (pieces.iter().filter(|&&count| count > 0).count(), vec![[0; 2]; pieces.len()]);
        for (person, standing) in self.standings().iter().enumerate() {
            for (above, &item) in standing.values.ranking.iter().flatten().enumerate() {
                worths[item][person] = things.saturating_sub(above);
            }
        }
        let items: Vec<usize> = pieces.iter().zip(0..).flat_map(|(&count, item)| vec![item; count]).collect();
        Crossing { worths: items.iter().map(|&item| worths[item]).collect(), items }
    }

    pub(super) fn crossed_out(&self, lot: String) -> Result<Play, Problem> {
        let (mut play, Crossing { items, worths }) = (Play::new(&self.charter, lot, 0), self.crossing());
        let ranks = self.standings().into_iter().map(|standing| standing.values.ranking.is_some());
        let unranked: Vec<usize> = ranks.zip(0..).filter(|(ranks, _)| !ranks).map(|(_, person)| person).collect();
        play.unseat(&unranked);
        let turns = play.upcoming(&self.charter, items.len());
        // One who is alone takes all in the order of the list, which gives nothing of her ranking away.
        let mut eaten: Vec<usize> = (0..turns.len()).collect();
        if unranked.is_empty() && !turns.is_empty() {
            let dinner = Dinner::new(worths)?.with_order(TurnOrder::List(turns.clone()))?;
            eaten = crossout(&dinner)?.game.moves().map(|made| made.morsel).collect();
        }
        for (person, morsel) in turns.into_iter().zip(eaten) {
            play.take(person, Some(self.charter.items()[items[morsel]].id()), 0);
        }
        Ok(play)
    }

    /// The play, if there is a result that came of two rankings.
    fn crossed(&self) -> Result<&Play, Problem> {
        if self.charter.method() != GroupMethod::Crossout {
            return Err(Problem::invalid(&Place::Root, r#"Only a group whose "method" is "crossout" has a board."#));
        }
        let play = self.play.as_ref();
        let play = play.ok_or_else(|| Problem::new(Code::GroupOpen, "The group is open, so it has no board yet."))?;
        if self.standings().iter().any(|standing| standing.values.ranking.is_none()) {
            return Err(Problem::invalid(&Place::Root, "Somebody gave no ranking, so there is no board."));
        }
        Ok(play)
    }

    pub(super) fn agree_to_board(&mut self, role: Role, agrees: bool) -> Result<(), Problem> {
        let person = role.player()?;
        self.crossed()?;
        self.members[person].shows_board = agrees;
        self.news.insert(News::Changed);
        Ok(())
    }

    /// It shows both rankings, so it is for the two alone, and only if both agree.
    pub(crate) fn board(&self, role: Role) -> Result<(Crossing, &Play), Problem> {
        role.player()?;
        let play = self.crossed()?;
        if !self.members.iter().all(|member| member.shows_board) {
            return Err(Problem::new(
                Code::NotAgreed,
                "The board shows both rankings, so both people must agree to it.",
            ));
        }
        Ok((self.crossing(), play))
    }
}
