//! The OpenAPI document: what the routes say of themselves, and what they all have in common.

use std::marker::PhantomData;

use utoipa::openapi::path::{Operation, Parameter, ParameterBuilder, ParameterIn};
use utoipa::openapi::security::{HttpAuthScheme, HttpBuilder, SecurityRequirement, SecurityScheme};
use utoipa::openapi::{self, ContentBuilder, HeaderBuilder, Ref, RefOr, ResponseBuilder, Type};
use utoipa::{IntoParams, OpenApi, ToSchema};

use crate::agreement::spreadsheet::{File, XLSX};
use crate::input::{FromBody, parameters, schema};
use crate::problem::{Code, Problem};

const KEY: &str = "api_key";

/// A table or a workbook as the one file of a form. Any other fields count as query parameters.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it is only described")]
struct Form {
    #[schema(value_type = String, format = Binary)]
    file: Vec<u8>,
}

#[derive(OpenApi)]
#[openapi(
    info(
        title = "crossout",
        description = "Divides indivisible things. Start with `/estate` for who gets what and who pays whom, `/sheet` to make its request from a spreadsheet, `/rent` for rooms, \
            `/groups` for people who are apart, or `/crossout` and `/advice` for people who take turns choosing. After Levine and Stange's \
            *How to make the most of a shared meal: plan the last bite first*.\n\n\
            A **dinner** is a list of **morsels**, each with a **utility** for every player. Numbers are exact decimals, \
            and outside groups the same request always gets the same bytes back. Every error is an RFC 9457 problem with a stable `code`.\n\n\
            Default limits: a body of 64 MiB, 1,000,000 morsels, 20 players, names of 200 characters, numbers of 40 \
            digits, and about 5 s of search.",
    ),
    components(schemas(Problem, Form)),
    tags(
        (name = "settlement", description = "Who gets what, and who pays whom, for any number of people."),
        (name = "groups", description = "People who are apart enter their values unseen."),
        (name = "crossout", description = "The equilibrium of two players who take turns."),
        (name = "analysis", description = "What to pick now, whether it is fair, and whether all could do better."),
        (name = "other rules", description = "Other procedures, and variants of the game."),
        (name = "operations", description = "Probes, metrics and documents."),
    ),
)]
struct Outline;

pub(super) fn outline() -> openapi::OpenApi {
    Outline::openapi()
}

/// The query string of a route that takes a table.
pub(super) struct Query<T>(PhantomData<T>);

impl<T: FromBody> IntoParams for Query<T> {
    fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        let describe = |known: &parameters::Parameter| {
            let parameter = ParameterBuilder::new().name(known.name).parameter_in(ParameterIn::Query);
            let is_of_dinner = parameters::all(&[]).any(|other| other.name == known.name)
                && parameters::TABLE.iter().all(|other| other.name != known.name);
            parameter
                .description(Some(format!("{}{}", known.help, if is_of_dinner { "" } else { " Only with a table." })))
                .schema(Some((known.schema)()))
                .build()
        };
        parameters::all(T::PARAMETERS).map(describe).collect()
    }
}

/// The document, from what the routes say of themselves.
pub(crate) fn complete(mut spec: openapi::OpenApi) -> openapi::OpenApi {
    // utoipa fills these from the manifest even when it has none.
    (spec.info.license, spec.info.contact) = (None, None);
    // Relative to the document, so that it holds behind a proxy at any path.
    spec.servers = Some(vec![openapi::Server::new(".")]);
    for (path, item) in &mut spec.paths.paths {
        if path.starts_with("/groups") {
            let own: &[u16] = match path.as_str() {
                "/groups" => &[401, 429],
                "/groups/{id}/join" => &[403, 404, 409, 429],
                _ => &[404, 409],
            };
            // As an `Option` it would be "null or an object", and a generated client then fails if it is left out.
            if let Some(Some(RefOr::T(body))) =
                item.post.as_mut().filter(|_| path.ends_with("/join")).map(|post| &mut post.request_body)
            {
                body.required = Some(openapi::Required::False);
            }
            for operation in [&mut item.get, &mut item.post, &mut item.put, &mut item.delete].into_iter().flatten() {
                if path != "/groups" {
                    operation.parameters.get_or_insert_default().push(language().into());
                }
                add_errors(operation, &[own, &[400, 405, 408, 413, 415, 422, 500, 501, 503, 507]].concat());
            }
            continue;
        }
        if let Some(operation) = &mut item.post {
            add_errors(operation, &[400, 401, 405, 408, 413, 415, 422, 500, 503]);
            add_tables(operation);
        }
        if let Some(operation) = &mut item.get {
            let statuses: &[u16] = match path.as_str() {
                "/readyz" => &[405, 503],
                "/template.xlsx" | "/template.csv" => &[405, 422],
                "/metrics" => &[401, 405],
                "/problems/{code}" => &[404, 405],
                _ => &[405],
            };
            add_errors(operation, statuses);
        }
    }
    // Said once for all routes: on each, it makes generated clients demand a key.
    spec.security = Some(vec![SecurityRequirement::default(), SecurityRequirement::new(KEY, [""; 0])]);
    let components = spec.components.get_or_insert_default();
    let key = HttpBuilder::new()
        .scheme(HttpAuthScheme::Bearer)
        .description(Some("Needed only if the operator has set `--api-key`."));
    components.add_security_scheme(KEY, SecurityScheme::Http(key.build()));
    for status in Code::ALL.iter().map(|code| code.kind().status) {
        components.responses.insert(format!("Error{status}"), error_response(status).into());
    }
    spec
}

fn language() -> Parameter {
    let parameter = ParameterBuilder::new().name("language").parameter_in(ParameterIn::Query);
    let meaning = "Of the answer's sentences, such as `de` or `de-CH`. By default the group's own.";
    parameter.description(Some(meaning)).schema(Some(schema::of(Type::String))).build()
}

fn add_errors(operation: &mut Operation, statuses: &[u16]) {
    for status in statuses {
        operation
            .responses
            .responses
            .insert(status.to_string(), Ref::from_response_name(format!("Error{status}")).into());
    }
    if !statuses.contains(&401) {
        operation.security = Some(Vec::new());
    }
}

/// A route with a table's query parameters takes a table too.
fn add_tables(operation: &mut Operation) {
    let (Some(RefOr::T(body)), Some(_)) = (&mut operation.request_body, &operation.parameters) else { return };
    let example = match operation.operation_id.as_deref() {
        Some("rent") => "Room,Ann,Ben\nBig,700,600\nSmall,300,400\nRent,1000,1000\n",
        _ => "Item,Ann,Ben\nPiano,3200,4000\nCar,2500,8000\nRug,100,75\n",
    };
    for (media_type, separator) in [("text/csv", ","), ("text/tab-separated-values", "\t")] {
        let table = schema::of(Type::String)
            .description(Some("A table, such as a row for each morsel and a column for each player."));
        let example = example.replace(',', separator);
        body.content.insert(
            media_type.into(),
            ContentBuilder::new().schema(Some(table)).example(Some(example.into())).build().into(),
        );
    }
    for media_type in [XLSX, "application/vnd.ms-excel", "application/vnd.oasis.opendocument.spreadsheet"] {
        body.content
            .insert(media_type.into(), ContentBuilder::new().schema(Some(schema::reference::<File>())).build().into());
    }
    let form = ContentBuilder::new().schema(Some(schema::reference::<Form>()));
    body.content.entry("multipart/form-data".into()).or_insert(form.build().into());
}

fn error_response(status: u16) -> ResponseBuilder {
    let kinds = Code::ALL.iter().map(|code| code.kind()).filter(|kind| kind.status == status);
    let description: Vec<String> = kinds.map(|kind| format!("`{}`: {}", kind.name, kind.explanation)).collect();
    let example = Code::ALL
        .iter()
        .find(|code| code.kind().status == status)
        .map(|&code| Problem::new(code, code.kind().explanation));
    let content = ContentBuilder::new()
        .schema(Some(schema::reference::<Problem>()))
        .example(example.and_then(|problem| serde_json::to_value(problem).ok()))
        .build();
    let response =
        ResponseBuilder::new().description(description.join("\n\n")).content("application/problem+json", content);
    if ![429, 503].contains(&status) {
        return response;
    }
    let seconds = HeaderBuilder::new().schema(Some(schema::of(Type::Integer))).description(Some("Seconds to wait."));
    response.header("Retry-After", seconds.build())
}
