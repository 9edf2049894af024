//! Each kind of certificate in each mode, with libpq as the judge.

use super::super::database::{Database, output, postgres, psql};
use super::{connects, database, port};
use crate::harness::{command, eventually, run};

/// `own` and `first` are made as in PostgreSQL's manual: self-signed, and of X.509 version 1.
const CERTIFICATES: &str = r#"
    set -e; cd "$0"
    key() { name=$1; shift; openssl req -new -nodes -keyout $name.key "$@"; }
    sign() { openssl x509 -req -in $1.csr -CA root.crt -CAkey root.key -out $1.crt -days $2 $3; }
    key root -x509 -out root.crt -subj /CN=root -newkey ec -pkeyopt ec_paramgen_curve:P-256
    key stranger -x509 -out stranger.crt -subj /CN=root -newkey ec -pkeyopt ec_paramgen_curve:P-256
    key own -x509 -out own.crt -subj /CN=localhost
    for name in first expired web misnamed; do key $name -out $name.csr -subj /CN=localhost; done
    sign first 1
    sign expired -1
    echo subjectAltName=DNS:localhost > web.ext; sign web 1 '-extfile web.ext'
    echo subjectAltName=DNS:elsewhere > misnamed.ext; sign misnamed 1 '-extfile misnamed.ext'
    chown -R postgres .
"#;

/// It changes the whole server's certificate, which no other test checks.
#[test]
#[ignore = "needs PostgreSQL"]
fn certificates_are_taken_and_refused_as_libpq_does() {
    let ((database, name), port) = (database(), port());
    let server = format!("{}/postgres", postgres().unwrap());
    let folder = format!("{}/{name}", psql(&server, "SHOW data_directory").trim());
    std::fs::create_dir(&folder).unwrap();
    output("sh", &["-c", CERTIFICATES, &folder], b"");
    let mut verdicts = Vec::new();
    let kinds = [("own", "own"), ("first", "root"), ("expired", "root"), ("misnamed", "root"), ("web", "root")];
    for ((certificate, root), version) in kinds.into_iter().flat_map(|kind| [(kind, "TLSv1.2"), (kind, "TLSv1.3")]) {
        serve_with(&database, &format!("{folder}/{certificate}"), version);
        for (host, mode, root) in [
            ("localhost", "require", "none"),
            ("localhost", "require", "stranger"),
            ("localhost", "verify-full", "stranger"),
            ("localhost", "verify-full", root),
            ("127.0.0.1", "verify-full", root),
            ("127.0.0.1", "verify-ca", root),
        ] {
            let root = if root == "none" { String::new() } else { format!("&sslrootcert={folder}/{root}.crt") };
            let url = format!("postgres://postgres:secret@{host}:{port}/{name}?sslmode={mode}{root}");
            let libpq = run(command("psql").args(["-X", &url]), b"").status.success();
            assert_eq!(connects(&url, &[]), libpq, "{certificate} {version} {url}");
            verdicts.push(libpq);
        }
    }
    assert_eq!(verdicts.iter().filter(|connects| **connects).count(), 24);
}

fn serve_with(database: &Database, certificate: &str, version: &str) {
    database.execute(&format!(
        "ALTER SYSTEM SET ssl_cert_file = '{certificate}.crt'; ALTER SYSTEM SET ssl_key_file = '{certificate}.key'; \
         ALTER SYSTEM SET ssl_max_protocol_version = '{version}'; SELECT pg_reload_conf()"
    ));
    let settings = "SELECT current_setting('ssl_cert_file') || current_setting('ssl_max_protocol_version')";
    eventually("it is in use", || psql(&database.address, settings).trim() == format!("{certificate}.crt{version}"));
}
