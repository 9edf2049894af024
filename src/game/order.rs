//! Who takes each turn.

use crate::Error;

/// The order of turns. Players count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TurnOrder {
    /// Round and round: ABAB, or ABCABC.
    #[default]
    Alternating,
    /// There and back: ABBAABBA, or ABCCBA.
    Snake,
    /// ABBABAAB: Brams and Taylor's balanced alternation, for two players.
    ThueMorse,
    /// These players' turns, repeated or cut to one for each morsel.
    List(Vec<usize>),
}

impl TurnOrder {
    /// The owner of each turn. `first` starts any order but a list.
    pub(crate) fn turns(&self, first: Option<usize>, players: usize, morsels: usize) -> Result<Vec<u8>, Error> {
        // The paper's convention: of two who alternate, the second moves last.
        let by_parity = players == 2 && *self == Self::Alternating;
        let first = first.unwrap_or(if by_parity { morsels % 2 } else { 0 });
        if first >= players {
            return Err(Error::UnknownPlayer(first));
        }
        let round = (first..players).chain(0..first);
        Ok(match self {
            Self::Alternating => repeated(round, morsels),
            Self::Snake => repeated(round.clone().chain(round.rev()), morsels),
            Self::ThueMorse if players != 2 => return Err(Error::NeedsTwoPlayers),
            Self::ThueMorse => (0..morsels).map(|turn| (turn.count_ones() % 2) as u8 ^ first as u8).collect(),
            Self::List(list) if list.is_empty() => return Err(Error::EmptyOrder),
            Self::List(list) => match list.iter().find(|&&player| player >= players) {
                Some(&stranger) => return Err(Error::UnknownPlayer(stranger)),
                None => repeated(list.iter().copied(), morsels),
            },
        })
    }
}

fn repeated(round: impl Iterator<Item = usize>, length: usize) -> Vec<u8> {
    let mut turns = Vec::with_capacity(length);
    turns.extend(round.take(length).map(|player| player as u8));
    while turns.len() < length {
        turns.extend_from_within(..turns.len().min(length - turns.len()));
    }
    turns
}
