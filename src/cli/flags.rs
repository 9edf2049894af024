//! The API's query parameters, as flags.

use std::marker::PhantomData;

use clap::{Arg, ArgMatches, Command};

use crate::input::{FromBody, Options, parameters};

/// The parameters of the route that takes a `T`.
pub(super) struct Flags<T> {
    pub(super) options: Options,
    route: PhantomData<T>,
}

impl<T: FromBody> clap::Args for Flags<T> {
    fn augment_args(command: Command) -> Command {
        command.args(parameters::all(T::PARAMETERS).map(|parameter| {
            let flag = Arg::new(parameter.name).long(parameter.name.replace('_', "-")).value_name(parameter.value);
            let flag = if parameter.value == parameters::SWITCH {
                flag.num_args(0..=1).require_equals(true).default_missing_value("true")
            } else {
                flag
            };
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

impl<T: FromBody> clap::FromArgMatches for Flags<T> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |name| Some((name, matches.get_one::<String>(name)?.clone()));
        let options = Options(parameters::all(T::PARAMETERS).filter_map(|parameter| given(parameter.name)).collect());
        Ok(Self { options, route: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|options| *self = options)
    }
}
