//! Groups: people who are apart enter their values unseen. Nothing here knows SQL, or how a result is worked out.

mod access;
mod changes;
mod charter;
mod closing;
mod crossing;
mod failure;
mod founding;
mod group;
mod news;
mod pace;
mod photos;
mod play;
mod proposals;
mod registry;
mod released;
mod rules;
mod seal;
mod terms;
mod turns;
mod upgrade;
mod values;
mod visit;
mod watch;

pub(crate) use access::{Issued, Opened};
pub(crate) use changes::{Change, How, What};
pub(crate) use charter::{Charter, GroupMethod, Listing};
pub(crate) use crossing::Crossing;
pub(crate) use founding::Founded;
pub(crate) use group::{Act, Group, Member, Outcome, Postponed, Role, Round, State, Trades, time};
pub(crate) use play::Play;
pub(crate) use registry::{Groups, Pass};
pub(crate) use rules::Sent;
pub(crate) use terms::{Dinner, Fields, GroupTerms, Terms, fields, fields_of};
pub(crate) use turns::Pick;
pub(crate) use values::{Standing, Values, prohibitive_cost, worths};
pub(crate) use visit::Visit;
