//! A balance sheet. Its `lines` are held to a `check`, and have a `layout` as a dinner. `settling` settles that dinner, and
//! turns its cash into `transfers` and `instalments`. Any `trades` follow, and the `allotments` say it item by item.

mod allotments;
mod check;
mod distribution;
mod ids;
mod instalments;
mod layout;
mod lines;
mod settling;
mod sheet;
mod shelf;
mod trades;
mod transfers;

pub use distribution::{Account, Allotment, Distribution, Fate, Instalment, Portion, Portions, Transfer};
pub use ids::{ItemId, PersonId};
pub use layout::seats;
pub use lines::{Basis, Instalments, Item, Kind, Person, Rules, Trade};
pub use sheet::Estate;
pub use shelf::Shelf;
