//! Where the server is: libpq's two forms of connection string, and its variables.
//!
//! The driver reads them too, but it refuses the parameters of TLS, and its errors quote what may be a password.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::str::Chars;

use percent_encoding::percent_decode_str;
use tokio_postgres::Config;

/// The parameters that are understood, each with the variable that gives its default.
const PARAMETERS: [(&str, Option<&str>); 20] = [
    ("host", Some("PGHOST")),
    ("hostaddr", Some("PGHOSTADDR")),
    ("port", Some("PGPORT")),
    ("dbname", Some("PGDATABASE")),
    ("user", Some("PGUSER")),
    ("password", Some("PGPASSWORD")),
    ("sslmode", Some("PGSSLMODE")),
    ("sslrootcert", Some("PGSSLROOTCERT")),
    ("sslnegotiation", Some("PGSSLNEGOTIATION")),
    ("channel_binding", Some("PGCHANNELBINDING")),
    ("options", Some("PGOPTIONS")),
    ("application_name", Some("PGAPPNAME")),
    ("connect_timeout", Some("PGCONNECT_TIMEOUT")),
    ("target_session_attrs", Some("PGTARGETSESSIONATTRS")),
    ("load_balance_hosts", Some("PGLOADBALANCEHOSTS")),
    ("tcp_user_timeout", None),
    ("keepalives", None),
    ("keepalives_idle", None),
    ("keepalives_interval", None),
    ("keepalives_retries", None),
];

type Pairs = Vec<(String, String)>;

pub(super) struct Address {
    pub(super) config: Config,
    pub(super) ssl_mode: Option<String>,
    pub(super) root_file: Option<String>,
}

impl Address {
    /// `variable` looks one up in the environment. An error quotes nothing of the text.
    pub(super) fn read(text: &str, variable: impl Fn(&str) -> Option<String>) -> Result<Self, String> {
        let url = text.strip_prefix("postgres://").or_else(|| text.strip_prefix("postgresql://"));
        let mut values = BTreeMap::new();
        for (name, value) in url.map_or_else(|| keywords(text), parts_of_url)? {
            let known =
                PARAMETERS.iter().find(|(known, _)| *known == name).ok_or_else(|| unknown_parameter(&name, text))?;
            values.extend((!value.is_empty()).then_some((known.0, value)));
        }
        for (name, default) in PARAMETERS {
            if let Some(value) = default.and_then(&variable).filter(|value| !value.is_empty()) {
                values.entry(name).or_insert(value);
            }
        }
        if !values.contains_key("host") && !values.contains_key("hostaddr") {
            return Err("it names no host; for a Unix socket, give its folder as the parameter host".into());
        }
        let (ssl_mode, root_file) = (values.remove("sslmode"), values.remove("sslrootcert"));
        let quoted =
            |(name, value): (&str, String)| format!("{name}='{}' ", value.replace('\\', r"\\").replace('\'', r"\'"));
        // All that can still be wrong is a value, and the driver then names only its parameter.
        let config = values.into_iter().map(quoted).collect::<String>().parse();
        let reason = |error| std::error::Error::source(&error).map(ToString::to_string).unwrap_or_default();
        Ok(Self { config: config.map_err(|error: tokio_postgres::Error| reason(error))?, ssl_mode, root_file })
    }
}

fn unknown_parameter(name: &str, text: &str) -> String {
    let known = PARAMETERS.map(|(name, _)| name).join(", ");
    // After an unquoted password, the name may be the rest of that.
    let is_safe = text.contains("://")
        && !text.contains("password")
        && name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_');
    let parameter = if is_safe { format!("the parameter {name}") } else { "one of its parameters".into() };
    format!("{parameter} is none of these: {known}. To name a SQLite file, start with ./")
}

/// `host=db password='two words'`
fn keywords(text: &str) -> Result<Pairs, String> {
    let malformed = "expected a path, a postgres:// URL, or pairs such as host=db password='two words'";
    let skip_spaces = |rest: &mut Peekable<Chars>| while rest.next_if(|next| next.is_whitespace()).is_some() {};
    let (mut pairs, rest) = (Pairs::new(), &mut text.trim().chars().peekable());
    while rest.peek().is_some() {
        let name = std::iter::from_fn(|| rest.next_if(|&next| next != '=' && !next.is_whitespace())).collect();
        skip_spaces(rest);
        rest.next_if_eq(&'=').ok_or(malformed)?;
        skip_spaces(rest);
        let (is_quoted, mut value) = (rest.next_if_eq(&'\'').is_some(), String::new());
        loop {
            match rest.next() {
                Some('\\') => value.extend(rest.next()),
                Some('\'') if is_quoted => break,
                Some(next) if is_quoted || !next.is_whitespace() => value.push(next),
                None if is_quoted => return Err(malformed.into()),
                _ => break,
            }
        }
        pairs.push((name, value));
        skip_spaces(rest);
    }
    Ok(pairs)
}

/// `user:password@host:port,host:port/dbname?name=value`
fn parts_of_url(url: &str) -> Result<Pairs, String> {
    let (login, rest) = split_login(url);
    let (user, password) = login.split_once(':').unwrap_or((login, ""));
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (servers, dbname) = rest.split_once('/').unwrap_or((rest, ""));
    let (hosts, ports): (Vec<&str>, Vec<&str>) = servers.split(',').map(host_and_port).unzip();
    let (hosts, ports) = (hosts.join(","), ports.join(","));

    let mut pairs =
        vec![("user", user), ("password", password), ("host", &hosts), ("port", &ports), ("dbname", dbname)];
    for parameter in query.split('&').filter(|parameter| !parameter.is_empty()) {
        pairs.push(parameter.split_once('=').ok_or("each parameter after the ? must be a name, = and a value")?);
    }
    let decoded = |part| percent_decode_str(part).decode_utf8().map_err(|_| "its % escapes are not UTF-8");
    pairs.into_iter().map(|(name, value)| Ok((decoded(name)?.into(), decoded(value)?.into()))).collect()
}

/// People leave `?`, `/` and `@` unescaped in a password, and a parameter may have an `@` too.
fn split_login(url: &str) -> (&str, &str) {
    let starts_query = |(at, _): &(usize, &str)| {
        url[at + 1..].split_once('=').is_some_and(|(name, _)| PARAMETERS.iter().any(|(known, _)| *known == name))
    };
    let before_query = url.match_indices('?').find(starts_query).map_or(url, |(at, _)| &url[..at]);
    let path = before_query.find('@').and_then(|first| Some(first + before_query[first..].find('/')?));
    before_query[..path.unwrap_or(before_query.len())].rfind('@').map_or(("", url), |at| (&url[..at], &url[at + 1..]))
}

fn host_and_port(server: &str) -> (&str, &str) {
    match server.strip_prefix('[').and_then(|server| server.split_once(']')) {
        Some((ipv6, port)) => (ipv6, port.trim_start_matches(':')),
        None => server.split_once(':').unwrap_or((server, "")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Address, String> {
        Address::read(text, |name| (name == "PGSSLMODE").then(|| "require".into()))
    }

    #[test]
    fn any_password_is_read_in_each_form() {
        for password in ["a?b", "a?b=c&d", "a/b", "a@b", "a:b", "a#b", "it's \\ so", "pässword", "a=b"] {
            let escaped = percent_encoding::utf8_percent_encode(password, percent_encoding::NON_ALPHANUMERIC);
            let quoted = password.replace('\\', r"\\").replace('\'', r"\'");
            for text in [
                format!("postgres://ann:{password}@db:6432/groups"),
                format!("postgresql://ann:{password}@db:6432/groups?sslmode=require"),
                format!("postgres://db:6432/groups?user=ann&password={escaped}"),
                format!(" host=db  port = 6432 password='{quoted}' user=ann dbname=groups "),
            ] {
                let Address { config, ssl_mode, .. } = read(&text).unwrap();
                let expected = format!("host=db port=6432 user=ann dbname=groups password='{quoted}'");
                assert_eq!((config, ssl_mode), (expected.parse().unwrap(), Some("require".into())), "{text}");
            }
        }
    }

    #[test]
    fn it_agrees_with_the_driver_on_what_that_can_read() {
        for url in ["postgres://a:1,[::1]:2/n?target_session_attrs=read-write", "postgres://u@%2Frun%2Fdb:5432/n"] {
            assert_eq!(read(url).unwrap().config, url.parse().unwrap());
        }
        assert_eq!(read("postgres://db/n?user=ann@server").unwrap().config.get_user(), Some("ann@server"));
        assert_eq!(read("host=db sslmode=disable").unwrap().ssl_mode.unwrap(), "disable");
    }

    #[test]
    fn an_error_has_no_part_of_a_password() {
        for text in ["host=db password=a hunter2", "host=db password=a hunter2=b", "password='hunter2", "Pwd=hunter2"] {
            assert!(!read(text).err().unwrap().contains("hunter2"), "{text}");
        }
        assert!(
            read("postgres://ann:hunter2@db/groups?schema=public").err().unwrap().starts_with("the parameter schema ")
        );
        assert_eq!(read("postgres://ann:hunter2/groups").err().unwrap(), "invalid value for option `port`");
    }
}
