//! Arranges the lines of a table in rows and columns, by the separator and the header that fit them best.

use super::cells::{delimited, spaced};
use super::document::Line;
use super::header::{Column, Corner};
use super::marks::Marks;
use super::names::Names;
use super::row::{Row, SpacedRow, wrong_count};
use crate::automaton::StateId;

/// What may separate cells, beside spaces.
const DELIMITERS: [char; 5] = ['&', '|', '\t', ';', ','];

/// The most lines above the header.
const MAX_TITLES: usize = 4;

/// One way to read the lines of a table.
pub(super) struct Grid {
    /// How many lines come before the header.
    pub title_count: usize,
    pub header_line: u64,
    pub corner: Corner,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

/// How well a grid fits its lines.
#[derive(Default)]
pub(super) struct Fit {
    /// The cells that name rows.
    pub resolved: usize,
    /// The cells that name something else, and the rows that do not fit the header.
    pub faults: usize,
}

impl Grid {
    /// The grid that fits `lines` best, if any of the first lines can be a header.
    pub fn best(lines: &[Line]) -> Option<Self> {
        let mut best = None;
        let mut best_score = isize::MIN;
        let is_above_rows = |line: &&Line| {
            !Marks::split(line.text.trim_start_matches(DELIMITERS))
                .0
                .is_initial
        };
        let headers = lines.iter().take(MAX_TITLES + 1).take_while(is_above_rows);
        for (title_count, header) in headers.enumerate() {
            let body = &lines[title_count + 1..];
            let delimiters = DELIMITERS
                .into_iter()
                .filter(|&delimiter| header.text.contains(delimiter));
            let grids = delimiters.map(|delimiter| Self::delimited(header, body, delimiter));
            for grid in grids.chain([Self::spaced(header, body)]).flatten() {
                let fit = grid.fit();
                let score = fit.resolved as isize - (fit.faults + title_count) as isize;
                if score > best_score {
                    best_score = score;
                    best = Some(Self {
                        title_count,
                        ..grid
                    });
                }
            }
        }
        best
    }

    pub fn fit(&self) -> Fit {
        let mut names = Names::default();
        for row in &self.rows {
            names.insert(&row.name, StateId::default());
        }
        let mut fit = Fit::default();
        for row in &self.rows {
            fit.faults += usize::from(row.fault.is_some());
            for cell in &row.targets {
                match names.states_in(&cell.text) {
                    Ok(states) => fit.resolved += usize::from(!states.is_empty()),
                    Err(_) => fit.faults += 1,
                }
            }
        }
        fit
    }

    /// A grid without rows, if `headings` are a header. Those before the first letter are above names and marks.
    fn with_header(line: &Line, headings: &[String]) -> Option<Self> {
        let mut columns: Vec<Column> = headings
            .iter()
            .map(|heading| Column::under(heading))
            .collect();
        *columns.first_mut()? = match &columns[0] {
            Column::Answers(marks) => Column::Answers(*marks),
            _ => Column::Other,
        };
        // The letter `Q` or `δ` may stand above the names, after a column of marks.
        if headings[0].is_empty()
            && headings
                .get(1)
                .is_some_and(|heading| heading == "δ" || heading == "Q")
        {
            columns[1] = Column::Other;
        }
        let first_letter = columns.iter().position(Column::has_targets)?;
        let is_understood =
            |index: usize| columns[index] != Column::Other || headings[index].is_empty();
        (first_letter..columns.len())
            .all(is_understood)
            .then(|| Self {
                title_count: 0,
                header_line: line.number,
                corner: Corner::of(&headings[..first_letter].concat()),
                columns,
                rows: Vec::new(),
            })
    }

    fn delimited(header: &Line, body: &[Line], delimiter: char) -> Option<Self> {
        // The outer rules of Markdown may be missing from some lines.
        let has_outer_rule =
            |line: &Line| delimiter == '|' && line.text.trim_start().starts_with('|');
        let is_boxed = body.iter().any(has_outer_rule);
        let cells = |line: &Line| {
            let mut cells = delimited(&line.text, delimiter);
            cells.drain(..usize::from(is_boxed && has_outer_rule(line)));
            cells
        };

        let mut headings = cells(header);
        if !headings
            .iter()
            .any(|heading| Column::under(heading).has_targets())
        {
            return None;
        }
        let rows: Vec<Vec<String>> = body.iter().map(cells).collect();
        let wider_rows = rows.iter().filter(|cells| cells.len() > headings.len());
        let starts_with_letter =
            Column::under(&headings[0]).has_targets() && Corner::of(&headings[0]) != Corner::Delta;
        if starts_with_letter && 2 * wider_rows.count() >= rows.len() {
            headings.insert(0, String::new());
        }

        let mut grid = Self::with_header(header, &headings)?;
        for (line, cells) in body.iter().zip(rows) {
            grid.rows
                .push(Row::new(line, &grid.columns, cells.into_iter().enumerate()));
        }
        Some(grid)
    }

    fn spaced(header: &Line, body: &[Line]) -> Option<Self> {
        let mut tokens = spaced(&header.text);
        let last_word = tokens
            .iter()
            .rposition(|token| Column::under(&token.text) == Column::Other);
        let mut corner_length = last_word.map_or(0, |index| index + 1);
        let first = &tokens.get(corner_length)?.text;

        let rows: Vec<SpacedRow> = body.iter().map(|line| SpacedRow::new(&line.text)).collect();
        let has_full_row = rows.iter().any(|row| row.cells.len() >= tokens.len());
        let may_be_corner = first
            .chars()
            .all(|letter| letter.is_ascii_uppercase() || "qd\\/-".contains(letter));
        if corner_length == 0
            && (["δ", "Δ", "∂"].contains(&first.as_str()) || (may_be_corner && !has_full_row))
        {
            corner_length = 1;
        }
        let corner: String = tokens
            .drain(..corner_length)
            .map(|token| token.text)
            .collect();
        let mut headings = vec![corner];
        headings.extend(tokens.iter().map(|token| token.text.clone()));
        let mut grid = Self::with_header(header, &headings)?;

        let mut full_rows = rows.iter().filter(|row| row.cells.len() == tokens.len());
        let is_aligned = full_rows.all(|row| row.columns_under(&tokens).is_some());
        // An arrow after every name leads to the targets. After only some, it marks them as initial.
        let are_arrows_marks = rows.len() == 1 || !rows.iter().all(|row| row.has_inner_arrow);
        let takes_remarks = grid.columns.last() == Some(&Column::Notes);
        for (line, mut row) in body.iter().zip(rows) {
            if row.has_inner_arrow && are_arrows_marks {
                row.label += " ->";
            }
            if takes_remarks {
                row.cells.truncate(tokens.len());
            }
            let found = row.cells.len();
            let columns = if found == tokens.len() || found == 0 {
                Some((1..=found).collect())
            } else {
                row.columns_under(&tokens).filter(|_| is_aligned)
            };
            let texts = row.cells.into_iter().map(|token| token.text);
            let cells = columns.iter().flatten().copied().zip(texts);
            let mut row = Row::new(
                line,
                &grid.columns,
                [(0, row.label)].into_iter().chain(cells),
            );
            if columns.is_none() {
                row.fault = Some(wrong_count(&row.name, found, tokens.len()));
            }
            grid.rows.push(row);
        }
        Some(grid)
    }
}
