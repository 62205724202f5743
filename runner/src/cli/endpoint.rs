//! The flags that make a live endpoint the implementation, which `run` and `fuzz` share.

use std::time::Duration;

use formproof_core::system::error::Result;

use crate::endpoint::{Options, Route};

#[derive(clap::Args)]
#[command(next_help_heading = "A live endpoint, in place of CMD")]
// `requires` alone is waived by a conflict, so each flag is also set against the command.
#[group(conflicts_with = "command")]
pub(super) struct EndpointArgs {
    /// A route that answers a POST with the form that it parsed, as JSON
    #[arg(long, value_name = "URL")]
    url: Option<String>,
    /// The notations that it reads, such as repeat,brackets [default: none, so it is flat]
    #[arg(long, value_name = "A,B", value_delimiter = ',', requires = "url")]
    pub(super) notations: Vec<String>,
    /// The features that it lacks, such as files
    #[arg(long, value_name = "A,B", value_delimiter = ',', requires = "url")]
    without: Vec<String>,
    /// Where the data stands in a larger answer, such as /form
    #[arg(long, value_name = "POINTER", requires = "url")]
    pointer: Option<String>,
    /// A header for every request; may be repeated. Its value is shown nowhere
    // Checked later, since clap would repeat a value that it refuses.
    #[arg(long = "header", value_name = "NAME: VALUE", requires = "url")]
    headers: Vec<String>,
    /// Allow a host that is not loopback
    #[arg(long, requires = "url")]
    allow_remote: bool,
    /// What reports call it [default: the URL, less its user, password and query]
    #[arg(long, value_name = "NAME[@VERSION]", requires = "url")]
    name: Option<String>,
}

impl EndpointArgs {
    /// The route, if `--url` names one. `ops` narrows what it declares.
    pub(super) fn route(
        &self,
        ops: &[String],
        timeout: Duration,
        start_timeout: Duration,
    ) -> Result<Option<Route>> {
        let route = self.url.as_deref().map(|url| {
            Route::new(&Options {
                url,
                name: self.name.as_deref(),
                ops,
                notations: &self.notations,
                without: &self.without,
                pointer: self.pointer.as_deref(),
                headers: &self.headers,
                allow_remote: self.allow_remote,
                timeout,
                start_timeout,
            })
        });
        route.transpose()
    }
}
