//! The mathematics of crossout, with no I/O.
//!
//! This crate is unstable. Depend on `crossout`, which re-exports what keeps working from one release to the next.
//! What is hidden from these docs is for the service alone.

mod error;
mod estate;
mod fairness;
mod game;
mod number;
mod orders;
mod procedures;
mod rent;
mod settlement;

pub use error::{Error, Flaw, Spot};
pub use estate::{
    Account, Allotment, Basis, Distribution, Estate, Fate, Instalment, Instalments, Item, ItemId, Kind, Person,
    PersonId, Portion, Portions, Rules, Trade, Transfer,
};
pub use fairness::analysis::{Analysis, PairAnalysis, analyse};
pub use fairness::envy::{Envy, PlayerView};
pub use fairness::outcome::Outcome;
pub use fairness::outcomes::{cloud, deviations, frontier};
pub use fairness::pareto::Pareto;
pub use game::advice::{Advice, Choice, advise};
pub use game::belief::Belief;
pub use game::crossout::{Solution, crossout};
pub use game::dinner::{Dinner, Tie};
pub use game::draft::{BestReply, Opponents, Precision, best_reply};
pub use game::equilibrium::{Equilibrium, Method, Motive, Variant, equilibrium};
pub use game::moves::{Game, Move};
pub use game::options::best_choices;
pub use game::order::TurnOrder;
pub use game::reply::best_reply_to_greedy;
pub use game::strategy::{Strategy, play};
pub use game::uncertain::{UncertainAdvice, advise_uncertain};
pub use game::weights::Weights;
pub use game::work::Work;
pub use number::decimal::Decimal;
pub use number::decimal::text::ParseDecimalError;
pub use orders::{OrderComparison, OrderScores, Tastes, compare_orders, compare_orders_for_strangers};
pub use procedures::{Division, Procedure, SharedMorsel, Step, divide};
pub use rent::{Lease, Tenancy, divide_rent};
pub use settlement::{Money, Payment, Reason, Settlement, SettlementMethod, Share, Terms, TiedBid, Verdicts, settle};

/// What the service needs besides, mostly to read and write a million numbers quickly.
#[doc(hidden)]
pub mod internal {
    pub use crate::estate::{Shelf, seats};
    pub use crate::fairness::outcomes::deviation_steps;
    pub use crate::game::crossout::board_axes;
    pub use crate::game::dinner::MAX_PLAYERS;
    pub use crate::number::column::Column;
    pub use crate::number::decimal::POWERS_OF_TEN;
    pub use crate::settlement::sets;
}
