//! The operator's URL, and posting one letter to it as the Standard Webhooks specification says.

use std::error::Error;
use std::time::Duration;

use axum::body::Body;
use axum::http::{Request, Uri, header};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use hyper_rustls::{HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use rustls::RootCertStore;
use sha2::Sha256;

use crate::store::Letter;
use crate::tls;

/// The least that the specification advises, for each.
pub(super) const PATIENCE: Duration = Duration::from_secs(15);
const LEAST_SECRET_BYTES: usize = 24;

/// The client follows no redirect, and uses no proxy.
pub(super) struct Receiver {
    url: Uri,
    signers: Vec<Hmac<Sha256>>,
    client: Client<HttpsConnector<HttpConnector>, Body>,
}

fn signer(secret: &str) -> Option<Hmac<Sha256>> {
    let key = STANDARD.decode(secret.strip_prefix("whsec_").unwrap_or(secret)).ok()?;
    Hmac::new_from_slice(&key).ok().filter(|_| key.len() >= LEAST_SECRET_BYTES)
}

impl Receiver {
    /// An error repeats neither setting, since the URL may have a secret in it too.
    pub(super) fn new(url: &str, secrets: &[String]) -> Result<Self, String> {
        let is_plain = |url: &Uri| {
            let has_plain_host = url.authority().is_some_and(|host| !host.as_str().contains('@'));
            has_plain_host && matches!(url.scheme_str(), Some("http" | "https"))
        };
        let url = url.parse().ok().filter(is_plain);
        let url =
            url.ok_or("--webhook (CROSSOUT_WEBHOOK) must be an http:// or https:// URL, with no user or password")?;
        let signers: Option<Vec<_>> = secrets.iter().flat_map(|list| list.split_whitespace()).map(signer).collect();
        let signers = signers.filter(|signers| !signers.is_empty()).ok_or(
            "--webhook-secret (CROSSOUT_WEBHOOK_SECRET) is missing or malformed. It must be 24 or more random bytes in \
             base64, as from `echo whsec_$(openssl rand -base64 32)`, or several such with spaces between them",
        )?;
        let roots = if url.scheme_str() == Some("https") { tls::system_roots()? } else { RootCertStore::empty() };
        let tls = tls::builder()?.with_root_certificates(roots).with_no_client_auth();
        let connector = HttpsConnectorBuilder::new().with_tls_config(tls).https_or_http().enable_http1().build();
        Ok(Self { url, signers, client: Client::builder(TokioExecutor::new()).build(connector) })
    }

    /// `now` is in seconds since 1970. An error is for the operator's log.
    pub(super) async fn post(&self, Letter { id, body, .. }: &Letter, now: i64) -> Result<(), String> {
        let signature = |signer: &Hmac<Sha256>| {
            let signed = signer.clone().chain_update(format!("{id}.{now}.")).chain_update(body);
            format!("v1,{}", STANDARD.encode(signed.finalize().into_bytes()))
        };
        let request = Request::post(&self.url)
            .header(header::CONTENT_TYPE, "application/json")
            .header(header::USER_AGENT, concat!("crossout/", env!("CARGO_PKG_VERSION")))
            .header("webhook-id", id)
            .header("webhook-timestamp", now)
            .header("webhook-signature", self.signers.iter().map(signature).collect::<Vec<_>>().join(" "))
            .body(Body::from(body.clone()))
            .map_err(|error| error.to_string())?;
        match tokio::time::timeout(PATIENCE, self.client.request(request)).await {
            Ok(Ok(response)) if response.status().is_success() => Ok(()),
            Ok(Ok(response)) => Err(format!("it answered {}", response.status().as_u16())),
            Ok(Err(error)) => {
                let causes = std::iter::successors(Some(&error as &dyn Error), |&error| error.source());
                Err(causes.map(ToString::to_string).collect::<Vec<_>>().join(": "))
            }
            Err(_) => Err(format!("no answer within {} s", PATIENCE.as_secs())),
        }
    }
}
