//! The parameters of the group routes, for the OpenAPI document.

use utoipa::IntoParams;

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Id {
    /// The group's id.
    id: String,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Token {
    /// A wrong token gets the same 404 as an unknown id.
    #[param(rename = "Group-Token")]
    token: String,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct ProposalNumber {
    /// The proposal's number.
    number: u32,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Header)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct Conditions {
    /// The `ETag` of the view that you have.
    #[param(rename = "If-None-Match", nullable = false)]
    known: Option<String>,
    /// With that, such as `wait=25`: so many seconds to wait for a change, and at most 55.
    #[param(rename = "Prefer", nullable = false)]
    prefer: Option<String>,
}

#[derive(IntoParams)]
#[into_params(parameter_in = Path)]
#[expect(dead_code, reason = "it is only described")]
pub(super) struct ItemId {
    /// The item's id.
    item: String,
}
