//! Checking a server's certificate as libpq does.
//!
//! rustls keeps to the rules of the web, and so refuses three things that PostgreSQL's manual makes: a root that serves
//! as its own certificate, a certificate of X.509 version 1, and a host that is named only in the subject. Those are taken
//! here, but only on the word of the operator's own `sslrootcert`.

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use rustls::crypto::{WebPkiSupportedAlgorithms, verify_tls13_signature_with_raw_key};
use rustls::pki_types::{
    CertificateDer, ServerName, SignatureVerificationAlgorithm, SubjectPublicKeyInfoDer, UnixTime,
};
use rustls::server::ParsedCertificate;
use rustls::{CertificateError, DigitallySignedStruct, Error, RootCertStore, SignatureScheme};
use x509_cert::Certificate;
use x509_cert::der::oid::db::rfc4519::COMMON_NAME;
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::{BasicConstraints, NameConstraints, SubjectAltName};

type Algorithms<'a> = &'a [&'a dyn SignatureVerificationAlgorithm];

#[derive(Debug)]
pub(super) struct Trust {
    pub(super) roots: RootCertStore,
    /// The same, if they are from the operator's file.
    pub(super) named: Vec<CertificateDer<'static>>,
    pub(super) checks_name: bool,
}

#[derive(Debug)]
pub(super) struct Verifier {
    /// With none it encrypts, but does not ask who the server is.
    pub(super) trust: Option<Trust>,
    pub(super) algorithms: WebPkiSupportedAlgorithms,
}

fn parsed(der: &CertificateDer) -> Result<Certificate, Error> {
    Ok(Certificate::from_der(der).map_err(|_| CertificateError::BadEncoding)?)
}

fn key_of(certificate: &Certificate) -> SubjectPublicKeyInfoDer<'static> {
    certificate.tbs_certificate.subject_public_key_info.to_der().unwrap_or_default().into()
}

fn has_signed(signer: &Certificate, message: &[u8], signature: &[u8], algorithms: Algorithms) -> bool {
    webpki::RawPublicKeyEntity::try_from(&key_of(signer)).is_ok_and(|key| {
        algorithms.iter().any(|algorithm| key.verify_signature(*algorithm, message, signature).is_ok())
    })
}

fn require_valid(certificate: &Certificate, now: UnixTime) -> Result<(), Error> {
    let (validity, now) = (certificate.tbs_certificate.validity, now.as_secs());
    if now < validity.not_before.to_unix_duration().as_secs() {
        Err(CertificateError::NotValidYet.into())
    } else if now > validity.not_after.to_unix_duration().as_secs() {
        Err(CertificateError::Expired.into())
    } else {
        Ok(())
    }
}

/// Whether it may vouch for any name. A limit on its names could not be checked here.
fn is_unlimited_authority(Certificate { tbs_certificate: root, .. }: &Certificate) -> bool {
    let is_authority =
        root.extensions.is_none() || matches!(root.get(), Ok(Some((_, BasicConstraints { ca: true, .. }))));
    is_authority && matches!(root.get::<NameConstraints>(), Ok(None))
}

/// A `*` stands for the host's first label.
fn subject_names(certificate: &Certificate, host: &str) -> bool {
    let wildcard = host.split_once('.').map(|(_, domain)| format!("*.{domain}"));
    let mut parts = certificate.tbs_certificate.subject.0.iter().flat_map(|part| part.0.iter());
    parts.find(|part| part.oid == COMMON_NAME).is_some_and(|name| {
        [host]
            .into_iter()
            .chain(wildcard.as_deref())
            .any(|host| name.value.value().eq_ignore_ascii_case(host.as_bytes()))
    })
}

impl Trust {
    fn check_origin(
        &self,
        der: &CertificateDer,
        intermediates: &[CertificateDer],
        now: UnixTime,
        algorithms: Algorithms,
    ) -> Result<(), Error> {
        let certificate = parsed(der)?;
        if self.named.contains(der) {
            return require_valid(&certificate, now);
        } else if certificate.tbs_certificate.extensions.is_some() {
            let certificate = ParsedCertificate::try_from(der)?;
            return verify_server_cert_signed_by_trust_anchor(
                &certificate,
                &self.roots,
                intermediates,
                now,
                algorithms,
            );
        }
        let message = certificate.tbs_certificate.to_der().unwrap_or_default();
        let is_issuer = |root: &Certificate| {
            is_unlimited_authority(root) && has_signed(root, &message, certificate.signature.raw_bytes(), algorithms)
        };
        let issuer = self.named.iter().flat_map(parsed).find(is_issuer).ok_or(CertificateError::UnknownIssuer)?;
        require_valid(&issuer, now).and(require_valid(&certificate, now))
    }

    fn check_name(&self, der: &CertificateDer, host: &ServerName) -> Result<(), Error> {
        let certificate = parsed(der)?;
        let has_only_subject = matches!(certificate.tbs_certificate.get::<SubjectAltName>(), Ok(None));
        if !has_only_subject || self.named.is_empty() {
            verify_server_name(&ParsedCertificate::try_from(der)?, host)
        } else if subject_names(&certificate, &host.to_str()) {
            Ok(())
        } else {
            Err(CertificateError::NotValidForName.into())
        }
    }
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer,
        intermediates: &[CertificateDer],
        host: &ServerName,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        if let Some(trust) = &self.trust {
            trust.check_origin(certificate, intermediates, now, self.algorithms.all).map_err(|error| {
                let advice = "sslrootcert must have its own signer, or the certificate itself if it is self-signed";
                Error::General(format!("the server's certificate is not trusted ({error}); {advice}"))
            })?;
            if trust.checks_name {
                trust.check_name(certificate, host).map_err(|_| {
                    let (host, advice) = (host.to_str(), "connect by a name that it has, or set sslmode=verify-ca");
                    Error::General(format!("the server's certificate does not name {host}; {advice}"))
                })?;
            }
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        let certificate = parsed(certificate)?;
        let mut of_scheme = self.algorithms.mapping.iter().filter(|(scheme, _)| *scheme == signed.scheme);
        if of_scheme.any(|(_, algorithms)| has_signed(&certificate, message, signed.signature(), algorithms)) {
            Ok(HandshakeSignatureValid::assertion())
        } else {
            Err(CertificateError::BadSignature.into())
        }
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        verify_tls13_signature_with_raw_key(message, &key_of(&parsed(certificate)?), signed, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
