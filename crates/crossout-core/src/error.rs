//! What the mathematics refuses, and why.

/// A question that cannot be answered as asked. Players and morsels count from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A dinner has from 2 to 20 players.
    #[error("a dinner has from 2 to 20 players, not {0}")]
    PlayerCount(usize),
    /// This morsel has another number of utilities than the first.
    #[error("morsel {0} does not have one utility for each player")]
    UnevenMorsel(usize),
    /// A dinner has fewer than 2³² morsels.
    #[error("a dinner has fewer than 2^32 morsels")]
    TooManyMorsels,
    /// The operation is defined for two players only.
    #[error("this needs exactly two players")]
    NeedsTwoPlayers,
    /// A list that has one entry for each player has this many instead.
    #[error("expected one entry for each player, found {0}")]
    NotOnePerPlayer(usize),
    /// The dinner has no such player.
    #[error("the dinner has no player {0}")]
    UnknownPlayer(usize),
    /// The dinner has no such morsel.
    #[error("the dinner has no morsel {0}")]
    UnknownMorsel(usize),
    /// This morsel is eaten twice.
    #[error("morsel {0} is eaten twice")]
    RepeatedMorsel(usize),
    /// This morsel is in no bundle.
    #[error("morsel {0} is in no bundle")]
    MissingMorsel(usize),
    /// A list of turns has no turn in it.
    #[error("a list of turns needs at least one turn")]
    EmptyOrder,
    /// Both of this player's weights are 0, so no move is better than another.
    #[error("both weights of player {0} are 0")]
    ZeroWeights(usize),
    /// The operation has no meaning for weighted payoffs.
    #[error("this cannot honour payoff weights")]
    WeightsUnsupported,
    /// This player's entitlement is not above 0.
    #[error("the entitlement of player {0} is not above 0")]
    NoEntitlement(usize),
    /// The procedure has no meaning for entitlements.
    #[error("this cannot honour entitlements")]
    EntitlementsUnsupported,
    /// A list that has one entry for each morsel has this many instead.
    #[error("expected one entry for each morsel, found {0}")]
    NotOnePerMorsel(usize),
    /// The unit of cash is above 0.
    #[error("the unit of cash is above 0")]
    UnitOutOfRange,
    /// Sales and cash limits mean nothing unless money can change hands.
    #[error("sales and cash limits need money")]
    NeedsMoney,
    /// This player's cash limit or budget is below 0.
    #[error("the cash limit of player {0} is below 0")]
    NegativeLimit(usize),
    /// These two morsels go together, and yet are kept by different players.
    #[error("the morsels {0:?} go together, but are kept by different players")]
    PartedGroup([usize; 2]),
    /// A lot would draw who starts, and the dinner says so already.
    #[error("a lot draws who starts, and the dinner has a first player or a list of turns")]
    LotAndStarter,
    /// No payments within the cash limits can cover what must be paid.
    #[error("no payments within the cash limits cover what must be paid")]
    CannotBePaid,
    /// An estate makes no sense, for at least one reason.
    #[error("the estate has a flaw: {}", .0.first().map_or("", |flaw| &flaw.detail))]
    Flawed(Vec<Flaw>),
    /// Each player needs a room.
    #[error("there are fewer rooms than players")]
    TooFewRooms,
    /// The rent is above 0, and a multiple of the unit.
    #[error("the rent is above 0, and a multiple of the unit")]
    RentOutOfRange,
    /// The procedure needs utilities of 0 or more.
    #[error("player {player} values morsel {morsel} below 0")]
    NegativeUtility {
        /// Whose utility it is.
        player: usize,
        /// The first morsel that she values below 0.
        morsel: usize,
    },
    /// The procedure compares shares of a total, and this player's total is 0.
    #[error("the utilities of player {0} add up to 0")]
    ZeroTotal(usize),
    /// A discount is above 0 and at most 1.
    #[error("a discount is above 0 and at most 1")]
    DiscountOutOfRange,
    /// Each of these morsels waits for the next, and the last for the first.
    #[error("these morsels wait for each other in a cycle: {0:?}")]
    Cycle(Vec<usize>),
    /// Gallant knights are solved for the plain game only.
    #[error("gallant knights do not combine with other variants")]
    GallantVariant,
    /// Backward induction would pass the limits of its [`Work`](crate::Work).
    #[error("too large a search: {morsels} morsels would fit, or {turns} turns of this dinner")]
    SearchTooLarge {
        /// The most morsels for which a whole game is sure to fit.
        morsels: usize,
        /// The most turns of this dinner that are sure to fit.
        turns: usize,
    },
    /// The search passed the limits of its [`Work`](crate::Work).
    #[error("the search passed its work limit")]
    WorkLimit,
    /// The watcher of the [`Work`](crate::Work) called the search off.
    #[error("the search was interrupted")]
    Interrupted,
    /// Uncertain advice was asked for on no beliefs.
    #[error("there are no beliefs")]
    NoBeliefs,
    /// This belief's weight is 0 or less.
    #[error("belief {0} needs a weight above 0")]
    WeightlessBelief(usize),
    /// This belief has other turns than the first.
    #[error("belief {0} has other turns than the first")]
    BeliefOfOtherTurns(usize),
    /// A belief differs from the first in a utility of the player to be advised.
    #[error("belief {belief} differs from the first in what morsel {morsel} is worth to player {player}")]
    #[non_exhaustive]
    BeliefOfOtherUtility {
        /// Which belief.
        belief: usize,
        /// Who is to be advised.
        player: usize,
        /// The first morsel on which it differs.
        morsel: usize,
    },
}

/// Something that makes no sense in an estate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaw {
    /// Where it is.
    pub spot: Spot,
    /// The field there; or nothing, if it is of the whole.
    pub field: &'static str,
    /// What is wrong, and how to mend it.
    pub detail: String,
}

/// A part of an estate. People, items and trades count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spot {
    /// Its lists.
    Estate,
    /// One person.
    Person(usize),
    /// One item.
    Item(usize),
    /// Its rules.
    Rules,
    /// One trade.
    Trade(usize),
    /// Its instalments.
    Instalments,
}
