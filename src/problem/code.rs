//! The one table of error codes.

use serde::Serialize;
use utoipa::ToSchema;

/// What is fixed about one kind of problem.
pub(crate) struct Kind {
    pub(crate) name: &'static str,
    pub(crate) path: &'static str,
    pub(crate) status: u16,
    pub(crate) title: &'static str,
    pub(crate) explanation: &'static str,
}

macro_rules! codes {
    ($($code:ident $name:tt $status:literal $title:literal $explanation:literal)*) => {
        /// A stable name for a kind of problem.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
        pub(crate) enum Code {
            $(#[serde(rename = $name)] $code),*
        }

        impl Code {
            pub(crate) const ALL: &[Self] = &[$(Self::$code),*];

            pub(crate) fn kind(self) -> Kind {
                match self {
                    $(Self::$code => Kind {
                        name: $name,
                        path: concat!("/problems/", $name),
                        status: $status,
                        title: $title,
                        explanation: $explanation,
                    }),*
                }
            }
        }
    };
}

codes! {
    MalformedBody "malformed_body" 400 "Malformed body"
        "The body could not be read at all: its JSON, its text encoding or its gzip is broken. The detail says where."
    Unauthorized "unauthorized" 401 "Unauthorized"
        "The service has an API key. Send it in the header `Authorization: Bearer KEY`."
    WrongSecret "wrong_secret" 403 "Wrong secret"
        "The player has set a secret word, so her invitation gives a token only with that word."
    NotFound "not_found" 404 "Not found"
        "There is nothing at this path, or the token does not open this group. The routes are listed at /docs."
    MethodNotAllowed "method_not_allowed" 405 "Method not allowed"
        "The path exists, but not for this method. The `Allow` header lists its methods."
    RequestTimeout "request_timeout" 408 "Request timeout"
        "The body did not arrive in time. Send it again, compressed if the link is slow."
    AlreadyAnswered "already_answered" 409 "Already answered"
        "The player has put her values, so her invitation gives no new token. If she has lost hers, the organiser can reset her."
    GroupClosed "group_closed" 409 "Group closed"
        "The group has its result, and nothing in it can change."
    GroupOpen "group_open" 409 "Group open"
        "The group has no result yet, so there is no agreement to fetch or to change."
    ListChanged "list_changed" 409 "List changed"
        "The group's list or terms have changed since the `revision` that was sent. Fetch the group, and check what was to be sent."
    ValuesChanged "values_changed" 409 "Values changed"
        "The player's values have changed since the `values_revision` that was sent. Fetch the group, and look at them."
    ProposalEnded "proposal_ended" 409 "Proposal ended"
        "The proposal has been accepted or declined, or another has changed the result."
    NotYourTurn "not_your_turn" 409 "Not your turn"
        "The turn that was sent is not the present one, or is another player's, or the turns have not started. Fetch the group."
    ItemTaken "item_taken" 409 "Item taken"
        "The item has been picked already. Pick another in the same turn."
    TurnsStarted "turns_started" 409 "Turns started"
        "Once the turns have started, the people, the order, the money and what has been picked cannot change."
    NotAgreed "not_agreed" 409 "Not agreed"
        "The crossout board shows both rankings, so both players must first agree to it."
    NotAllAnswered "not_all_answered" 409 "Not all have answered"
        "A group closes only when every player has put her values, or its deadline and notice have passed. The detail names those who have not."
    ResultNotSeen "result_not_seen" 409 "Result not seen"
        "For 30 days after its close, a group cannot be erased until every player has fetched the result, and had time to read it."
    BodyTooLarge "body_too_large" 413 "Body too large"
        "The body, after decompression, is larger than the service takes. The detail states the limit."
    UnsupportedMediaType "unsupported_media_type" 415 "Unsupported media type"
        "The body is of a kind that the route cannot read: a damaged workbook, a table where JSON is needed, a photo that is no JPEG, PNG or WebP, an unknown charset, or a compression other than gzip."
    InvalidRequest "invalid_request" 422 "Invalid request"
        "The body was read, but something in it is wrong. Each entry of `errors` says where, and how to mend it."
    TiedUtilities "tied_utilities" 422 "Tied utilities"
        "A player values two morsels equally, so the equilibrium is not unique. Give them different utilities, or set \"ties\": \"break\"."
    InvalidWeights "invalid_weights" 422 "Invalid weights"
        "Both of a player's weights are 0, so that no move is better than another, or the dinner has more than two players."
    AmbiguousTable "ambiguous_table" 422 "Ambiguous table"
        "The table can be read in two ways. The detail names the parameter that settles it, and `doubts` lists all such."
    LimitExceeded "limit_exceeded" 422 "Limit exceeded"
        "The request has too many morsels or players, or too long a name or number, or needs more memory than the service has. The detail states the limit."
    WorkLimit "work_limit" 422 "Work limit"
        "An exact answer needs a larger search than the service allows. The detail says what would fit."
    TooManyTries "too_many_tries" 429 "Too many tries"
        "After five wrong secret words in a row, each further try must wait for 15 minutes."
    TooManyGroups "too_many_groups" 429 "Too many groups"
        "Groups are being made faster than the service allows. Try again after the seconds in `Retry-After`."
    Internal "internal" 500 "Internal error"
        "The service has a fault, or what is stored of a group is damaged. The log has an entry with the `x-request-id` of the response."
    GroupsUnavailable "groups_unavailable" 501 "Groups unavailable"
        "The service has no database, so it keeps no groups. Its other routes work."
    Overloaded "overloaded" 503 "Overloaded"
        "The service is busy or shutting down. Try again after the seconds in `Retry-After`."
    DatabaseUnavailable "database_unavailable" 503 "Database unavailable"
        "The groups' database did not answer, takes no changes just now, or is of a newer release. It is safe to send the request again; give a new group an `Idempotency-Key`."
    StorageFull "storage_full" 507 "Storage full"
        "The database's disk is full, or it holds as many groups as it may. Nothing was changed."
}
