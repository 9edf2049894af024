//! TLS to PostgreSQL, by libpq's parameters `sslmode` and `sslrootcert`. The driver knows only some of them.

use std::sync::Arc;

use percent_encoding::percent_decode_str;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{self, WebPkiSupportedAlgorithms};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::{ClientConfig, DigitallySignedStruct, Error, RootCertStore, SignatureScheme};
use tokio_postgres_rustls::MakeRustlsConnect;

/// The URL as the driver takes it, and the TLS that it asks for.
pub(super) fn take_from(url: &str) -> Result<(String, MakeRustlsConnect), String> {
    let (address, query) = url.split_once('?').unwrap_or((url, ""));
    let value = |name: &str| query.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
    let root_file = value("sslrootcert").map(|path| percent_decode_str(path).decode_utf8_lossy());
    let mode = value("sslmode").unwrap_or("prefer");
    let is_verified = mode != "disable" && (["verify-ca", "verify-full"].contains(&mode) || root_file.is_some());

    #[expect(deprecated, reason = "the other provider adds minutes to the build, and what is sent is sealed already")]
    let provider = Arc::new(crypto::ring::default_provider());
    let any_certificate = Arc::new(AnyCertificate(provider.signature_verification_algorithms));
    let builder = ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
    let builder = builder.map_err(|error| error.to_string())?;
    let config = if is_verified {
        builder.with_root_certificates(roots(root_file.as_deref())?)
    } else {
        builder.dangerous().with_custom_certificate_verifier(any_certificate)
    };

    let mode = format!("sslmode={}", if is_verified { "require" } else { mode });
    let is_other = |pair: &&str| !pair.is_empty() && !pair.starts_with("sslmode=") && !pair.starts_with("sslrootcert=");
    let parameters: Vec<&str> = query.split('&').filter(is_other).chain([&*mode]).collect();
    Ok((format!("{address}?{}", parameters.join("&")), MakeRustlsConnect::new(config.with_no_client_auth())))
}

fn roots(file: Option<&str>) -> Result<RootCertStore, String> {
    let certificates = match file {
        None | Some("system") => rustls_native_certs::load_native_certs().certs,
        Some(file) => CertificateDer::pem_file_iter(file)
            .and_then(Iterator::collect)
            .map_err(|error| format!("cannot read the sslrootcert {file}: {error}"))?,
    };
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(certificates);
    if roots.is_empty() {
        return Err("found no root certificate; name a PEM file in sslrootcert".into());
    }
    Ok(roots)
}

/// In the modes `prefer` and `require`, libpq encrypts but does not ask who the server is.
#[derive(Debug)]
struct AnyCertificate(WebPkiSupportedAlgorithms);

impl ServerCertVerifier for AnyCertificate {
    fn verify_server_cert(
        &self,
        _: &CertificateDer,
        _: &[CertificateDer],
        _: &ServerName,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls12_signature(message, certificate, signed, &self.0)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls13_signature(message, certificate, signed, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}
