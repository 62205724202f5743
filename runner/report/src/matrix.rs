//! Implementations against specs: the tables of the Markdown and HTML reports.

use formproof_core::model::{
    results::Results,
    verdict::{SpecScore, Verdict},
};
use indexmap::IndexSet;

/// Either the implementations that claim a spec, or those held to "no data lost" alone. The two
/// never share a table.
pub(super) struct Matrix<'a> {
    pub(super) data_only: bool,
    /// The specs on which some row was tested.
    pub(super) specs: Vec<&'a str>,
    pub(super) rows: Vec<Row<'a>>,
}

pub(super) struct Row<'a> {
    /// The run's position among all the runs.
    #[cfg_attr(not(feature = "templates"), expect(dead_code))]
    pub(super) index: usize,
    pub(super) run: &'a Results,
    /// One for each of the matrix's specs.
    pub(super) cells: Vec<SpecScore<'a>>,
}

/// The ids of all the specs in `runs`, in the suite's order.
pub(super) fn spec_ids(runs: &[Results]) -> IndexSet<&str> {
    let described = runs.iter().flat_map(|run| &run.suite.specs);
    let cases = runs.iter().flat_map(|run| &run.cases);
    let described = described.map(|info| info.spec.id.as_str());
    described.chain(cases.map(|case| case.spec())).collect()
}

/// The tables that have a row.
pub(super) fn tables(runs: &[Results]) -> Vec<Matrix<'_>> {
    let table = |data_only| {
        let own = runs.iter().enumerate();
        let own = own.filter(|(_, run)| run.is_data_only() == data_only);
        let tested = |spec: &&str| {
            (own.clone()).any(|(_, run)| run.score(spec).verdict != Verdict::Untested)
        };
        let specs: Vec<_> = spec_ids(runs).into_iter().filter(tested).collect();
        let rows = own.map(|(index, run)| Row {
            index,
            run,
            cells: specs.iter().map(|spec| run.score(spec)).collect(),
        });
        Matrix {
            data_only,
            rows: rows.collect(),
            specs,
        }
    };
    let both = [false, true].into_iter().map(table);
    both.filter(|matrix| !matrix.rows.is_empty()).collect()
}
