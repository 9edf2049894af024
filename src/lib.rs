//! Exact fair division of indivisible things between people who take turns choosing.
//!
//! This is the mathematics of Levine and Stange's *How to make the most of a shared meal: plan
//! the last bite first*. A [`Dinner`] is a list of morsels, each with a utility for every player.
//!
//! | to learn | call |
//! | --- | --- |
//! | who gets what, and who pays whom | [`settle`] |
//! | who gets which room, at what rent | [`divide_rent`] |
//! | how two shrewd players divide it | [`crossout`] |
//! | what to pick now | [`advise`], [`best_reply`], [`best_choices`] |
//! | how other strategies fare | [`play`] |
//! | whether an outcome is fair and efficient | [`analyse`] |
//! | what else was possible | [`frontier`], [`cloud`], [`deviations`] |
//! | which order of turns is fairest | [`compare_orders`], [`compare_orders_for_strangers`] |
//! | what another procedure gives | [`divide`] |
//! | the equilibrium with more players, a discount or other rules | [`equilibrium`] |
//!
//! ```
//! use crossout::{Dinner, Weights, crossout};
//!
//! let dinner = Dinner::new([[1, 8], [2, 3], [3, 6], [4, 4], [5, 1], [6, 2], [7, 5], [8, 7]])?;
//! assert_eq!(crossout(&dinner)?.game.scores(), [23.into(), 22.into()]);
//!
//! // Friends who count each other's pleasure as their own do better together.
//! let friends = dinner.with_weights(Weights::new([1, 1], [1, 1])?)?;
//! assert_eq!(crossout(&friends)?.game.scores(), [26.into(), 21.into()]);
//! # Ok::<(), crossout::Error>(())
//! ```
//!
//! The default feature `service` adds the `crossout` program. For the mathematics alone, depend
//! on the crate with `default-features = false`.

mod error;
mod fairness;
mod game;
mod number;
mod orders;
mod procedures;
mod rent;
mod settlement;

#[cfg(feature = "service")]
mod admission;
#[cfg(feature = "service")]
mod agreement;
#[cfg(feature = "service")]
mod api;
#[cfg(feature = "service")]
mod cli;
#[cfg(feature = "service")]
mod draw;
#[cfg(feature = "service")]
mod groups;
#[cfg(feature = "service")]
mod input;
#[cfg(feature = "service")]
mod problem;
#[cfg(feature = "service")]
mod server;
#[cfg(feature = "service")]
mod store;
#[cfg(feature = "service")]
mod web;

#[cfg(fuzzing)]
pub use api::fuzz::fuzz_dinner;
#[cfg(feature = "service")]
pub use cli::run_program;
pub use error::Error;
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
pub use settlement::{Money, Payment, Settlement, SettlementMethod, Share, Terms, TiedBid, Verdicts, settle};
