//! The API's query parameters, as flags.

use clap::{Arg, ArgMatches, Command};

use crate::input::{Options, parameters};

impl clap::Args for Options {
    fn augment_args(command: Command) -> Command {
        command.args(parameters::all(&[]).map(|parameter| {
            let flag = Arg::new(parameter.name).long(parameter.name.replace('_', "-")).value_name(parameter.value);
            flag.help(parameter.help.trim_end_matches('.'))
                .help_heading(if parameters::TABLE.iter().any(|known| known.name == parameter.name) {
                    "Table"
                } else {
                    "Dinner"
                })
                .allow_hyphen_values(parameter.value == "NUMBER")
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Options {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |name| Some((name, matches.get_one::<String>(name)?.clone()));
        Ok(Self(parameters::all(&[]).filter_map(|parameter| given(parameter.name)).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|options| *self = options)
    }
}
