//! TLS to PostgreSQL, by libpq's parameters `sslmode` and `sslrootcert`.

use rustls::RootCertStore;
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use tokio_postgres::config::SslMode;
use tokio_postgres_rustls::MakeRustlsConnect;

use super::certificate::{Trust, Verifier};
use crate::tls;

/// The mode for the driver, which knows only whether to encrypt, and the TLS that checks the rest.
pub(super) fn connector(mode: Option<&str>, root_file: Option<&str>) -> Result<(SslMode, MakeRustlsConnect), String> {
    let mode = mode.unwrap_or(if root_file.is_some() { "verify-full" } else { "prefer" });
    let (mode, trust) = match (mode, root_file) {
        ("disable", _) => (SslMode::Disable, None),
        ("allow" | "prefer", None) => (SslMode::Prefer, None),
        ("require", None) => (SslMode::Require, None),
        ("allow" | "prefer" | "require" | "verify-ca" | "verify-full", None | Some("system")) => {
            // Anybody can get a certificate from a public root, so only its name means anything.
            (SslMode::Require, Some(Trust { roots: tls::system_roots()?, named: Vec::new(), checks_name: true }))
        }
        ("allow" | "prefer" | "require" | "verify-ca" | "verify-full", Some(file)) => {
            (SslMode::Require, Some(trust_in(file, mode == "verify-full")?))
        }
        _ => return Err("sslmode must be disable, allow, prefer, require, verify-ca or verify-full".into()),
    };
    let builder = tls::builder()?;
    let verifier = Verifier { trust, algorithms: builder.crypto_provider().signature_verification_algorithms };
    let config = builder.dangerous().with_custom_certificate_verifier(std::sync::Arc::new(verifier));
    Ok((mode, MakeRustlsConnect::new(config.with_no_client_auth())))
}

fn trust_in(file: &str, checks_name: bool) -> Result<Trust, String> {
    let named: Vec<CertificateDer> = CertificateDer::pem_file_iter(file)
        .and_then(Iterator::collect)
        .map_err(|error| format!("cannot read the sslrootcert {file}: {error}"))?;
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(named.clone());
    if roots.is_empty() {
        return Err(format!("the sslrootcert {file} has no certificate in PEM"));
    }
    Ok(Trust { roots, named, checks_name })
}
